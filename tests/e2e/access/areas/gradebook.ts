import { addCategory, sortIntoCategories } from "@/lib/course/grades/categories";
import { setExcused } from "@/lib/course/grades/excusals";
import { overrideScore } from "@/lib/course/grades/overrides";
import { archiveCourse } from "@/lib/course/term/archive";
import { sampleHomework } from "../../../support/course";
import { action, INSTRUCTOR, MARKERS, page, route, STAFF, STUDENTS } from "../entries";
import { daysFromNow, type World } from "../world";

const CATEGORY = { name: "Homework", weight: "60", dropLowest: "1" };

async function category({ instructor, courseId }: World) {
  return { categoryId: await addCategory(instructor, courseId, CATEGORY) };
}

/** Work that is counted, dropped, excused, missing and not yet due. */
async function midTerm(world: World) {
  const { instructor, courseId, assignmentId, memberId } = world;
  const { categoryId } = await category(world);
  await addCategory(instructor, courseId, { name: "Exams", weight: "40" });
  await sortIntoCategories(instructor, courseId, { [assignmentId]: categoryId });
  for (const [index, points] of ["8.5", "3", null].entries()) {
    const dates = { opensAt: daysFromNow(-40), dueAt: daysFromNow(7 * index - 30) };
    const settings = { title: `Sample Homework ${index + 1}`, ...dates };
    const set = await sampleHomework(world, { settings });
    const override = { points, reason: "Sample reason", seen: "0" };
    if (points) await overrideScore(instructor, set.problemId, memberId, override);
    else await setExcused(instructor, memberId, set.assignmentId, true);
  }
  return {};
}

function lmsExport({ student }: World) {
  const heading = "Last Name,Username,Sample Rims and Rings [Total Pts: 100 Score] |8";
  return Buffer.from(`${heading}\nLearner,${student.email},\nPreview,sample_previewuser,\n`);
}

const CATEGORIES = "courses/[courseId]/gradebook/categories/actions";
const SETTINGS = "courses/[courseId]/settings/actions";

export default [
  page("/courses/[courseId]/gradebook", {
    when: "mid-term",
    allow: STAFF,
    prepare: midTerm,
    showsArchived: "not due when the course was archived",
  }),
  page("/courses/[courseId]/gradebook/categories", { allow: INSTRUCTOR, prepare: midTerm }),
  page("/courses/[courseId]/gradebook/lms", {
    allow: INSTRUCTOR,
    query: () => ({ format: "canvas" }),
    beforeLooking: async (tab, scene) => {
      const file = { name: "grades.csv", mimeType: "text/csv", buffer: lmsExport(scene) };
      await tab.getByLabel("The LMS’s export").setInputFiles(file);
      const download = tab.waitForEvent("download");
      await tab.getByRole("button", { name: "Download the filled file for Blackboard" }).click();
      await download;
    },
  }),
  page("/courses/[courseId]/grades", {
    allow: STUDENTS,
    prepare: midTerm,
    showsArchived: "Does not count: the course was archived before it was due",
  }),
  page("/students/[memberId]", {
    allow: MARKERS,
    shows: "Sample Learner",
    prepare: midTerm,
    showsArchived: "Does not count: the course was archived before it was due",
  }),
  page("/courses/[courseId]/settings", {
    when: "archived",
    allow: INSTRUCTOR,
    prepare: async ({ instructor, courseId }) => archiveCourse(instructor, courseId),
  }),

  route("GET /courses/[courseId]/gradebook/export", {
    when: "as a workbook",
    allow: INSTRUCTOR,
    query: () => ({ format: "xlsx" }),
    shows: "xl/workbook.xml",
  }),
  route("GET /courses/[courseId]/gradebook/lms/file", {
    allow: INSTRUCTOR,
    query: () => ({ format: "canvas" }),
    shows: "Sample Learner",
  }),
  route("POST /api/courses/[courseId]/uploads/grades", {
    allow: INSTRUCTOR,
    changes: false,
    body: (scene) => ({ file: lmsExport(scene).toString("base64"), sources: { 2: "course" } }),
    shows: "Blackboard",
  }),
  route("GET /courses/[courseId]/grades/data", { allow: STUDENTS, shows: "exportedAt" }),
  route("GET /students/[memberId]/data", { allow: INSTRUCTOR, shows: "Sample Learner" }),

  action(`${CATEGORIES}#addCategory`, {
    allow: INSTRUCTOR,
    input: ({ courseId }) => ({ courseId, ...CATEGORY }),
  }),
  action(`${CATEGORIES}#updateCategory`, {
    allow: INSTRUCTOR,
    prepare: category,
    input: ({ categoryId }) => ({ categoryId, ...CATEGORY, weight: "50" }),
  }),
  action(`${CATEGORIES}#deleteCategory`, {
    allow: INSTRUCTOR,
    prepare: category,
    input: ({ categoryId }) => ({ categoryId }),
  }),
  action(`${CATEGORIES}#sortIntoCategories`, {
    allow: INSTRUCTOR,
    prepare: category,
    input: ({ courseId, assignmentId, categoryId }) => ({ courseId, [assignmentId]: categoryId }),
  }),
  action("students/actions#setExcused", {
    allow: INSTRUCTOR,
    input: ({ memberId, assignmentId }) => ({ memberId, assignmentId, excused: "on" }),
  }),
  action("students/actions#eraseStudent", {
    allow: INSTRUCTOR,
    despiteArchive: true,
    input: ({ memberId, student }) => ({ memberId, name: student.name }),
  }),
  action(`${SETTINGS}#copyCourse`, {
    allow: INSTRUCTOR,
    despiteArchive: true,
    input: ({ courseId }) => ({ courseId, code: "ME 341", title: "Next", startsOn: "2040-01-09" }),
  }),
  action(`${SETTINGS}#archiveCourse`, {
    allow: INSTRUCTOR,
    input: ({ courseId }) => ({ courseId }),
  }),
  action(`${SETTINGS}#unarchiveCourse`, {
    allow: INSTRUCTOR,
    despiteArchive: true,
    prepare: async ({ instructor, courseId }) => archiveCourse(instructor, courseId),
    input: ({ courseId }) => ({ courseId }),
  }),
];
