import type { Actor } from "@/lib/auth/actor";
import { addCategory, sortIntoCategories } from "@/lib/course/grades/categories";
import { setExcused } from "@/lib/course/grades/excusals";
import { db } from "@/lib/db/client";

/** Run it once every assignment is set. */
export async function weighCategories(instructor: Actor, courseId: string): Promise<void> {
  const add = (name: string, weight: string, dropLowest: string): Promise<string> =>
    addCategory(instructor, courseId, { name, weight, dropLowest });
  const homework = await add("Homework", "60", "0");
  const quizzes = await add("Quizzes", "40", "1");
  const assignments = await db().assignment.findMany({ where: { courseId } });
  const choices = assignments.map(({ id, kind }) => [id, kind === "exam" ? quizzes : homework]);
  await sortIntoCategories(instructor, courseId, Object.fromEntries(choices));
}

/** One of the students who missed a quiz. */
export async function excuseAbsentee(instructor: Actor): Promise<void> {
  const quiz = await db().assignment.findFirstOrThrow({
    where: { kind: "exam" },
    orderBy: { dueAt: "desc" },
  });
  const absentee = await db().member.findFirst({
    where: { role: "student", sittings: { none: { assignmentId: quiz.id } } },
    orderBy: { name: "asc" },
  });
  if (absentee) await setExcused(instructor, absentee.id, quiz.id, true);
}
