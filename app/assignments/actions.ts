"use server";

import { action } from "@/app/_server/action";
import * as assignments from "@/lib/course/assignments/assignments";
import * as extensions from "@/lib/course/assignments/extensions";
import * as pools from "@/lib/course/assignments/pools";
import * as problems from "@/lib/course/assignments/problems";

export const createAssignment = action(async (actor, fields) => ({
  goTo: `/assignments/${await assignments.createAssignment(actor, fields.courseId, fields)}/edit`,
}));

export const updateAssignment = action(async (actor, fields) => {
  await assignments.updateAssignment(actor, fields.assignmentId, fields);
  return { message: "Saved." };
});

export const publishAssignment = action((actor, { assignmentId }) =>
  assignments.publishAssignment(actor, assignmentId),
);

export const unpublishAssignment = action((actor, { assignmentId }) =>
  assignments.unpublishAssignment(actor, assignmentId),
);

export const deleteAssignment = action(async (actor, { assignmentId }) => ({
  goTo: `/courses/${await assignments.deleteAssignment(actor, assignmentId)}`,
}));

export const addProblem = action(async (actor, { assignmentId, templateId }) => {
  await problems.addProblem(actor, assignmentId, templateId);
});

export const updateProblem = action(async (actor, fields) => {
  const regrade = await problems.updateProblem(actor, fields.problemId, fields);
  if (!regrade) return { message: "Saved." };
  return { goTo: `/problems/${fields.problemId}/regrade/preview?${new URLSearchParams(regrade)}` };
});

export const moveProblem = action((actor, { problemId, direction }) =>
  problems.moveProblem(actor, problemId, direction === "up" ? -1 : 1),
);

export const removeProblem = action((actor, { problemId }) =>
  problems.removeProblem(actor, problemId),
);

export const setPools = action(async (actor, fields) => {
  await pools.setPools(actor, fields.assignmentId, fields);
  return { message: "Saved." };
});

export const grantExtension = action(async (actor, fields) => {
  await extensions.grantExtension(actor, fields.assignmentId, fields);
  return { message: "Granted." };
});

export const withdrawExtension = action((actor, { extensionId }) =>
  extensions.withdrawExtension(actor, extensionId),
);
