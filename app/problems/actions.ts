"use server";

import { action } from "@/app/_server/action";
import * as overrides from "@/lib/course/grades/overrides";
import * as variants from "@/lib/course/work/variants";

export const restartTrial = action((actor, { problemId }) =>
  variants.restartTrial(actor, problemId),
);

export const revealSolution = action((actor, { problemId }) =>
  variants.revealTrialSolution(actor, problemId),
);

export const overrideScore = action(async (actor, fields) => {
  await overrides.overrideScore(actor, fields.problemId, fields.memberId, fields);
  return { message: "Saved." };
});
