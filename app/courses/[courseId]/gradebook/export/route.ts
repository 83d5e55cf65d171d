import { downloadRoute } from "@/app/_server/route";
import { exportGradebook, exportWorkbook } from "@/lib/course/grades/exports";

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

export const GET = downloadRoute<{ courseId: string }>(async (actor, { courseId }, query) => {
  if (query.get("format") === "xlsx") {
    const { filename, xlsx } = await exportWorkbook(actor, courseId);
    return { filename, type: XLSX, body: xlsx };
  }
  const { filename, csv } = await exportGradebook(actor, courseId);
  return { filename, type: "text/csv; charset=utf-8", body: csv };
});
