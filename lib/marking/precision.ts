import { type ValueReading, roundToFigures, tenTo } from "@/lib/quantity";

/** Fewer figures than this are taken at face value: "0.4" is 0.400, not anything near 0.4. */
const FEWEST_FIGURES = 3;

/** The figures that were typed, less any trailing zeros: 1 for "0.400" and for "200". */
export function figuresNeeded({ value, unitFactor, figures }: ValueReading): number {
  const number = value / unitFactor;
  let needed = 1;
  while (needed < figures && Math.abs(roundToFigures(number, needed) / number - 1) > 1e-13)
    needed++;
  return needed;
}

/** How far the value in the student's calculator may lie from the one typed, in SI. */
export function roundingOf(typed: ValueReading): number {
  if (typed.value === 0) return 0;
  const wholeDigits = Math.floor(Math.log10(Math.abs(typed.value / typed.unitFactor)) + 1e-12) + 1;
  // The zeros that end a whole number, as in 16100 rpm, may only be holding places.
  const figures = typed.figures === wholeDigits ? figuresNeeded(typed) : typed.figures;
  return 0.5 * tenTo(wholeDigits - Math.max(figures, FEWEST_FIGURES)) * typed.unitFactor;
}
