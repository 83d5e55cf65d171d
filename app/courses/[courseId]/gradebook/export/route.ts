import { downloadRoute } from "@/app/_server/route";
import { exportGradebook } from "@/lib/course/grades/gradebook";

export const GET = downloadRoute<{ courseId: string }>(async (actor, { courseId }) => {
  const { filename, csv } = await exportGradebook(actor, courseId);
  return { filename, type: "text/csv; charset=utf-8", body: csv };
});
