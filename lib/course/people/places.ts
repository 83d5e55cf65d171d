import type { Transaction } from "@/lib/db/client";

/**
 * Has changes to a course's people take turns until the transaction ends. Otherwise two instructors
 * could remove each other at the same moment, or a student join in the middle of an import.
 */
export async function lockPlaces(tx: Transaction, courseId: string): Promise<void> {
  await tx.$executeRaw`SELECT FROM "Course" WHERE id = ${courseId}::uuid FOR NO KEY UPDATE`;
}
