import { downloadRoute } from "@/app/_server/route";
import { exportProblem } from "@/lib/course/authoring/problems";

export const GET = downloadRoute<{ ownId: string }>((actor, { ownId }, query) =>
  exportProblem(actor, ownId, query.get("version")),
);
