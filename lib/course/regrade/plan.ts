import { z } from "zod";
import { DecimalMark, Verdict } from "@/lib/db/client";
import type { Answer, Member, Regrade, Transaction } from "@/lib/db/client";
import { takeTurns } from "@/lib/service/turns";
import type { ProblemAccess } from "../access";
import { loadVersion } from "../assignments/versions";
import { countedRounds, workOfMembers } from "../grades/class-work";
import { loadScoresOf, scoreWork } from "../grades/scores";
import { countingRuleOf } from "../rules/counted";
import type { Terms } from "../rules/schedule";
import type { ProblemScore } from "../rules/score";
import type { Round, StoredSubmission } from "../work/stored-work";
import { onlyLoosens } from "./loosening";
import { markingOf, type Marking } from "./marking";
import { replay, takesNumbers } from "./replay";

// The preview and the job both work through here, so that what is shown is what is done.

/** A change of marking. */
export interface Move {
  from: Marking;
  to: Marking;
  /** The regrade that it takes back, if it does. */
  undoes: Regrade | null;
}

export interface Plan extends Move, Pick<ProblemAccess, "assignment" | "assigned"> {
  termsOf(member: Member): Terms;
}

/** What a plan does to one member. */
export interface Effect {
  member: Member;
  rounds: { before: Round; after: Round }[];
  before: ProblemScore;
  after: ProblemScore;
}

const earlierSchema = z.array(
  z.object({
    submissionId: z.string(),
    part: z.string(),
    text: z.string(),
    decimalMark: z.enum(DecimalMark),
    bareNumbers: z.boolean(),
    readAs: z.string().nullable(),
    value: z.number().nullable(),
    verdict: z.enum(Verdict),
    mistake: z.string().nullable(),
    message: z.string(),
    usedAttempt: z.boolean(),
  }),
);

/** Beside its marking, `Regrade.before` names the version of each variant that had another. */
const leftBehindSchema = z.object({ leftBehind: z.record(z.string(), z.string()) });

export function undoing(regrade: Regrade): Move {
  return { from: markingOf(regrade.after), to: markingOf(regrade.before), undoes: regrade };
}

export async function planOf(
  { course, assignment, assigned }: Pick<ProblemAccess, "course" | "assignment" | "assigned">,
  move: Move,
): Promise<Plan> {
  const table = await loadScoresOf(course, [assignment], []);
  return { ...move, assignment, assigned, termsOf: (member) => table.termsOf(assignment, member) };
}

/** It stores nothing. Members with no work are left out. */
export async function effectsOn(tx: Transaction, plan: Plan, members: Member[]): Promise<Effect[]> {
  const { assignment, assigned, from, to, undoes } = plan;
  const work = await workOfMembers(tx, assigned.id, members);
  const known = await knownMarks(
    tx,
    undoes,
    work.flatMap(({ rounds }) => rounds),
  );
  const leftBehind = undoes ? leftBehindSchema.parse(undoes.before).leftBehind : {};
  // Every version that a problem moves between has the same parts.
  const problem = await loadVersion(to.versionId, tx);

  const rule = countingRuleOf(assignment);
  const effects: Effect[] = [];
  const pause = takeTurns();
  for (const { member, rounds, overrides } of work) {
    const pairs: Effect["rounds"] = [];
    for (const round of rounds) {
      await pause();
      const moved = await onVersion(tx, round, leftBehind[round.variant.id] ?? to.versionId);
      const isSameVersion = moved === round;
      const keepsMarks = isSameVersion && onlyLoosens(round, from, to);
      const after = replay(moved, { rule, tolerances: to, keepsMarks, isSameVersion, known });
      pairs.push({ before: round, after });
    }
    const terms = plan.termsOf(member);
    const scoreBy = (marking: Marking, own: Round[]): ProblemScore => {
      const scored = { assignment, terms, assigned: { ...assigned, ...marking } };
      return scoreWork(scored, problem, countedRounds(own), overrides);
    };
    const replayed = pairs.map(({ after }) => after);
    effects.push({
      member,
      rounds: pairs,
      before: scoreBy(from, rounds),
      after: scoreBy(to, replayed),
    });
  }
  return effects;
}

/** What the member gains, without the dust of floating point. */
export function gainOf({ before, after }: Effect): number {
  const gain = after.earned - before.earned;
  return Math.abs(gain) < 1e-9 ? 0 : gain;
}

/** Numbers never change, so a round whose numbers do not suit the version keeps its own. */
async function onVersion(tx: Transaction, round: Round, versionId: string): Promise<Round> {
  if (round.variant.versionId === versionId) return round;
  const problem = await loadVersion(versionId, tx);
  if (!takesNumbers(problem, round.numbers)) return round;
  return { ...round, problem, variant: { ...round.variant, versionId } };
}

/** An undoing gives back the very marks that stood before, and marks only what was sent since. */
async function knownMarks(
  tx: Transaction,
  undoes: Regrade | null,
  rounds: Round[],
): Promise<(submission: StoredSubmission) => Answer[] | null> {
  if (!undoes) return () => null;
  const ids = rounds.flatMap(({ submissions }) => submissions.map(({ id }) => id));
  const rows = await tx.earlierMarks.findMany({
    where: { regradeId: undoes.id, submissionId: { in: ids } },
  });
  const kept = new Map(rows.map((row) => [row.submissionId, earlierSchema.parse(row.answers)]));
  return ({ id, revision, answers }) =>
    revision < undoes.revision ? (kept.get(id) ?? answers) : null;
}
