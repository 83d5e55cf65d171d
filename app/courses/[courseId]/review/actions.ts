"use server";

import { action } from "@/app/_server/action";
import { readQueueFilter } from "@/lib/course/review/queue";
import * as replies from "@/lib/course/review/reply";
import { queuePath } from "./queue-path";

export const replyToRequest = action(async (actor, fields) => {
  const { requestId = "" } = fields;
  const courseId = await replies.replyToRequest(actor, requestId, fields);
  return { goTo: queuePath(courseId, readQueueFilter(fields), { after: requestId }) };
});
