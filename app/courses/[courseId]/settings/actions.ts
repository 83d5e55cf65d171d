"use server";

import { action } from "@/app/_server/action";
import * as archive from "@/lib/course/term/archive";
import * as copy from "@/lib/course/term/copy";

export const copyCourse = action(async (actor, fields) => ({
  goTo: `/courses/${await copy.copyCourse(actor, fields.courseId, fields)}`,
}));

export const archiveCourse = action((actor, { courseId }) =>
  archive.archiveCourse(actor, courseId),
);

export const unarchiveCourse = action((actor, { courseId }) =>
  archive.unarchiveCourse(actor, courseId),
);
