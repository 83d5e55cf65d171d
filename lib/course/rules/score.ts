import type { Answer, Override } from "@/lib/db/client";

export interface ScorePolicy {
  parts: string[];
  points: number;
  carriedPercent: number;
}

export type ScoredAnswer = Pick<Answer, "part" | "verdict">;
export type ScoredOverride = Pick<Override, "part" | "credit">;

export interface Score {
  earned: number;
  possible: number;
}

export interface OverridableScore<T> extends Score {
  /** What it would be without the override. */
  automatic: number;
  override: T | null;
}

export interface ProblemScore<T = ScoredOverride> extends OverridableScore<T> {
  parts: Map<string, OverridableScore<T>>;
}

/**
 * The parts share a problem's points equally, and each earns its best answer's credit. An override
 * replaces the score of its part, or of the whole problem. `overrides` come oldest first.
 */
export function scoreProblem<T extends ScoredOverride>(
  policy: ScorePolicy,
  answers: ScoredAnswer[],
  overrides: T[],
): ProblemScore<T> {
  const share = policy.points / policy.parts.length;
  const parts = new Map<string, OverridableScore<T>>();
  for (const part of policy.parts) {
    const credits = answers
      .filter((answer) => answer.part === part)
      .map((answer) => creditOf(answer, policy));
    parts.set(part, overridden(share * Math.max(0, ...credits), share, part, overrides));
  }
  const { earned } = totalOf([...parts.values()]);
  return { ...overridden(earned, policy.points, null, overrides), parts };
}

function creditOf({ verdict }: ScoredAnswer, policy: ScorePolicy): number {
  if (verdict === "correct") return 1;
  return verdict === "carried" ? policy.carriedPercent / 100 : 0;
}

function overridden<T extends ScoredOverride>(
  automatic: number,
  possible: number,
  part: string | null,
  overrides: T[],
): OverridableScore<T> {
  const latest = overrides.findLast((override) => override.part === part);
  if (!latest || latest.credit === null) {
    return { earned: automatic, possible, automatic, override: null };
  }
  return { earned: latest.credit * possible, possible, automatic, override: latest };
}

export function totalOf(scores: Score[]): Score {
  return {
    earned: scores.reduce((sum, score) => sum + score.earned, 0),
    possible: scores.reduce((sum, score) => sum + score.possible, 0),
  };
}

const ROUNDING_DUST = 1e-9;

/** Two decimals at most. */
export function formatPoints(points: number): string {
  return String(Math.round(points * 100 + ROUNDING_DUST) / 100);
}

/** Never rounds up to full marks. Screens and exports both print through here, so they agree. */
export function formatEarned({ earned, possible }: Score): string {
  const text = formatPoints(earned);
  const looksFull = text === formatPoints(possible) && earned < possible - ROUNDING_DUST;
  return looksFull ? formatPoints(Math.max(0, Number(text) - 0.01)) : text;
}

/** Without the sign; empty when nothing can be earned. */
export function formatPercent({ earned, possible }: Score): string {
  return possible === 0 ? "" : formatEarned({ earned: (100 * earned) / possible, possible: 100 });
}

/** "7.5 / 10" */
export function formatScore(score: Score): string {
  return `${formatEarned(score)} / ${formatPoints(score.possible)}`;
}
