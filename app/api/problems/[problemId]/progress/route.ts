import { readRoute } from "@/app/_server/route";
import { readProgress } from "@/lib/course/work/progress";

export const GET = readRoute<{ problemId: string }>((actor, { problemId }) =>
  readProgress(actor, problemId),
);
