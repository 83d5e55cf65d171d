"use server";

import { action } from "@/app/_server/action";
import * as courses from "@/lib/course/courses";

export const createCourse = action(async (actor, fields) => ({
  goTo: `/courses/${await courses.createCourse(actor, fields)}`,
}));

export const updateCourse = action(async (actor, fields) => {
  await courses.updateCourse(actor, fields.courseId, fields);
  return { message: "Saved." };
});
