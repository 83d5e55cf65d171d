import { downloadRoute } from "@/app/_server/route";
import { exportStudentData } from "@/lib/course/term/student-data";

export const GET = downloadRoute<{ memberId: string }>(async (actor, { memberId }) => {
  const { filename, json } = await exportStudentData(actor, memberId);
  return { filename, type: "application/json", body: json };
});
