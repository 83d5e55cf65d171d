import { jsonRoute } from "@/app/_server/route";
import { previewUpload } from "@/lib/course/roster/upload";

export const POST = jsonRoute<{ courseId: string }>((actor, { courseId }, body) =>
  previewUpload(actor, courseId, body),
);
