import { unpublishAssignment } from "@/lib/course/assignments/assignments";
import { grantExtension } from "@/lib/course/assignments/extensions";
import { archiveCourse } from "@/lib/course/term/archive";
import { db } from "@/lib/db/client";
import { sampleHomework } from "../../../support/course";
import { action, ANYONE, INSTRUCTOR, MEMBERS, page, SIGNED_IN, STAFF, TEACHERS } from "../entries";
import { OPEN, type World } from "../world";

/** Two problems, and nobody's work. */
async function draft(world: World) {
  const templates = ["open-s-link", "piston-ring"];
  const homework = await sampleHomework(world, { templates, settings: OPEN });
  await unpublishAssignment(world.instructor, homework.assignmentId);
  return homework;
}

async function extension({ instructor, assignmentId, memberId }: World) {
  await grantExtension(instructor, assignmentId, { recipient: memberId, days: "2" });
  return { extensionId: (await db().extension.findFirstOrThrow()).id };
}

export default [
  page("/library", { allow: TEACHERS }),
  page("/library", {
    when: "for an assignment",
    allow: INSTRUCTOR,
    query: ({ assignmentId }) => ({ assignment: assignmentId }),
    lookAs: [],
  }),
  page("/library/[templateId]", {
    allow: TEACHERS,
    prepare: async () => ({ templateId: "open-s-link" }),
    lookAs: [],
  }),
  page("/library/[templateId]", {
    when: "for an assignment",
    allow: INSTRUCTOR,
    prepare: async () => ({ templateId: "open-s-link" }),
    query: ({ assignmentId }) => ({ assignment: assignmentId }),
  }),
  page("/theory/[topic]", { allow: SIGNED_IN, prepare: async () => ({ topic: "curved-beams" }) }),
  page("/help/answers", { allow: ANYONE }),
  page("/courses/[courseId]/assignments/new", { allow: INSTRUCTOR }),
  page("/assignments/[assignmentId]", {
    allow: MEMBERS,
    shows: OPEN.title,
    lookAs: ["instructor", "student"],
  }),
  page("/assignments/[assignmentId]", { when: "draft", allow: STAFF, prepare: draft, lookAs: [] }),
  page("/assignments/[assignmentId]/edit", { allow: INSTRUCTOR, prepare: draft }),
  page("/assignments/[assignmentId]/edit", {
    when: "archived",
    allow: INSTRUCTOR,
    prepare: async ({ instructor, courseId }) => archiveCourse(instructor, courseId),
    shows: `value="${OPEN.dueAt}"`,
  }),
  page("/assignments/[assignmentId]/extensions", {
    allow: INSTRUCTOR,
    prepare: extension,
    showsArchived: "Sample Learner</p>",
  }),
  page("/assignments/[assignmentId]/print", { allow: MEMBERS, shows: OPEN.title }),
  page("/assignments/[assignmentId]/print", {
    when: "draft",
    allow: STAFF,
    prepare: draft,
    lookAs: [],
  }),

  action("assignments/actions#createAssignment", {
    allow: INSTRUCTOR,
    input: ({ courseId }) => ({ ...OPEN, courseId }),
  }),
  action("assignments/actions#saveAssignment", {
    allow: INSTRUCTOR,
    input: ({ assignmentId, problemId }) => ({
      assignmentId,
      title: "Renamed",
      [`points.${problemId}`]: "20",
    }),
  }),
  action("assignments/actions#saveAssignment", {
    when: "to publish, with a pool in a new order",
    allow: INSTRUCTOR,
    prepare: draft,
    input: ({ assignmentId, problemIds }) => ({
      assignmentId,
      intent: "publish",
      order: problemIds.toReversed().join(","),
      ...Object.fromEntries(problemIds.map((id) => [`pool.${id}`, "A"])),
    }),
  }),
  action("assignments/actions#saveAssignment", {
    when: "to remove a problem",
    allow: INSTRUCTOR,
    prepare: draft,
    input: ({ assignmentId, problemId }) => ({ assignmentId, [`removed.${problemId}`]: "on" }),
  }),
  action("assignments/actions#unpublishAssignment", {
    allow: INSTRUCTOR,
    input: ({ assignmentId }) => ({ assignmentId }),
  }),
  action("assignments/actions#deleteAssignment", {
    allow: INSTRUCTOR,
    prepare: (world) => sampleHomework(world, { settings: OPEN }),
    input: ({ assignmentId }) => ({ assignmentId }),
  }),
  action("assignments/actions#addProblem", {
    allow: INSTRUCTOR,
    input: ({ assignmentId }) => ({ assignmentId, templateId: "piston-ring" }),
  }),
  action("assignments/actions#grantExtension", {
    allow: INSTRUCTOR,
    input: ({ assignmentId, memberId }) => ({ assignmentId, recipient: memberId, days: "2" }),
  }),
  action("assignments/actions#withdrawExtension", {
    allow: INSTRUCTOR,
    prepare: extension,
    input: ({ extensionId }) => ({ extensionId }),
  }),
];
