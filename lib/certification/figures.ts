import { findUnshowable, messageOf, sketchDrawings, valueOf } from "@/lib/problem";
import type { Draw, Problem, Try } from "@/lib/problem";
import { quoteGivens, report, type Check, type Sample } from "./check";

/** Drawn in full besides the extremes, since laying out every variant would take too long. */
const ORDINARY_FIGURES = 10;

type Numbers = Pick<Draw, "variant" | "values">;

/** Works out the drawings' formulas for every variant, and makes the whole page for some. */
export function checkFigure(sample: Sample, nearEnds: readonly Try[]): Check {
  const { problem, draws } = sample;
  if (!problem.template.figure && !problem.template.plots) {
    return report("figure", 0, "There is no figure to draw", null);
  }
  const inFull = new Set<Numbers>([...extremesOf(sample), ...draws.slice(0, ORDINARY_FIGURES)]);
  const tried = [...draws, ...nearEnds.filter(({ fault }) => !fault)];
  const faults = tried.flatMap((numbers) => {
    const message = inFull.has(numbers)
      ? findUnshowable(problem, numbers.variant)?.message
      : findUnsketchable(problem, numbers);
    return message ? `${message} Correct the drawing, or rule out ${quoteGivens(numbers)}.` : [];
  });
  const drawn = tried.length - faults.length;
  const finding = `The figure draws for ${drawn} of ${tried.length} variants, the extremes among them`;
  return report("figure", drawn, finding, faults[0] ?? null);
}

function findUnsketchable(problem: Problem, { variant, values }: Numbers): string | undefined {
  try {
    sketchDrawings(problem, variant, values);
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

/** The variants in which some given or step is at its smallest or its largest. */
function extremesOf({ problem, draws }: Sample): Draw[] {
  return [...problem.givens, ...problem.steps].flatMap(({ name }) => {
    const sorted = draws.toSorted((a, b) => valueOf(a.values, name) - valueOf(b.values, name));
    return [...sorted.slice(0, 1), ...sorted.slice(-1)];
  });
}
