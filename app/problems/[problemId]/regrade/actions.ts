"use server";

import { action } from "@/app/_server/action";
import { proposeRegrade } from "@/lib/course/regrade/preview";
import * as regrades from "@/lib/course/regrade/regrades";
import { readBase } from "@/lib/service/edit";

export const previewRegrade = action(async (actor, fields) => {
  const query = new URLSearchParams(await proposeRegrade(actor, fields.problemId, fields));
  // A preview stores nothing, so what was typed must still be there after Back.
  const unsaved = Object.keys(readBase(fields.base) ?? {});
  return { goTo: `/problems/${fields.problemId}/regrade/preview?${query}`, unsaved };
});

export const applyRegrade = action(async (actor, fields) => {
  await regrades.applyRegrade(actor, fields.problemId, fields);
  return { goTo: `/problems/${fields.problemId}/regrade` };
});

export const undoRegrade = action(async (actor, fields) => {
  await regrades.undoRegrade(actor, fields.problemId, fields);
  return { goTo: `/problems/${fields.problemId}/regrade` };
});
