import type { Answer, Assignment, Override } from "@/lib/db/client";
import { answersInForce, countedAnswer, type CountingRule } from "./counted";

/** What turns a part's answers into credit. */
export interface CreditPolicy
  extends
    CountingRule,
    Pick<Assignment, "carriedPercent" | "attemptPenaltyPercent" | "latePenaltyPercent"> {}

export interface ScorePolicy extends CreditPolicy {
  parts: string[];
  droppedParts: string[];
  points: number;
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
  answer: ScoredAnswer;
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

function countedBasis(policy: CreditPolicy, part: string, answers: ScoredAnswer[]): Basis | null {
  const inForce = answersInForce(policy, part, answers);
  const credit = (answer: ScoredAnswer): number => creditOf(basisOf(policy, answer, inForce));
  const counted = countedAnswer(policy, part, inForce, credit);
  return counted && basisOf(policy, counted, inForce);
}

/** The share of a part's points that its answers earn, from 0 to 1. */
export function creditFor(policy: CreditPolicy, part: string, answers: ScoredAnswer[]): number {
  const basis = countedBasis(policy, part, answers);
  return basis ? creditOf(basis) : 0;
}

function attemptOf(answer: ScoredAnswer, inForce: ScoredAnswer[]): number {
  let used = 0;
  for (const other of inForce) {
    if (other.usedAttempt && other.round === answer.round) used++;
    if (other === answer) break;
  }
  return Math.max(used, 1);
}

function basisOf(policy: CreditPolicy, answer: ScoredAnswer, inForce: ScoredAnswer[]): Basis {
  const { verdict, daysLate } = answer;
  const attempt = attemptOf(answer, inForce);
  const percents = { correct: 100, carried: policy.carriedPercent, incorrect: 0, invalid: 0 };
  return {
    answer,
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
