import { jsonRoute } from "@/app/_server/route";
import { saveDraft } from "@/lib/course/authoring/drafts";

export const POST = jsonRoute<{ ownId: string }>((actor, { ownId }, body) =>
  saveDraft(actor, ownId, body),
);
