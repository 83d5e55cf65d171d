import type { ValueReading } from "@/lib/quantity";
import { GENERAL_SLIPS, NEAR_MISS, NEAR_MISS_HINT, ROUNDED_EARLY } from "./general-slips";
import { type Suspect, isNearMiss } from "./general-slips";
import { type Judgement, incorrect } from "./marks";
import { roundingOf } from "./precision";

/** A slip fits to the last figure typed, or after careful arithmetic, or after rough arithmetic. */
const EXACT = 1e-9;
const CAREFUL = 0.002;
const ROUGH = 0.01;

function fits(suspect: Suspect, value: number, rounding: number, slack: number): boolean {
  // Some rounding or other lies roughly near almost any value.
  if (slack === ROUGH && suspect.id === ROUNDED_EARLY) return false;
  const miss = Math.abs(value - suspect.value);
  const isCloserThanWithout = miss < Math.abs(value - suspect.without);
  return isCloserThanWithout && miss <= rounding + suspect.spread + slack * Math.abs(suspect.value);
}

/** False if `fittingSlip` is sure to pass the suspect over. */
export function mayFit(suspect: Suspect, value: number, rounding: number): boolean {
  return fits(suspect, value, rounding, suspect.id === ROUNDED_EARLY ? CAREFUL : ROUGH);
}

/** A template may word a general slip for its own subject. That is one slip, not two. */
function isReworded(suspect: Suspect, others: Suspect[]): boolean {
  return (
    GENERAL_SLIPS.has(suspect.id) &&
    others.some(
      ({ id, value }) => !GENERAL_SLIPS.has(id) && Math.abs(value / suspect.value - 1) < EXACT,
    )
  );
}

/** Names the one slip that fits a value best, or none if two fit as well. Null if none fits. */
export function fittingSlip(typed: ValueReading, suspects: Suspect[]): Judgement | null {
  if (typed.value === 0 || suspects.length === 0) return null;
  const rounding = roundingOf(typed);
  for (const slack of [EXACT, CAREFUL, ROUGH]) {
    const fitting = suspects.filter((suspect) => fits(suspect, typed.value, rounding, slack));
    const [first, ...others] = fitting.filter((suspect) => !isReworded(suspect, fitting));
    if (!first) continue;
    return others.every(({ id }) => id === first.id)
      ? incorrect(first.id, first.hint)
      : incorrect(null);
  }
  return null;
}

/** A wrong value that no slip fits. */
export function unexplained(typed: ValueReading, reference: number, allowed: number): Judgement {
  const isNear = typed.value !== 0 && isNearMiss(typed.value, reference, allowed);
  return isNear ? incorrect(NEAR_MISS, NEAR_MISS_HINT) : incorrect(null);
}

export function diagnose(
  typed: ValueReading,
  suspects: Suspect[],
  reference: number,
  allowed: number,
): Judgement {
  return fittingSlip(typed, suspects) ?? unexplained(typed, reference, allowed);
}
