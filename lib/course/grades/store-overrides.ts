import type { Member, Transaction } from "@/lib/db/client";
import type { Problem } from "@/lib/problem";
import { InputError, RefusedError } from "@/lib/service/errors";
import type { MemberAccess, ProblemAccess } from "../access";
import { logEach } from "../log";
import type { OverridableScore, ProblemScore, Score, ScoredOverride } from "../rules/score";
import { earnedWith } from "../rules/score";
import { formatPoints, formatScore } from "../rules/score-text";
import { overridesOf, roundsOf } from "../work/stored-work";
import { scoreWork } from "./scores";

export interface NewOverride extends ScoredOverride {
  subject: Member;
  /** The score of its part, or of the whole problem, that it replaces. */
  before: OverridableScore<ScoredOverride>;
}

/** Every score given by hand is stored and logged here. The caller holds the members' locks. */
export async function storeOverrides(
  tx: Transaction,
  access: ProblemAccess,
  problem: Problem,
  overrides: NewOverride[],
  reason: string,
): Promise<void> {
  const { assigned, member, now } = access;
  const shared = { problemId: assigned.id, authorId: member.id, reason, createdAt: now };
  await tx.override.createMany({
    data: overrides.map(({ subject, part, credit, isFloor }) => ({
      ...shared,
      memberId: subject.id,
      part,
      credit,
      isFloor,
    })),
  });

  const lines = overrides.map((override) => {
    const { subject, part, before } = override;
    const after = { ...before, earned: earnedWith(override, before) };
    const change = `from ${formatScore(before)} to ${formatScore(after)}`;
    const what = describePart(access, problem, part);
    return {
      subjectId: subject.id,
      summary: `Changed ${subject.name}'s score on ${what} ${change}: ${reason}`,
    };
  });
  await logEach(tx, access, lines);
}

export function describePart(
  { assignment }: ProblemAccess,
  problem: Problem,
  part: string | null,
): string {
  const label = problem.parts.find(({ id }) => id === part)?.label ?? "whole problem";
  return `${assignment.title}, “${problem.template.title}” (${label})`;
}

/**
 * The subject's score, unless it has more overrides than the `seen` that the author had in front
 * of them. The caller holds the subject's lock.
 */
export async function scoreAsSeen(
  tx: Transaction,
  access: ProblemAccess & MemberAccess,
  problem: Problem,
  seen: number,
): Promise<ProblemScore> {
  const { assigned, subject } = access;
  const overrides = await overridesOf(tx, assigned.id, subject.id);
  if (overrides.length !== seen) {
    const who = overrides.at(-1)?.author.name ?? "Someone";
    throw new RefusedError(`${who} has just changed this score. Reload to see their change.`);
  }
  return scoreWork(access, problem, await roundsOf(tx, access, subject), overrides);
}

// A part worth 10/6 is shown as 1.67, and typing that means full marks.
export function creditFor(points: number, { possible }: Pick<Score, "possible">): number {
  const shownMaximum = Number(formatPoints(possible));
  // Nothing could be stored that would still be meant once it has points again.
  if (shownMaximum === 0) throw new InputError({ points: "This is worth no points at present." });
  if (points > shownMaximum) {
    throw new InputError({ points: `Enter a number from 0 to ${shownMaximum}.` });
  }
  return points === shownMaximum ? 1 : points / possible;
}
