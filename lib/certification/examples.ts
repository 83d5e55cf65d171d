import { GivenError, solve, valueOf } from "@/lib/problem";
import type { Example, PrintedAnswer, Problem } from "@/lib/problem";
import { describeTolerance, formatQuantity, parseUnit, withinTolerance } from "@/lib/quantity";
import { report, type Check } from "./check";

/** A printed zero has no last figure, so it is met by what is only floating-point dust in SI. */
const DUST = 1e-12;

export function checkExamples(problem: Problem): Check {
  const { examples } = problem;
  if (examples.length === 0) return report("examples", 0, "No worked example is pinned", null);
  const misses = examples.flatMap((example) => findMiss(problem, example) ?? []);
  const met = examples.length - misses.length;
  const finding = `${met} of ${examples.length} worked examples are met (all must be)`;
  return report("examples", met, finding, misses[0] ?? null);
}

/** Names the earliest step that misses, since the later ones may only follow from it. */
function findMiss(problem: Problem, { title, shown, answers }: Example): string | undefined {
  try {
    const values = solve(problem, shown);
    const missed = problem.steps
      .flatMap((step) => answers.filter((answer) => answer.step === step))
      .find((answer) => !isMet(answer, valueOf(values, answer.step.name)));
    return missed && `${title}: ${describeMiss(missed, valueOf(values, missed.step.name))}`;
  } catch (error) {
    if (!(error instanceof GivenError)) throw error;
    return `${title}: ${error.message}`;
  }
}

function isMet({ value, tolerance, unitFactor }: PrintedAnswer, worked: number): boolean {
  if (value === 0 && tolerance.kind !== "absolute") return Math.abs(worked) < DUST * unitFactor;
  return withinTolerance(worked, value, tolerance, unitFactor);
}

function describeMiss(printed: PrintedAnswer, worked: number): string {
  const { step, text, tolerance, unitFactor } = printed;
  const unit = parseUnit(step.units.us).factor === unitFactor ? step.units.us : step.units.si;
  const figures = tolerance.kind === "figures" ? Math.max(tolerance.figures + 1, 6) : 6;
  return (
    `the steps give ${step.name} = ${formatQuantity(worked, unit, figures)}, but the example ` +
    `has ${text}, to be met ${describeTolerance(tolerance)}. Check the formula and the ` +
    "example's givens. If the book rounded along the way, give the example a tolerance, such as 1%."
  );
}
