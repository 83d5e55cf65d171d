"use server";

import { publicAction } from "@/app/_server/action";
import { acceptLink } from "@/lib/course/people/welcome";

export const accept = publicAction(async (actor, fields) => {
  const courseId = await acceptLink(actor, fields, new Date());
  return { goTo: courseId ? `/courses/${courseId}` : "/" };
});
