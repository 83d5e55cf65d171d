import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db, type Member, type Transaction } from "@/lib/db/client";
import { found, InputError, RefusedError } from "@/lib/service/errors";
import { optionalText, parseInput } from "@/lib/service/input";
import { enterMember } from "../access";
import { log } from "../log";
import { blankMentions, ERASED } from "./mentions";

export interface Erasure {
  courseId: string;
  /** They had an account, and it has another place or a right of its own. */
  isAccountKept: boolean;
}

/** Deletes a student's place and all that hangs on it, for good. `input` repeats their name. */
export async function eraseStudent(
  actor: Actor,
  memberId: unknown,
  input: unknown,
): Promise<Erasure> {
  // Such requests mostly come after the term, so an archived course allows this one change.
  const access = await enterMember(actor, memberId, "oversee");
  const { name } = parseInput(z.object({ name: optionalText(300) }), input);

  return db().$transaction(async (tx) => {
    // Waits for a submission in hand, and shuts out any that follows.
    await tx.$executeRaw`SELECT FROM "Member" WHERE id = ${access.subject.id}::uuid FOR UPDATE`;
    const student = found(await tx.member.findUnique({ where: { id: access.subject.id } }));
    if (student.role !== "student") throw new RefusedError("Only a student can be erased.");
    if (comparable(name) !== comparable(student.name)) {
      throw new InputError({ name: `Type “${student.name}” to confirm.` });
    }
    await deleteRecords(tx, student.id);
    await blankMentions(tx, student);
    await disownChanges(tx, student, access.now);
    await tx.member.delete({ where: { id: student.id } });
    const isAccountKept = student.userId !== null && !(await deleteAccount(tx, student.userId));
    await log(tx, access, "Erased a student and all their work.");
    return { courseId: student.courseId, isAccountKept };
  });
}

function comparable(name: string): string {
  return name.normalize().replace(/\s+/g, " ").trim().toLowerCase();
}

/** These tables refuse to lose a member. Every other row about one goes with their place. */
async function deleteRecords(tx: Transaction, memberId: string): Promise<void> {
  const where = { memberId };
  await tx.submission.deleteMany({ where: { variant: where } });
  await tx.variant.deleteMany({ where });
  await tx.override.deleteMany({ where });
  await tx.reviewRequest.deleteMany({ where });
  await tx.logEntry.deleteMany({ where: { subjectId: memberId } });
}

/** What they did to others' work while on the staff stays, under a nameless place. */
async function disownChanges(tx: Transaction, { id, courseId }: Member, now: Date): Promise<void> {
  const some = { some: {} };
  const isAuthor = await tx.member.count({
    where: {
      id,
      OR: [
        { overridesMade: some },
        { regradesMade: some },
        { logEntries: some },
        { replies: some },
      ],
    },
  });
  if (!isAuthor) return;
  const nobody = await tx.member.create({
    data: { courseId, role: "ta", name: ERASED, removedAt: now },
  });
  await tx.override.updateMany({ where: { authorId: id }, data: { authorId: nobody.id } });
  await tx.regradeEffect.updateMany({ where: { authorId: id }, data: { authorId: nobody.id } });
  await tx.logEntry.updateMany({ where: { authorId: id }, data: { authorId: nobody.id } });
  await tx.reviewRequest.updateMany({ where: { replierId: id }, data: { replierId: nobody.id } });
}

/** Says whether it was deleted. */
async function deleteAccount(tx: Transaction, id: string): Promise<boolean> {
  const user = await tx.user.findFirst({
    where: { id, isAdmin: false, canTeach: false, members: { none: {} } },
  });
  if (!user) return false;
  await tx.accessLink.deleteMany({ where: { email: user.email } });
  await tx.user.delete({ where: { id } });
  return true;
}
