import { jsonRoute } from "@/app/_server/route";
import { saveDraft } from "@/lib/course/work/drafts";

export const POST = jsonRoute<{ problemId: string }>((actor, { problemId }, body) =>
  saveDraft(actor, problemId, body),
);
