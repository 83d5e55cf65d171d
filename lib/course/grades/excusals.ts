import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { found, RefusedError } from "@/lib/service/errors";
import { checkId } from "@/lib/service/input";
import { enterMember } from "../access";
import { log } from "../log";

/** Leaves an assignment out of a student's grade, or puts it back. Their work on it is kept. */
export async function setExcused(
  actor: Actor,
  memberId: unknown,
  assignmentId: unknown,
  isExcused: boolean,
): Promise<void> {
  const access = await enterMember(actor, memberId, "manage");
  const { course, subject } = access;
  const { id, title, kind } = found(
    await db().assignment.findFirst({ where: { id: checkId(assignmentId), courseId: course.id } }),
  );
  if (subject.role !== "student" || kind === "practice") {
    throw new RefusedError("This work has no score to leave out.");
  }
  const excusal = { assignmentId: id, memberId: subject.id };
  const summary = isExcused
    ? `Excused ${subject.name} from ${title}.`
    : `Withdrew the excusal of ${subject.name} from ${title}.`;
  await db().$transaction(async (tx) => {
    const { count } = isExcused
      ? await tx.excusal.createMany({ data: excusal, skipDuplicates: true })
      : await tx.excusal.deleteMany({ where: excusal });
    if (count > 0) await log(tx, access, summary, subject.id);
  });
}
