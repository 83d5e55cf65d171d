import { jsonRoute } from "@/app/_server/route";
import { fillUpload } from "@/lib/course/grades/lms-upload";

export const POST = jsonRoute<{ courseId: string }>((actor, { courseId }, body) =>
  fillUpload(actor, courseId, body),
);
