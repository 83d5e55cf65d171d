import type { Actor } from "@/lib/auth/actor";
import { addCategory, sortIntoCategories } from "@/lib/course/grades/categories";
import { db } from "@/lib/db/client";

/** Run it once every assignment is set. */
export async function weighCategories(instructor: Actor, courseId: string): Promise<void> {
  const add = (name: string, weight: string, dropLowest: string): Promise<string> =>
    addCategory(instructor, courseId, { name, weight, dropLowest });
  const homework = await add("Homework", "60", "1");
  const exams = await add("Exams", "40", "0");
  const assignments = await db().assignment.findMany({ where: { courseId } });
  const choices = assignments.map(({ id, kind }) => [id, kind === "exam" ? exams : homework]);
  await sortIntoCategories(instructor, courseId, Object.fromEntries(choices));
}
