"use server";

import { action } from "@/app/_server/action";
import * as exams from "@/lib/course/work/exams";

export const startExam = action((actor, { assignmentId }) => exams.startExam(actor, assignmentId));

export const handInExam = action((actor, { assignmentId }) =>
  exams.handInExam(actor, assignmentId),
);
