// Where the last answer counts, a new one can earn less than the one that it replaces.
import { formatPoints } from "@/lib/course/rules/score-text";
import type { WorksheetPart } from "@/lib/course/work/progress";

const ROUNDING_DUST = 1e-9;

export function isAtStake({ stakes }: WorksheetPart): boolean {
  return stakes !== null && stakes.atRisk > 0;
}

/** What to ask before submitting these parts, if even right answers would lower the score. */
export function lossWarning(parts: WorksheetPart[]): string | null {
  const losing = parts.flatMap(({ label, stakes }) => {
    if (!stakes || stakes.ifRight >= stakes.atRisk - ROUNDING_DUST) return [];
    const [now, then] = [formatPoints(stakes.atRisk), formatPoints(stakes.ifRight)];
    return `${label}: from ${now} to at most ${then}`;
  });
  if (losing.length === 0) return null;
  const cause =
    "Your last answer counts, with its penalties. Even if right, this lowers your points for:";
  return [cause, "", ...losing, "", "Submit anyway?"].join("\n");
}
