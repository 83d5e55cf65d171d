import { downloadRoute } from "@/app/_server/route";
import { exportOwnData } from "@/lib/course/term/student-data";

export const GET = downloadRoute<{ courseId: string }>(async (actor, { courseId }) => {
  const { filename, json } = await exportOwnData(actor, courseId);
  return { filename, type: "application/json", body: json };
});
