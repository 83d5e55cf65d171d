import { type Tolerance, type ValueReading, withinTolerance } from "@/lib/quantity";
import type { Causes } from "./causes";
import type { Lineage } from "./lineage";
import { roundingOf } from "./precision";
import type { Working, Written } from "./working";

// A looser tolerance must never cost credit. So a condition for carrying may ask that an answer is
// correct or carried, but never that it is wrong.

/** The error of converting units. */
const NOISE = 1e-13;

/** An answer, with its tolerance and all that depends on it. */
export interface Answer extends Written {
  tolerance: Tolerance;
  /** The size in SI of the part's own unit. */
  unitFactor: number;
  isCorrect: boolean;
  /** False until the answer has been marked. */
  isCarried: boolean;
  /** Worked out when it is first wanted. */
  isRealWork: boolean | null;
}

/** A student's sheet as far as it has been marked. */
export interface Sheet extends Working<Answer> {
  causes: Causes;
}

export function answerTo(
  { bench, units }: Sheet,
  lineage: Lineage,
  typed: ValueReading,
  tolerance: Tolerance,
): Answer {
  const { slot, factors } = lineage.own;
  const reference = bench.exact(slot);
  const rounding = roundingOf(typed);
  const unitFactor = factors[units];
  return {
    lineage,
    slot,
    typed,
    rounding,
    reference,
    isExact: Math.abs(typed.value - reference) <= rounding + NOISE * Math.abs(reference),
    tolerance,
    unitFactor,
    isCorrect: withinTolerance(typed.value, reference, tolerance, unitFactor),
    isCarried: false,
    isRealWork: null,
  };
}

export function isEarned({ isCorrect, isCarried }: Answer): boolean {
  return isCorrect || isCarried;
}
