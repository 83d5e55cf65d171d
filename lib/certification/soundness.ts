import { drawFigure, drawPlots, inDomain, messageOf, solve, valueOf } from "@/lib/problem";
import type { Draw, Problem } from "@/lib/problem";
import { quoteGivens, report, type Check, type Sample } from "./check";

/** Drawn besides the extremes, since drawing every variant would take too long. */
const ORDINARY_FIGURES = 10;

/** A template whose dimensions disagree does not compile, so this only counts what was checked. */
export function checkDimensions({ steps, possible, sound, slips }: Problem): Check {
  const rules = possible.length + sound.length;
  const finding = `Dimensions agree in every step (${steps.length}), rule (${rules}) and slip (${slips.length})`;
  return report("dimensions", steps.length + rules + slips.length, finding, null);
}

/** Solves each variant afresh from the text that a student sees, and tests every rule again. */
export function checkSound({ problem, draws }: Sample): Check {
  const faults = draws.flatMap((draw) => {
    const fault = findFault(problem, draw);
    return fault ? [`With ${quoteGivens(draw)}: ${fault}`] : [];
  });
  const sound = draws.length - faults.length;
  const finding = `${sound} of ${draws.length} variants are sound (all must be)`;
  return report("sound", sound, finding, faults[0] ?? null);
}

function findFault(problem: Problem, draw: Draw): string | undefined {
  try {
    const values = new Map([...draw.values, ...solve(problem, draw.variant.shown)]);
    const rule = problem.sound.find(({ holds }) => !holds(values));
    if (rule) return `${rule.text} does not hold.`;
    const step = problem.steps.find(({ name, domain }) => !inDomain(valueOf(values, name), domain));
    return step && `${step.name} is not ${step.domain}.`;
  } catch (error) {
    return messageOf(error);
  }
}

/** The variants in which some given or step is at its smallest or its largest. */
function extremesOf({ problem, draws }: Sample): Draw[] {
  const extremes = [...problem.givens, ...problem.steps].flatMap(({ name }) => {
    const sorted = draws.toSorted((a, b) => valueOf(a.values, name) - valueOf(b.values, name));
    return [...sorted.slice(0, 1), ...sorted.slice(-1)];
  });
  return [...new Set(extremes)];
}

export function checkFigure(sample: Sample): Check {
  const { problem, draws } = sample;
  if (!problem.template.figure && !problem.template.plots) {
    return report("figure", 0, "There is no figure to draw", null);
  }
  const tried = new Set([...extremesOf(sample), ...draws.slice(0, ORDINARY_FIGURES)]);
  const faults = [...tried].flatMap((draw) => {
    try {
      drawFigure(problem, draw.variant);
      drawPlots(problem, draw.variant);
      return [];
    } catch (error) {
      return [`${messageOf(error)} Correct the drawing, or rule out ${quoteGivens(draw)}.`];
    }
  });
  const drawn = tried.size - faults.length;
  const finding = `The figure draws for ${drawn} of ${tried.size} variants, the extremes among them`;
  return report("figure", drawn, finding, faults[0] ?? null);
}
