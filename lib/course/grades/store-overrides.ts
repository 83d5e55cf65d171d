import { z } from "zod";
import type { Member, Transaction } from "@/lib/db/client";
import type { Problem } from "@/lib/problem";
import { ConflictError, InputError } from "@/lib/service/errors";
import { blankOr, parseInput, typedNumber } from "@/lib/service/input";
import type { MemberAccess, ProblemAccess } from "../access";
import { logEach } from "../log";
import { overrideEvents } from "../review/score-history";
import type { OverridableScore, ProblemScore, Score, ScoredOverride } from "../rules/score";
import { earnedWith } from "../rules/score";
import { formatPoints, formatScore } from "../rules/score-text";
import { overridesOf, roundsOf } from "../work/stored-work";
import { scoreWork } from "./scores";

export interface NewOverride extends ScoredOverride {
  subject: Member;
  /** The score of its part, or of the whole problem, that it replaces. */
  before: OverridableScore<ScoredOverride>;
  /** The slip that it settles, if it does. */
  slip?: string;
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
    data: overrides.map((override) => ({
      ...shared,
      memberId: override.subject.id,
      part: override.part,
      credit: override.credit,
      isFloor: override.isFloor,
      slip: override.slip,
      earnedBefore: override.before.earned,
      earnedAfter: earnedWith(override, override.before),
      possible: override.before.possible,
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
  const rounds = await roundsOf(tx, access, subject);
  if (overrides.length === seen) return scoreWork(access, problem, rounds, overrides);

  const unseen = overrideEvents(access, { memberId: subject.id, problem, rounds, overrides })
    .slice(Math.max(0, seen))
    .map(
      ({ author, label, outcome, reason }) =>
        `${author} has just changed this score (${label}. ${outcome}): “${reason}”`,
    );
  const what = unseen.join(" ") || "This score is not as your page showed it.";
  throw new ConflictError(
    { seen: String(overrides.length) },
    `Nothing was saved. ${what} If yours still holds, send it again.`,
  );
}

/** Null for an empty field. A part worth 10/6 is shown as 1.67, and that is its maximum. */
export function readPoints(text: string, { possible }: Pick<Score, "possible">): number | null {
  const max = Number(formatPoints(possible));
  // Nothing could be stored that would still be meant once it has points again.
  if (max === 0 && text.trim() !== "") {
    throw new InputError({ points: "This is worth no points at present." });
  }
  const schema = z.object({ points: blankOr(typedNumber({ min: 0, max })) });
  return parseInput(schema, { points: text }).points;
}

/** The maximum as it is shown means full marks. */
export function creditFor(points: number, { possible }: Pick<Score, "possible">): number {
  return points === Number(formatPoints(possible)) ? 1 : points / possible;
}
