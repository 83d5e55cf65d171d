import { runRegrade } from "@/lib/course/regrade/job";
import { replyToRequest } from "@/lib/course/review/reply";
import { askForReview } from "@/lib/course/review/requests";
import { db } from "@/lib/db/client";
import { sitDown } from "../../../support/course";
import { startRegrade, times } from "../../../support/regrade";
import { action, INSTRUCTOR, MARKERS, MEMBERS, page, STAFF } from "../entries";
import type { World } from "../world";

const SLIP = { part: "omega_loose", slip: "rad-s-as-rpm" };

async function withRequest({ student, problemId, part }: World) {
  await askForReview(student, problemId, { part, message: "Sample request: is my sign wrong?" });
  return { requestId: (await db().reviewRequest.findFirstOrThrow()).id };
}

async function withReply(world: World) {
  const { requestId } = await withRequest(world);
  await replyToRequest(world.ta, requestId, { reply: "Sample reply.", points: "1", seen: "1" });
}

async function withSlip({ student, classmate, problemId }: World) {
  for (const member of [student, classmate]) {
    const desk = await sitDown(member, problemId);
    await desk.submit({ [SLIP.part]: desk.withSlip(SLIP.slip)[SLIP.part]! });
  }
}

async function withNearMiss({ student, problemId }: World) {
  const desk = await sitDown(student, problemId);
  await desk.submit({ omega_loose: times(desk.right.omega_loose, 1.03) });
}

/** It is finished here, so that the server finds nothing to do while the callers take turns. */
async function withRegrade({ instructor, problemId }: World) {
  await startRegrade(instructor, problemId, { tolerance: "5%" });
  const { id } = await db().regrade.findFirstOrThrow();
  const job = { regradeId: id, authorId: instructor.memberId, isUndo: false };
  await runRegrade(job, new AbortController().signal);
}

export default [
  page("/courses/[courseId]/review", {
    allow: STAFF,
    prepare: withRequest,
    lookAs: ["ta", "otherTa"],
  }),
  page("/problems/[problemId]", {
    when: "reviewed",
    allow: MEMBERS,
    prepare: withReply,
    lookAs: ["student"],
  }),
  page("/problems/[problemId]/slips", { allow: STAFF, prepare: withSlip }),
  page("/problems/[problemId]/regrade", { allow: INSTRUCTOR, prepare: withRegrade }),
  page("/problems/[problemId]/regrade/preview", {
    allow: INSTRUCTOR,
    prepare: withNearMiss,
    query: () => ({ tolerance: "5%" }),
    shows: "Sample Learner",
  }),

  action("problems/actions#askForReview", {
    allow: ["student"],
    refusals: { classmate: 422, ta: 409, otherTa: 409, instructor: 409 },
    input: ({ problemId, part }) => ({ problemId, part, message: "Sample request" }),
  }),
  action("courses/[courseId]/review/actions#replyToRequest", {
    allow: MARKERS,
    prepare: withRequest,
    input: ({ requestId }) => ({ requestId, reply: "Sample reply", points: "1", seen: "1" }),
  }),
  action("problems/actions#settleSlip", {
    allow: MARKERS,
    refusals: { otherTa: 422 },
    prepare: withSlip,
    input: ({ problemId, memberId }) => ({
      ...SLIP,
      problemId,
      [`student.${memberId}`]: "1",
      points: "1",
      reason: "Sample reason",
    }),
  }),
  action("problems/[problemId]/regrade/actions#previewRegrade", {
    allow: INSTRUCTOR,
    changes: false,
    input: ({ problemId }) => ({ problemId, tolerance: "5%" }),
  }),
  action("problems/[problemId]/regrade/actions#applyRegrade", {
    allow: INSTRUCTOR,
    input: ({ problemId }) => ({ problemId, tolerance: "5%", reason: "Sample reason", seen: "0" }),
  }),
  action("problems/[problemId]/regrade/actions#undoRegrade", {
    allow: INSTRUCTOR,
    prepare: withRegrade,
    input: ({ problemId }) => ({ problemId, seen: "1" }),
  }),
];
