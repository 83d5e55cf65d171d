"use server";

import { action } from "@/app/_server/action";
import * as overrides from "@/lib/course/grades/overrides";
import * as requests from "@/lib/course/review/requests";
import * as slips from "@/lib/course/review/slips";
import { count } from "@/lib/course/rules/words";

export const overrideScore = action(async (actor, fields) => {
  const answered = await overrides.overrideScore(actor, fields.problemId, fields.memberId, fields);
  return {
    message: answered > 0 ? `Saved. That answers ${count(answered, "request")}.` : "Saved.",
  };
});

export const askForReview = action((actor, fields) =>
  requests.askForReview(actor, fields.problemId, fields),
);

export const settleSlip = action(async (actor, fields) => {
  const { settled, skipped, requests } = await slips.settleSlip(actor, fields.problemId, fields);
  const sentences = [
    `Saved for ${count(settled, "student")}.`,
    requests > 0 && `That answers ${count(requests, "request")}.`,
    skipped > 0 && `Left out ${count(skipped, "student")} whose answer or score had just changed.`,
  ];
  return { message: sentences.filter(Boolean).join(" ") };
});
