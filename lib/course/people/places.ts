import type { Member, Transaction } from "@/lib/db/client";
import { found } from "@/lib/service/errors";
import { lockCourse } from "../lock";

/**
 * Has changes to a course's people take turns until the transaction ends. Otherwise two instructors
 * could remove each other at the same moment, or a student join in the middle of an import.
 */
export async function lockPlaces(tx: Transaction, courseId: string): Promise<void> {
  await lockCourse(tx, courseId);
}

/** Takes that lock, and gives one place as it is now. */
export async function lockPlace(tx: Transaction, { id, courseId }: Member): Promise<Member> {
  await lockPlaces(tx, courseId);
  return found(await tx.member.findUnique({ where: { id } }));
}
