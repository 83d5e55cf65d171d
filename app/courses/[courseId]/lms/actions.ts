"use server";

import { action } from "@/app/_server/action";
import * as connect from "@/lib/course/lms/connect";
import * as status from "@/lib/course/lms/status";
import { count } from "@/lib/course/rules/words";

export const issueConnectionCode = action(async (actor, { courseId }) => ({
  issued: {
    label: "Connection code",
    value: await connect.issueConnectionCode(actor, courseId),
    note: `It works once, within ${connect.CODE_MINUTES} minutes. Whoever enters it decides who joins this course.`,
  },
}));

export const disconnect = action((actor, { courseId, contextId }) =>
  connect.disconnect(actor, courseId, contextId),
);

export const sendAgain = action(async (actor, { courseId, columnId, memberId }) => {
  const scores = await status.sendAgain(actor, courseId, { columnId, memberId });
  return { message: `Sending ${count(scores, "score")}.` };
});

export const forgetColumn = action((actor, { courseId, columnId }) =>
  status.forgetColumn(actor, courseId, columnId),
);
