"use server";

import { action } from "@/app/_server/action";
import * as excusals from "@/lib/course/grades/excusals";
import * as erase from "@/lib/course/term/erase";

export const setExcused = action((actor, { memberId, assignmentId, excused }) =>
  excusals.setExcused(actor, memberId, assignmentId, excused === "on"),
);

export const eraseStudent = action(async (actor, fields) => {
  const { courseId, isAccountKept } = await erase.eraseStudent(actor, fields.memberId, fields);
  return { goTo: `/courses/${courseId}/gradebook?erased=${isAccountKept ? "place" : "all"}` };
});
