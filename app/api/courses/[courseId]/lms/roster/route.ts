import { jsonRoute } from "@/app/_server/route";
import { importLmsRoster } from "@/lib/course/lms/roster";

export const POST = jsonRoute<{ courseId: string }>((actor, { courseId }, body) =>
  importLmsRoster(actor, courseId, body),
);
