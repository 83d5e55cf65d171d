"use server";

import { action } from "@/app/_server/action";
import * as problems from "@/lib/course/authoring/problems";
import * as uses from "@/lib/course/authoring/uses";

export const startProblem = action(async (actor, fields) => ({
  goTo: `/editor/${await problems.startProblem(actor, fields.courseId, fields)}`,
}));

export const copyFromCatalogue = action(async (actor, { courseId, templateId }) => ({
  goTo: `/editor/${await problems.copyFromCatalogue(actor, courseId, templateId)}`,
}));

export const copyOwnProblem = action(async (actor, { courseId, ownId, version }) => ({
  goTo: `/editor/${await problems.copyOwnProblem(actor, courseId, ownId, version)}`,
}));

export const importProblem = action(async (actor, { courseId, file = "" }) => ({
  goTo: `/editor/${await problems.importProblem(actor, courseId, Buffer.from(file, "base64"))}`,
}));

export const deleteOwnProblem = action(async (actor, { ownId }) => ({
  goTo: `/courses/${await problems.deleteOwnProblem(actor, ownId)}/problems`,
}));

export const takeLatestVersion = action(async (actor, { problemId }) => {
  await uses.takeLatestVersion(actor, problemId);
});
