import { readRoute } from "@/app/_server/route";
import { readHistory } from "@/lib/course/authoring/history";

export const GET = readRoute<{ ownId: string; key: string }>((actor, { ownId, key }) =>
  readHistory(actor, ownId, key),
);
