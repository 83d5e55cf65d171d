import type { Values } from "@/lib/formula";
import { roundToFigures } from "@/lib/quantity";
import { valueOf, type Formula } from "./problem";

/** The figures that honest work keeps, unless a template asks for more. */
export const USUAL_FIGURES = 4;
const MOST_FIGURES = 12;

export type Line = Pick<Formula, "inputs" | "evaluate"> & { name: string };

/**
 * How many figures to print of each rounded value, so that keying in any printed line gives its
 * printed result. A subtraction of near equals makes its inputs longer, and they lengthen theirs.
 * `factors` has the size of the printed unit of every value that is rounded.
 */
export function chooseFigures(
  steps: readonly Line[],
  values: Values,
  factors: ReadonlyMap<string, number>,
): Map<string, number> {
  const figures = new Map([...factors.keys()].map((name) => [name, USUAL_FIGURES]));

  function printed(name: string, value: number): number {
    const factor = valueOf(factors, name);
    return roundToFigures(value / factor, valueOf(figures, name)) * factor;
  }

  /** The input whose rounding does most harm, or undefined if the line works as printed. */
  function culprit(step: Line): string | undefined {
    const exact = valueOf(values, step.name);
    const rounded = step.inputs.filter((name) => figures.has(name));
    const keyIn = (names: string[]): number => {
      const keyed = new Map(values);
      for (const name of names) keyed.set(name, printed(name, valueOf(values, name)));
      return step.evaluate(keyed);
    };
    if (printed(step.name, keyIn(rounded)) === printed(step.name, exact)) return undefined;
    const harms = rounded
      .filter((name) => valueOf(figures, name) < MOST_FIGURES)
      .map((name) => ({ name, harm: Math.abs(keyIn([name]) - exact) }));
    return harms.toSorted((a, b) => b.harm - a.harm)[0]?.name;
  }

  // Lengthening a value for one line can upset another that shares it, so go round until all hold.
  for (let settled = false; !settled;) {
    settled = true;
    for (const step of steps.toReversed()) {
      for (let name = culprit(step); name; name = culprit(step)) {
        figures.set(name, valueOf(figures, name) + 1);
        settled = false;
      }
    }
  }
  return figures;
}
