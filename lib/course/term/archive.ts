import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { enterCourse } from "../access";
import { log } from "../log";

/** Everyone keeps reading it. Its join code and invitations end, so that nobody new comes in. */
export async function archiveCourse(actor: Actor, courseId: unknown): Promise<void> {
  const access = await enterCourse(actor, courseId, "manage");
  const { id } = access.course;
  await db().$transaction(async (tx) => {
    await tx.course.update({ where: { id }, data: { archivedAt: access.now, joinCode: null } });
    await tx.accessLink.deleteMany({ where: { purpose: "join", member: { courseId: id } } });
    await log(tx, access, "Archived the course.");
  });
}

export async function unarchiveCourse(actor: Actor, courseId: unknown): Promise<void> {
  // An archived course refuses "manage".
  const access = await enterCourse(actor, courseId, "oversee");
  if (!access.course.archivedAt) return;
  await db().$transaction(async (tx) => {
    await tx.course.update({ where: { id: access.course.id }, data: { archivedAt: null } });
    await log(tx, access, "Took the course out of the archive.");
  });
}
