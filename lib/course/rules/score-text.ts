import type { Score } from "./score";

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
