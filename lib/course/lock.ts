import type { Course, Transaction } from "@/lib/db/client";

/** Makes staff's changes to a course take turns, and gives it as it is now. Answers do not wait. */
export async function lockCourse(tx: Transaction, id: string): Promise<Course> {
  await tx.$executeRaw`SELECT FROM "Course" WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  return tx.course.findUniqueOrThrow({ where: { id } });
}
