import type { Answer, Assignment, Override } from "@/lib/db/client";

export interface ScorePolicy extends Pick<
  Assignment,
  "carriedPercent" | "counted" | "attemptPenaltyPercent" | "latePenaltyPercent"
> {
  parts: string[];
  droppedParts: string[];
  points: number;
  /** A correct answer closes its part, so any that a regrade leaves after it do not count. */
  correctCloses: boolean;
}

export interface ScoredAnswer extends Pick<Answer, "part" | "verdict" | "usedAttempt"> {
  /** New numbers start the count of attempts again. */
  round: number;
  daysLate: number;
}

export type ScoredOverride = Pick<Override, "part" | "credit" | "isFloor">;

export interface Score {
  earned: number;
  possible: number;
}

/** How the answer that counts earned its credit: three percentages, multiplied. */
export interface Basis {
  attempt: number;
  daysLate: number;
  verdictPercent: number;
  attemptPercent: number;
  latePercent: number;
}

export interface OverridableScore<T> extends Score {
  /** What it would be without the override. */
  automatic: number;
  override: T | null;
}

export interface PartScore<T> extends OverridableScore<T> {
  basis: Basis | null;
  isDropped: boolean;
}

export interface ProblemScore<T = ScoredOverride> extends OverridableScore<T> {
  parts: Map<string, PartScore<T>>;
}

/**
 * The parts that are not dropped share a problem's points equally, and each earns the credit of its
 * best or its last answer. An override replaces the score of its part, or of the whole problem,
 * unless it is a floor that the answers reach. Answers and overrides come oldest first.
 */
export function scoreProblem<T extends ScoredOverride>(
  policy: ScorePolicy,
  answers: ScoredAnswer[],
  overrides: T[],
): ProblemScore<T> {
  const kept = policy.parts.filter((part) => !policy.droppedParts.includes(part));
  const parts = new Map<string, PartScore<T>>();
  for (const part of policy.parts) {
    const isDropped = !kept.includes(part);
    const share = isDropped ? 0 : policy.points / kept.length;
    const basis = countedBasis(policy, part, answers);
    const automatic = basis ? share * creditOf(basis) : 0;
    // No spread here or below: on Node 20 it costs more than all the rest of a class's scoring.
    const { earned, override } = overridden(automatic, share, part, overrides);
    parts.set(part, { earned, possible: share, automatic, override, basis, isDropped });
  }
  const automatic = totalOf([...parts.values()]).earned;
  const { earned, override } = overridden(automatic, policy.points, null, overrides);
  return { earned, possible: policy.points, automatic, override, parts };
}

function countedBasis(policy: ScorePolicy, part: string, answers: ScoredAnswer[]): Basis | null {
  let counted: Basis | null = null;
  let attempt = 0;
  let round = 0;
  let closedRound: number | null = null;
  for (const answer of answers) {
    if (answer.part !== part || answer.verdict === "invalid") continue;
    if (answer.round === closedRound) continue;
    if (policy.correctCloses && answer.verdict === "correct") closedRound = answer.round;
    if (answer.round !== round) attempt = 0;
    round = answer.round;
    if (answer.usedAttempt) attempt++;
    const basis = basisOf(policy, answer, Math.max(attempt, 1));
    if (!counted || policy.counted === "last" || creditOf(basis) > creditOf(counted))
      counted = basis;
  }
  return counted;
}

function basisOf(policy: ScorePolicy, { verdict, daysLate }: ScoredAnswer, attempt: number): Basis {
  const percents = { correct: 100, carried: policy.carriedPercent, incorrect: 0, invalid: 0 };
  return {
    attempt,
    daysLate,
    verdictPercent: percents[verdict],
    attemptPercent: Math.max(0, 100 - policy.attemptPenaltyPercent * (attempt - 1)),
    latePercent: Math.max(0, 100 - policy.latePenaltyPercent * daysLate),
  };
}

function creditOf({ verdictPercent, attemptPercent, latePercent }: Basis): number {
  return (verdictPercent * attemptPercent * latePercent) / 100 ** 3;
}

function overridden<T extends ScoredOverride>(
  automatic: number,
  possible: number,
  part: string | null,
  overrides: T[],
): Pick<OverridableScore<T>, "earned" | "override"> {
  const latest = overrides.findLast((override) => override.part === part);
  if (!latest || latest.credit === null) return { earned: automatic, override: null };
  const earned = earnedWith(latest, { automatic, possible });
  return { earned, override: latest.isFloor && earned === automatic ? null : latest };
}

export function earnedWith(
  { credit, isFloor }: ScoredOverride,
  { automatic, possible }: { automatic: number; possible: number },
): number {
  if (credit === null) return automatic;
  return isFloor ? Math.max(automatic, credit * possible) : credit * possible;
}

export function totalOf(scores: Score[]): Score {
  return {
    earned: scores.reduce((sum, score) => sum + score.earned, 0),
    possible: scores.reduce((sum, score) => sum + score.possible, 0),
  };
}
