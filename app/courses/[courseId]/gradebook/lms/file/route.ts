import { downloadRoute } from "@/app/_server/route";
import { exportForLms } from "@/lib/course/grades/lms-exports";

export const GET = downloadRoute<{ courseId: string }>(async (actor, { courseId }, query) => {
  const format = query.get("format") ?? "";
  const { filename, csv } = await exportForLms(actor, courseId, format, query.get("source") ?? "");
  return { filename, type: "text/csv; charset=utf-8", body: csv };
});
