import { jsonRoute } from "@/app/_server/route";
import { previewFormula } from "@/lib/course/work/formula-preview";

export const POST = jsonRoute<{ problemId: string }>((actor, { problemId }, body) =>
  previewFormula(actor, problemId, body),
);
