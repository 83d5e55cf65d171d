import { jsonRoute } from "@/app/_server/route";
import { submitAnswers } from "@/lib/course/work/submit";

export const POST = jsonRoute<{ problemId: string }>((actor, { problemId }, body) =>
  submitAnswers(actor, problemId, body),
);
