import { allowedError } from "@/lib/quantity";
import { POWER_OF_TEN, ROUNDED_EARLY, WRONG_SIGN } from "./general-slips";
import { type Route, sourcesAmong, sourcesOfRoute } from "./routes";
import { type Answer, type Sheet, isEarned } from "./sheet";
import { earlierAnswers, isWorkedFrom, retrace, spreadOf, widestSpread } from "./working";

const SLIPS_OF_THE_PEN = new Set<string | null>([WRONG_SIGN, POWER_OF_TEN, ROUNDED_EARLY]);
/** Figures past the fourth are not held against a student. */
const FINEST_FIT = 1e-4;
const NOISE = 1e-9;

/** The student had a better value than the one typed, or one that is as good. */
function mayBeSetAside(sheet: Sheet, answer: Answer): boolean {
  if (answer.isExact || answer.isCorrect) return true;
  return SLIPS_OF_THE_PEN.has(sheet.causes.of(answer)?.mistake ?? null);
}

/**
 * A student may use a wrong answer in one part and work it afresh, and rightly, for another. To show
 * that there was working at all, an answer that depends on it has earned credit, as have all but two.
 */
function mayBeReworked(sheet: Sheet, { lineage }: Answer, used: Answer[], wrong: Answer): boolean {
  const earlier = earlierAnswers(sheet, lineage);
  const earned = earlier.filter(isEarned);
  return (
    earlier.length - earned.length <= 2 &&
    earned.some((other) => isWorkedFrom(other, wrong)) &&
    sourcesAmong(lineage, [...used, wrong]).includes(wrong)
  );
}

/** How well an answer agrees with where the answers `used` lead. */
function fitOf(sheet: Sheet, answer: Answer, used: Answer[]): "every figure" | "tolerance" | null {
  const { lineage, typed, rounding, tolerance, unitFactor } = answer;
  const value = retrace(sheet, lineage, used);
  const miss = Math.abs(typed.value - value) * (1 - NOISE);
  const allowed = allowedError(value, tolerance, unitFactor);
  // A difference of two answers has no singularity, and rounding can take it to zero.
  const widest = lineage.restates ? Infinity : widestSpread(value);
  if (!Number.isFinite(value) || miss > allowed + widest) return null;

  const spread = Math.min(spreadOf(sheet, lineage, value, used), widest);
  const lastFigure = Math.max(rounding, FINEST_FIT * Math.abs(value));
  if (miss <= spread + Math.min(lastFigure, allowed)) return "every figure";
  // Rough arithmetic and hidden figures are independent errors, so they add as such.
  return miss <= Math.hypot(allowed, spread) ? "tolerance" : null;
}

/** The answers that this one follows from by a route. Empty if it did not come that way. */
export function followedFrom(sheet: Sheet, answer: Answer, route: Route<Answer>): Answer[] {
  const fit = fitOf(sheet, answer, route.used);
  if (fit === null) return [];
  const sources = sourcesOfRoute(sheet, answer.lineage, route);
  const [wrong, another] = route.setAside.filter((other) => !mayBeSetAside(sheet, other));
  if (another || (wrong && !mayBeReworked(sheet, answer, route.used, wrong))) return [];
  // Each further route is one more chance for a guess, so the unlikely ones must fit every figure.
  const isUnlikely = wrong !== undefined || sources.every(({ isExact }) => isExact);
  return isUnlikely && fit !== "every figure" ? [] : sources;
}
