import { jsonRoute } from "@/app/_server/route";
import { previewLmsRoster } from "@/lib/course/lms/roster";

export const POST = jsonRoute<{ courseId: string }>((actor, { courseId }) =>
  previewLmsRoster(actor, courseId),
);
