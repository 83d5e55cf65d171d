import type { Actor } from "@/lib/auth/actor";
import { db, type Prisma, type Transaction } from "@/lib/db/client";
import { RefusedError } from "@/lib/service/errors";
import {
  enterAssignment,
  isStaff,
  withTerms,
  type AssignmentAccess,
  type ProblemAccess,
} from "../access";
import { phaseOf, sittingEnd } from "../rules/schedule";
import { isAcceptingAnswers } from "./standing";
import { roundsOf, type Round } from "./stored-work";
import { markAndStore } from "./submit";
import { lockWork, TURN_HELD } from "./turns";

/** Starts the student's clock. Starting again changes nothing. */
export async function startExam(actor: Actor, assignmentId: unknown): Promise<void> {
  const access = await enterAssignment(actor, assignmentId, "work");
  const { assignment, member, terms, now } = access;
  if (assignment.kind !== "exam") throw new RefusedError("This assignment is not an exam.");
  if (isStaff(access)) throw new RefusedError("Staff try an exam's problems without the clock.");
  if (phaseOf(terms, now) !== "open") throw new RefusedError("This exam is not open.");
  await db().sitting.createMany({
    data: { assignmentId: assignment.id, memberId: member.id, startedAt: now },
    skipDuplicates: true,
  });
}

/** Ends the student's exam early, and submits their drafts. */
export async function handInExam(actor: Actor, assignmentId: unknown): Promise<void> {
  const access = await enterAssignment(actor, assignmentId, "work");
  if (!access.sitting) throw new RefusedError("You have not started this exam.");
  const { assignmentId: id, memberId } = access.sitting;
  if (isAcceptingAnswers(access)) {
    await db().sitting.updateMany({
      where: { assignmentId: id, memberId },
      data: { handedInAt: access.now },
    });
  }
  await collectDrafts({ memberId, problem: { assignmentId: id } }, access.now);
}

/** For a page that is drawn before the server's own round has come by, so that it shows what counts. */
export async function collectIfEnded(access: AssignmentAccess): Promise<void> {
  const { course, assignment, member, sitting, now } = access;
  if (!sitting || course.archivedAt || isAcceptingAnswers(access)) return;
  await collectDrafts({ memberId: member.id, problem: { assignmentId: assignment.id } }, now);
}

/** Submits the drafts of every exam whose time has ended. Several processes may run it at once. */
export async function collectEndedExams(now: Date): Promise<void> {
  // The class's time limit is the shortest that anyone has. `collectDrafts` applies each one's own.
  const candidates = await db().$queryRaw<{ id: string }[]>`
    SELECT v.id
    FROM "Assignment" a
    JOIN "AssignedProblem" p ON p."assignmentId" = a.id
    JOIN "Variant" v ON v."problemId" = p.id AND NOT v."isTrial"
    JOIN "Draft" d ON d."variantId" = v.id
    LEFT JOIN "Sitting" s ON s."assignmentId" = a.id AND s."memberId" = v."memberId"
    WHERE a.kind = 'exam'
      AND LEAST(s."handedInAt", a."dueAt", s."startedAt" + a.minutes * interval '1 minute') <= ${now}`;
  for (const { id } of candidates) await collectDrafts({ id }, now);
}

async function collectDrafts(variants: Prisma.VariantWhereInput, now: Date): Promise<void> {
  const rows = await db().variant.findMany({
    where: { ...variants, isTrial: false, draft: { isNot: null } },
    include: { member: { include: { course: true } }, problem: { include: { assignment: true } } },
  });
  for (const { id: variantId, member, problem } of rows) {
    const access = await withTerms({ course: member.course, member, now }, problem.assignment);
    const { terms, sitting } = access;
    // Someone who was offered a second sitting, and never started it, has drafts and no sitting.
    const end = sitting ? sittingEnd(terms, sitting) : terms.closesAt;
    if (now <= end && !sitting?.handedInAt) continue;

    await db().$transaction(async (tx) => {
      await lockWork(tx, member.id);
      // Read under the lock, since a regrade may be changing the tolerances.
      const assigned = await tx.assignedProblem.findUniqueOrThrow({ where: { id: problem.id } });
      const atEnd = { ...access, assigned, now: end };
      const rounds = await roundsOf(tx, atEnd, member);
      const round = rounds.find(({ variant }) => variant.id === variantId);
      if (round) await submitDraft(tx, atEnd, round);
      else await tx.draft.deleteMany({ where: { variantId } });
    });
  }
}

/** For a caller who holds the member's lock. */
export async function submitDraft(
  tx: Transaction,
  access: ProblemAccess,
  round: Round,
): Promise<void> {
  const typed = round.draft.answers;
  if (Object.keys(typed).length > 0) {
    await markAndStore(tx, { access, round, typed, draftLeft: null, turn: TURN_HELD });
  }
  await tx.draft.deleteMany({ where: { variantId: round.variant.id } });
}
