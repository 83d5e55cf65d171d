"use server";

import { action } from "@/app/_server/action";
import * as assignments from "@/lib/course/assignments/assignments";
import * as extensions from "@/lib/course/assignments/extensions";
import * as problems from "@/lib/course/assignments/problems";
import * as save from "@/lib/course/assignments/save";

const REGRADES_NEEDED =
  "All is stored but the tolerances of problems that students have answered. Each of those takes a regrade:";

export const createAssignment = action(async (actor, fields) => ({
  goTo: `/assignments/${await assignments.createAssignment(actor, fields.courseId, fields)}/edit`,
}));

export const saveAssignment = action(async (actor, fields) => {
  const regrades = await save.saveAssignment(actor, fields.assignmentId, fields);
  const unsaved = regrades.flatMap((regrade) => regrade.unsaved);
  const steps = regrades.map(({ problemId, title, marking }) => ({
    href: `/problems/${problemId}/regrade/preview?${new URLSearchParams(marking)}`,
    text: `Preview the regrade of “${title}”`,
  }));
  if (steps.length > 1) return { unsaved, next: { note: REGRADES_NEEDED, steps } };
  if (steps[0]) return { unsaved, goTo: steps[0].href };
  return { message: fields.intent === "publish" ? "Published." : "Saved." };
});

export const unpublishAssignment = action((actor, { assignmentId }) =>
  assignments.unpublishAssignment(actor, assignmentId),
);

export const deleteAssignment = action(async (actor, { assignmentId }) => ({
  goTo: `/courses/${await assignments.deleteAssignment(actor, assignmentId)}`,
}));

export const addProblem = action(async (actor, { assignmentId, templateId }) => {
  await problems.addProblem(actor, assignmentId, templateId);
});

export const grantExtension = action(async (actor, fields) => {
  const granting = await extensions.grantExtension(actor, fields.assignmentId, fields);
  if (!granting.sitAgain) return { message: "Granted." };
  const again = `${granting.name} can start the clock again.`;
  return { message: granting.givesLonger ? `Granted. ${again}` : again };
});

export const withdrawExtension = action((actor, { extensionId }) =>
  extensions.withdrawExtension(actor, extensionId),
);
