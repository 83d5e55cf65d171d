import { jsonRoute, readRoute } from "@/app/_server/route";
import { keepInHistory, listHistory } from "@/lib/course/authoring/history";

export const GET = readRoute<{ ownId: string }>((actor, { ownId }) => listHistory(actor, ownId));

export const POST = jsonRoute<{ ownId: string }>((actor, { ownId }, body) =>
  keepInHistory(actor, ownId, body),
);
