import { jsonRoute } from "@/app/_server/route";
import { previewDraft } from "@/lib/course/authoring/drafts";

export const POST = jsonRoute<{ ownId: string }>((actor, { ownId }, body) =>
  previewDraft(actor, ownId, body),
);
