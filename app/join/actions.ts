"use server";

import { publicAction } from "@/app/_server/action";
import { joinByCode } from "@/lib/course/people/joining";

export const joinCourse = publicAction(async (actor, fields) => {
  const courseId = await joinByCode(actor, fields, new Date());
  return courseId ? { goTo: `/courses/${courseId}` } : { message: "Check your mail for a link." };
});
