import { jsonRoute } from "@/app/_server/route";
import { publishDraft } from "@/lib/course/authoring/publish";

export const POST = jsonRoute<{ ownId: string }>((actor, { ownId }, body) =>
  publishDraft(actor, ownId, body),
);
