"use server";

import { publicAction } from "@/app/_server/action";
import { joinByCode } from "@/lib/course/people/joining";

export const joinCourse = publicAction(async (actor, fields) => ({
  goTo: `/courses/${await joinByCode(actor, fields)}`,
}));
