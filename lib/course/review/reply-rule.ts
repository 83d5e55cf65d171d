import type { OverridableScore } from "../rules/score";
import { formatEarned, formatPoints } from "../rules/score-text";

// What the points of a reply may do to a score. The form and the service both go by this.

type Standing = OverridableScore<unknown>;

/** Points are for the part, unless the whole problem's score is set and so no part's counts. */
export function scoreAtStake<T extends Standing>(whole: T, part: T): T {
  return whole.override ? whole : part;
}

/** Null if the points take nothing away. Otherwise the reply must be sent with this as `lowers`. */
export function loweringOf(points: number, score: Standing): string | null {
  const earned = formatEarned(score);
  return points < Number(earned) ? `from ${earned} to ${formatPoints(points)}` : null;
}

/** Points are a minimum that a better answer can pass, unless the answers pass it already. */
export function isMinimum(points: number, { automatic, possible }: Standing): boolean {
  return points >= Number(formatEarned({ earned: automatic, possible }));
}

/** Points that repeat an override leave it as it is. */
export function repeatsOverride(points: number, score: Standing): boolean {
  return score.override !== null && points === Number(formatEarned(score));
}
