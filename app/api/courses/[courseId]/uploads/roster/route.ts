import { jsonRoute } from "@/app/_server/route";
import { importUpload } from "@/lib/course/roster/upload";

export const POST = jsonRoute<{ courseId: string }>((actor, { courseId }, body) =>
  importUpload(actor, courseId, body),
);
