import { isDeepStrictEqual } from "node:util";
import { db, type Answer, type Member, type Transaction } from "@/lib/db/client";
import type { CourseAccess } from "../access";
import { loadVersion } from "../assignments/versions";
import { lockMembers, MEMBERS_PER_BATCH } from "../grades/class-work";
import { logEach } from "../log";
import { formatScore } from "../rules/score-text";
import { storeEffects } from "./effects";
import { markingOf } from "./marking";
import { effectsOn, gainOf, planOf, undoing, type Effect, type Plan } from "./plan";

export interface RegradeJob {
  regradeId: number;
  /** The member who applied it, or undid it. */
  authorId: string;
  isUndo: boolean;
}

/** Marks the class again, a batch to each transaction. Run again, it goes on where it stopped. */
export async function runRegrade(job: RegradeJob, stopping: AbortSignal): Promise<void> {
  const regrade = await db().regrade.findUnique({
    where: { id: job.regradeId },
    include: { problem: { include: { assignment: { include: { course: true } } } } },
  });
  if (!regrade) return;
  const { problem: assigned } = regrade;
  const { assignment } = assigned;
  const { course } = assignment;
  const move = job.isUndo
    ? undoing(regrade)
    : { from: markingOf(regrade.before), to: markingOf(regrade.after), undoes: null };
  const plan = await planOf({ course, assignment, assigned }, move);
  const member = await db().member.findUniqueOrThrow({ where: { id: job.authorId } });
  const access = { course, member, now: regrade.undoneAt ?? regrade.startedAt };

  while (await db().$transaction((tx) => doNextBatch(tx, access, job, plan))) {
    stopping.throwIfAborted();
  }
}

/** Says whether there may be another. */
async function doNextBatch(
  tx: Transaction,
  access: CourseAccess,
  job: RegradeJob,
  plan: Plan,
): Promise<boolean> {
  const { regradeId: id, isUndo } = job;
  await tx.$executeRaw`SELECT FROM "Regrade" WHERE id = ${id} FOR NO KEY UPDATE`;
  const regrade = await tx.regrade.findUnique({ where: { id } });
  if (!regrade || regrade.finishedAt || isUndo !== (regrade.undoneAt !== null)) return false;

  const members = await tx.member.findMany({
    where: { courseId: access.course.id, id: { gt: regrade.doneUpTo ?? undefined } },
    orderBy: { id: "asc" },
    take: MEMBERS_PER_BATCH,
  });
  const last = members.at(-1);
  if (!last) {
    if (isUndo) await tx.earlierMarks.deleteMany({ where: { regradeId: id } });
    await tx.regrade.update({ where: { id }, data: { finishedAt: new Date() } });
    return false;
  }

  const effects = await lockedEffects(tx, plan, members);
  await storeVersions(tx, effects);
  await storeMarks(tx, effects, isUndo ? null : id);
  await storeEffects(tx, job, effects);
  await logScores(tx, access, plan, effects);
  await tx.regrade.update({ where: { id }, data: { doneUpTo: last.id } });
  return true;
}

/** The marking is done before the locks are taken, and again only if someone submitted meanwhile. */
async function lockedEffects(tx: Transaction, plan: Plan, members: Member[]): Promise<Effect[]> {
  const effects = await effectsOn(tx, plan, members);
  await lockMembers(tx, members);
  const variants = await tx.variant.findMany({
    where: { problemId: plan.assigned.id, memberId: { in: members.map(({ id }) => id) } },
    select: { submissions: { select: { id: true } } },
  });
  const marked = effects.flatMap(({ rounds }) => rounds.map(({ before }) => before));
  const idsIn = (rounds: typeof variants): Set<string> =>
    new Set(rounds.flatMap(({ submissions }) => submissions.map(({ id }) => id)));
  return isDeepStrictEqual(idsIn(variants), idsIn(marked)) ? effects : effectsOn(tx, plan, members);
}

async function storeVersions(tx: Transaction, effects: Effect[]): Promise<void> {
  const moved = effects
    .flatMap(({ rounds }) => rounds)
    .filter(({ before, after }) => before.variant.versionId !== after.variant.versionId)
    .map(({ after }) => after.variant);
  for (const versionId of new Set(moved.map((variant) => variant.versionId))) {
    const ids = moved.filter((variant) => variant.versionId === versionId).map(({ id }) => id);
    await tx.variant.updateMany({ where: { id: { in: ids } }, data: { versionId } });
  }
}

/** With a `regradeId`, the marks that are replaced are kept for undoing it. */
async function storeMarks(
  tx: Transaction,
  effects: Effect[],
  regradeId: number | null,
): Promise<void> {
  const changes = effects
    .flatMap(({ rounds }) => rounds)
    .flatMap(({ before, after }) =>
      before.submissions.map(({ id, answers }, index) => ({
        submissionId: id,
        was: answers,
        is: after.submissions[index]?.answers ?? answers,
      })),
    )
    .filter(({ was, is }) => !isDeepStrictEqual(byPart(was), byPart(is)));
  if (changes.length === 0) return;

  if (regradeId !== null) {
    await tx.earlierMarks.createMany({
      data: changes.map(({ submissionId, was }) => ({ regradeId, submissionId, answers: was })),
    });
  }
  const ids = changes.map(({ submissionId }) => submissionId);
  await tx.answer.deleteMany({ where: { submissionId: { in: ids } } });
  await tx.answer.createMany({ data: changes.flatMap(({ is }) => is) });
}

function byPart(answers: Answer[]): Map<string, Answer> {
  return new Map(answers.map((answer) => [answer.part, answer]));
}

async function logScores(
  tx: Transaction,
  access: CourseAccess,
  plan: Plan,
  effects: Effect[],
): Promise<void> {
  const { template } = await loadVersion(plan.to.versionId, tx);
  const cause = plan.undoes ? "Undoing a regrade" : "A regrade";
  const what = `${plan.assignment.title}, “${template.title}”`;
  const lines = effects
    .filter((effect) => gainOf(effect) !== 0)
    .map(({ member, before, after }) => ({
      subjectId: member.id,
      summary: `${cause} changed ${member.name}'s score on ${what} from ${formatScore(before)} to ${formatScore(after)}.`,
    }));
  await logEach(tx, access, lines);
}
