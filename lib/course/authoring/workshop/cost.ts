import { markSheet } from "@/lib/marking";
import { drawVariant, partUnit, TemplateError } from "@/lib/problem";
import type { Problem, UnitSystem } from "@/lib/problem";
import { typesetParts, typesetProblem, typesetSolution } from "@/lib/typeset/problem";

// A published problem is typeset and marked on the request thread, once for every student's visit.

const MOST_MEGABYTES = 2;
const MOST_MILLISECONDS = 250;
const SAMPLES = 4;
const TRIES = 5;

function refuse(message: string): never {
  const advice = "Shorten the text, use fewer steps and slips, or simplify the figure.";
  throw new TemplateError([{ path: "", message: `${message} ${advice}` }]);
}

export function requireModestSize(typeset: unknown): void {
  if (JSON.stringify(typeset).length <= MOST_MEGABYTES * 1e6) return;
  refuse(`Once typeset, the problem and its solution take over ${MOST_MEGABYTES} MB.`);
}

/** Throws a TemplateError if serving one student would hold up the others. */
export function requireModestCost(problem: Problem, milliseconds = MOST_MILLISECONDS): void {
  for (const units of problem.unitSystems) {
    for (let sample = 1; sample <= SAMPLES; sample++) {
      if (isEverWithin(milliseconds, () => serve(problem, `cost-${sample}`, units))) continue;
      refuse(`Showing and marking one variant takes over ${milliseconds} ms.`);
    }
  }
}

/** Any one try will do, so that a busy server is not blamed on the problem. */
function isEverWithin(milliseconds: number, work: () => void): boolean {
  for (let tries = 0; tries < TRIES; tries++) {
    const start = performance.now();
    work();
    if (performance.now() - start < milliseconds) return true;
  }
  return false;
}

function serve(problem: Problem, seed: string, units: UnitSystem): void {
  const variant = drawVariant(problem, seed, units);
  requireModestSize([
    typesetProblem(problem, variant, "."),
    typesetParts(problem),
    typesetSolution(problem, variant, "."),
  ]);
  // Wrong answers cost the most, since every slip is tried on them.
  const wrong = problem.parts.map((part) => [part.id, `1.2345 ${partUnit(part, units)}`]);
  markSheet(problem, variant.shown, Object.fromEntries(wrong), { units });
}
