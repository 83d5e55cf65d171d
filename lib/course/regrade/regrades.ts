import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db, type AssignedProblem, type Regrade, type Transaction } from "@/lib/db/client";
import { enqueue } from "@/lib/jobs/enqueue";
import { RefusedError } from "@/lib/service/errors";
import { optionalText, parseInput, requiredText, type Fields } from "@/lib/service/input";
import { enterProblem, type ProblemAccess } from "../access";
import { loadVersion } from "../assignments/versions";
import { log } from "../log";
import { describeChange, isSameMarking, markingOf, readMarking } from "./marking";
import { undoing, type Move } from "./plan";

/** The problem's revision that the preview was made from. */
const seenSchema = z.object({ seen: z.coerce.number("Preview the regrade first.") });

const reasonSchema = z.object({
  reason: requiredText("Give a reason. Students will see it.", 1000),
});

const undoSchema = z.object({ reason: optionalText(1000) });

/** New answers are marked the new way at once. A job marks the stored ones again. */
export async function applyRegrade(actor: Actor, problemId: unknown, input: Fields): Promise<void> {
  const access = await enterProblem(actor, problemId, "manage");
  const { assigned, member, now } = access;
  const { seen } = parseInput(seenSchema, input);
  requireRevision(assigned, seen);
  const move = { from: markingOf(assigned), to: await readMarking(assigned, input), undoes: null };
  const { reason } = parseInput(reasonSchema, input);

  await db().$transaction(async (tx) => {
    const revision = await changeMarking(tx, assigned, move);
    await requireNoneRunning(tx, assigned.id);
    const others = await tx.variant.findMany({
      where: { problemId: assigned.id, versionId: { not: assigned.versionId } },
      select: { id: true, versionId: true },
    });
    const leftBehind = Object.fromEntries(others.map(({ id, versionId }) => [id, versionId]));
    const before = { ...move.from, leftBehind };
    const { id } = await tx.regrade.create({
      data: { problemId: assigned.id, revision, before, after: move.to, reason, startedAt: now },
    });
    await log(tx, access, `Regraded ${await describeMove(tx, access, move)}: ${reason}`);
    await enqueue(tx, "regrade", { regradeId: id, authorId: member.id, isUndo: false });
  });
}

/** Takes back the latest regrade that stands, even one that is still being applied. */
export async function undoRegrade(actor: Actor, problemId: unknown, input: Fields): Promise<void> {
  const access = await enterProblem(actor, problemId, "manage");
  const { assigned, member, now } = access;
  requireRevision(assigned, parseInput(seenSchema, input).seen);
  const regrade = await requireUndoable(assigned);
  const move = undoing(regrade);
  const { reason } = parseInput(undoSchema, input);

  await db().$transaction(async (tx) => {
    await changeMarking(tx, assigned, move);
    await tx.regrade.update({
      where: { id: regrade.id },
      data: { undoneAt: now, undoReason: reason || null, doneUpTo: null, finishedAt: null },
    });
    const ending = reason ? `: ${reason}` : ".";
    await log(tx, access, `Undid a regrade of ${await describeMove(tx, access, move)}${ending}`);
    await enqueue(tx, "regrade", { regradeId: regrade.id, authorId: member.id, isUndo: true });
  });
}

/** Newest first. */
export function regradesOf(problemId: string): Promise<Regrade[]> {
  return db().regrade.findMany({ where: { problemId }, orderBy: { id: "desc" } });
}

/** Regrades are undone in reverse order, and only from the marking that they left. */
export function undoableOf(assigned: AssignedProblem, regrades: Regrade[]): Regrade | null {
  if (regrades.some(({ undoneAt, finishedAt }) => undoneAt && !finishedAt)) return null;
  const latest = regrades.find(({ undoneAt }) => !undoneAt);
  return latest && isSameMarking(markingOf(latest.after), markingOf(assigned)) ? latest : null;
}

export async function requireUndoable(assigned: AssignedProblem): Promise<Regrade> {
  const regrade = undoableOf(assigned, await regradesOf(assigned.id));
  if (!regrade) throw new RefusedError("This problem has no regrade that can be undone now.");
  return regrade;
}

export async function requireNoneRunning(tx: Transaction, problemId: string): Promise<void> {
  if ((await tx.regrade.count({ where: { problemId, finishedAt: null } })) > 0) {
    throw new RefusedError("This problem is still being marked again. Wait for that to finish.");
  }
}

const OVERTAKEN = "Someone has regraded this problem since your preview. Preview it again.";

function requireRevision({ revision }: AssignedProblem, seen: number): void {
  if (revision !== seen) throw new RefusedError(OVERTAKEN);
}

/** Gives the new revision. Of two changes from one revision, the second is refused. */
async function changeMarking(
  tx: Transaction,
  { id, revision }: AssignedProblem,
  { to }: Move,
): Promise<number> {
  const data = { ...to, revision: revision + 1 };
  const { count } = await tx.assignedProblem.updateMany({ where: { id, revision }, data });
  if (count === 0) throw new RefusedError(OVERTAKEN);
  return data.revision;
}

async function describeMove(
  tx: Transaction,
  { assignment }: ProblemAccess,
  { from, to }: Move,
): Promise<string> {
  const problem = await loadVersion(to.versionId, tx);
  const changes = describeChange(problem, from, to).join("; ");
  return `“${problem.template.title}” in ${assignment.title} (${changes})`;
}
