import { unpublishAssignment } from "@/lib/course/assignments/assignments";
import { startExam } from "@/lib/course/work/exams";
import { sampleHomework, sitDown } from "../../../support/course";
import { action, MEMBERS, page, route, STAFF, STUDENTS } from "../entries";
import { OPEN, type World } from "../world";

function exam(world: World) {
  return sampleHomework(world, { settings: { ...OPEN, kind: "exam", minutes: "60" } });
}

async function examInProgress(world: World) {
  const ids = await exam(world);
  await startExam(world.student, ids.assignmentId);
  // A first visit stores the visitor's numbers, even in an archived course.
  for (const member of [world.student, world.ta, world.otherTa, world.instructor]) {
    await sitDown(member, ids.problemId);
  }
  return ids;
}

const STAFF_SIT_NO_EXAM = { ta: 409, otherTa: 409, instructor: 409 };

const answerRoutes = ["submissions", "draft"].flatMap((name) => [
  route(`POST /api/problems/[problemId]/${name}`, {
    allow: MEMBERS,
    body: ({ variantIds, caller, variantId, part }) => ({
      variantId: variantIds[caller] ?? variantId,
      answers: { [part]: "12 MPa" },
    }),
  }),
  route(`POST /api/problems/[problemId]/${name}`, {
    when: "the student's variant",
    allow: ["student"],
    refusals: { classmate: 409, ta: 409, otherTa: 409, instructor: 409 },
    body: ({ variantId, part }) => ({ variantId, answers: { [part]: "12 MPa" } }),
  }),
]);

export default [
  page("/problems/[problemId]", { allow: MEMBERS, lookAs: ["student", "instructor"] }),
  page("/problems/[problemId]", {
    when: "unpublished",
    allow: STAFF,
    prepare: ({ instructor, assignmentId }) => unpublishAssignment(instructor, assignmentId),
    lookAs: [],
  }),
  page("/problems/[problemId]", {
    when: "exam",
    allow: ["student", ...STAFF],
    prepare: examInProgress,
  }),
  page("/assignments/[assignmentId]", {
    when: "exam",
    allow: MEMBERS,
    prepare: examInProgress,
    lookAs: STUDENTS,
  }),

  ...answerRoutes,
  route("GET /api/problems/[problemId]/progress", { allow: MEMBERS, shows: "attemptsLeft" }),
  route("GET /api/problems/[problemId]/progress", {
    when: "exam",
    allow: ["student", ...STAFF],
    prepare: examInProgress,
  }),
  route("POST /api/problems/[problemId]/preview", {
    allow: MEMBERS,
    changes: false,
    prepare: (world) => sampleHomework(world, { templates: ["piston-ring"], settings: OPEN }),
    body: () => ({ part: "law", text: "sin(phi)" }),
  }),

  action("problems/[problemId]/actions#restartTrial", {
    allow: STAFF,
    input: ({ problemId }) => ({ problemId }),
  }),
  action("problems/[problemId]/actions#revealSolution", {
    allow: STAFF,
    input: ({ problemId }) => ({ problemId }),
  }),
  action("_components/exam/actions#startExam", {
    allow: STUDENTS,
    refusals: STAFF_SIT_NO_EXAM,
    prepare: exam,
    input: ({ assignmentId }) => ({ assignmentId }),
  }),
  action("_components/exam/actions#handInExam", {
    allow: ["student"],
    refusals: { ...STAFF_SIT_NO_EXAM, classmate: 409 },
    prepare: examInProgress,
    input: ({ assignmentId }) => ({ assignmentId }),
  }),
];
