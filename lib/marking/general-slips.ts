import { type ValueReading, roundToFigures, tenTo } from "@/lib/quantity";
import { figuresNeeded } from "./precision";

/** A value that the student could have reached, give or take the rounding of what it came from. */
export interface Estimate {
  value: number;
  spread: number;
}

/** A slip, and the value it leads to. */
export interface Suspect extends Estimate {
  id: string;
  hint: string;
  /** The value that the same working gives without the slip. */
  without: number;
}

export const WRONG_SIGN = "wrong-sign";
export const POWER_OF_TEN = "power-of-ten";
export const NEAR_MISS = "near-miss";
export const ROUNDED_EARLY = "rounded-too-early";

/** The slips that any part can have: titles by id. */
export const GENERAL_SLIPS: ReadonlyMap<string, string> = new Map([
  [WRONG_SIGN, "Wrong sign"],
  [POWER_OF_TEN, "Out by a power of ten"],
  [NEAR_MISS, "Near miss"],
  [ROUNDED_EARLY, "Rounded too early"],
]);

export const SIGN_HINT = "Check the sign against the convention in the question.";
export const NEAR_MISS_HINT =
  "It is close, but outside the tolerance. Check your arithmetic, and keep more figures as you work.";
const POWER_HINT = "It is out by a power of ten. Check your units and their prefixes.";
const LARGEST_POWER = 15;

/** The slips that need only the right value: its sign, its power of ten and its own rounding. */
export function generalSuspects(typed: ValueReading, right: Estimate, name: string): Suspect[] {
  const without = right.value;
  const suspects = [
    { id: WRONG_SIGN, hint: SIGN_HINT, value: -without, spread: right.spread, without },
  ];

  const power = Math.round(Math.log10(typed.value / without));
  if (power !== 0 && Math.abs(power) <= LARGEST_POWER) {
    const [value, spread] = [without * tenTo(power), right.spread * tenTo(power)];
    suspects.push({ id: POWER_OF_TEN, hint: POWER_HINT, value, spread, without });
  }

  const value = roundToFigures(without / typed.unitFactor, figuresNeeded(typed)) * typed.unitFactor;
  const hint = `It has been rounded too far. Keep more figures in ${name}, and in all that leads to it.`;
  suspects.push({ id: ROUNDED_EARLY, hint, value, spread: 0, without });
  return suspects;
}

/** Within four tolerances and 4%, or, where the tolerance is wide, half as far again. */
export function isNearMiss(value: number, reference: number, allowed: number): boolean {
  const reach = Math.max(Math.min(4 * allowed, 0.04 * Math.abs(reference)), 1.5 * allowed);
  return Math.abs(value - reference) <= reach;
}
