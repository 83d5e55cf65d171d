import { readRoute } from "@/app/_server/route";
import { changedDraft } from "@/lib/course/authoring/drafts";

export const GET = readRoute<{ ownId: string; revision: string }>((actor, { ownId, revision }) =>
  changedDraft(actor, ownId, revision),
);
