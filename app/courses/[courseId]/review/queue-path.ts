import type { QueueFilter } from "@/lib/course/review/queue";

export function queuePath(
  courseId: string,
  filter: QueueFilter,
  place: { request?: string; after?: string } = {},
): string {
  const query = Object.entries({ ...filter, ...place }).filter(([, value]) => value !== "");
  return `/courses/${courseId}/review?${new URLSearchParams(query)}`;
}
