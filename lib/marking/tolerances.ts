import type { Part, Problem } from "@/lib/problem";
import { DEFAULT_TOLERANCE, DIMENSIONLESS, type Dimension, type Tolerance } from "@/lib/quantity";
import { describeDimension, memoise, parseTolerance, quote, sameDimension } from "@/lib/quantity";
import type { MarkingOptions } from "./marks";

const readTolerance = memoise(parseTolerance);

function suits(tolerance: Tolerance, dimension: Dimension): boolean {
  return tolerance.kind !== "absolute" || sameDimension(tolerance.unit.dimension, dimension);
}

/** Throws if the text is no tolerance, or an absolute one of another kind of quantity. */
export function toleranceFor(text: string, dimension: Dimension): Tolerance {
  const tolerance = readTolerance(text);
  if (suits(tolerance, dimension)) return tolerance;
  throw new Error(`The tolerance ${quote(text)} does not suit ${describeDimension(dimension)}.`);
}

/** The instructor's for this part, else the template's, else the assignment's, else 1%. */
export function toleranceOf(problem: Problem, part: Part, options: MarkingOptions = {}): Tolerance {
  const { partTolerances, units = problem.defaultUnits } = options;
  const dimension = part.kind === "number" ? part.step.dimension : DIMENSIONLESS;
  const chosen =
    partTolerances && Object.hasOwn(partTolerances, part.id) && partTolerances[part.id];
  const own = chosen || (part.kind === "number" && part.tolerance?.[units]);
  if (own) return toleranceFor(own, dimension);
  const general = options.tolerance ? readTolerance(options.tolerance) : DEFAULT_TOLERANCE;
  return suits(general, dimension) ? general : DEFAULT_TOLERANCE;
}
