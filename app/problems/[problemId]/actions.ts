"use server";

import { action } from "@/app/_server/action";
import * as trials from "@/lib/course/work/trials";

export const restartTrial = action((actor, { problemId }) => trials.restartTrial(actor, problemId));

export const revealSolution = action((actor, { problemId }) =>
  trials.revealTrialSolution(actor, problemId),
);
