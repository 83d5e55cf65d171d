import seedrandom from "seedrandom";
import type { Values } from "@/lib/formula";
import { messageOf, TemplateError, type Fault } from "./faults";
import { drawFigure, drawPlots } from "./figure";
import { LIMITS } from "./limits";
import type { Problem, UnitSystem, Variant } from "./problem";
import { workSolution } from "./solution";
import { writeStatement } from "./statement";
import { drawRows, tryNumbers, type Try } from "./try-numbers";

/** Rows are kept for some tries, so that a material which often breaks a rule is not rare. */
const TRIES_PER_ROW = 20;

/** All that is made from a variant's numbers, under the field that its author would correct. */
const PRODUCTS: Record<string, (problem: Problem, variant: Variant) => unknown> = {
  statement: writeStatement,
  steps: workSolution,
  figure: drawFigure,
  plots: drawPlots,
};

export interface Draw {
  variant: Variant;
  /** The givens, hidden columns and steps, in SI. */
  values: Values;
  /** Why each earlier try was turned down. */
  rejections: Fault[];
}

/**
 * The same problem, seed and units always give the same variant. It is sound, and its statement,
 * solution, figure and plots have each been made once. Throws a TemplateError if the tries run out.
 */
export function drawVariant(
  problem: Problem,
  seed: string,
  units: UnitSystem = problem.defaultUnits,
): Variant {
  const draws = soundDraws(problem, seed, units);
  const faults: Fault[] = [];
  while (faults.length < LIMITS.showings) {
    const { variant } = draws.next().value;
    const fault = findUnshowable(problem, variant);
    if (!fault) return variant;
    faults.push(fault);
  }
  throw new TemplateError([commonest(faults)]);
}

/** A seed's first sound numbers, for examining. Nothing is drawn, so nobody may be given them. */
export function drawWithRecord(
  problem: Problem,
  seed: string,
  units: UnitSystem = problem.defaultUnits,
): Draw {
  return soundDraws(problem, seed, units).next().value;
}

/** Tries that crowd towards the ends of the ranges, where an even sample seldom goes. */
export function tryNearEnds(problem: Problem, units: UnitSystem, count: number): Try[] {
  const even = seedrandom(`ends\0${problem.template.id}`);
  function nearEnds(): number {
    const depth = even() ** 4 / 2;
    return even() < 0.5 ? depth : 1 - Math.max(depth, Number.EPSILON);
  }
  return Array.from({ length: count }, () =>
    tryNumbers(problem, drawRows(problem, even), units, nearEnds),
  );
}

/** The first thing that cannot be made from these numbers. */
export function findUnshowable(problem: Problem, variant: Variant): Fault | undefined {
  for (const [path, make] of Object.entries(PRODUCTS)) {
    try {
      make(problem, variant);
    } catch (error) {
      return { path, message: messageOf(error) };
    }
  }
  return undefined;
}

/** Throws a TemplateError that names the commonest obstacle once the tries run out. */
function* soundDraws(problem: Problem, seed: string, units: UnitSystem): Generator<Draw, never> {
  const { id } = problem.template;
  if (!problem.unitSystems.includes(units)) throw new Error(`${id} has no US units.`);
  const random = seedrandom(`${seed}\0${id}`);
  let rows = drawRows(problem, random);
  const rejections: Fault[] = [];
  for (let tries = 1; rejections.length < LIMITS.draws; tries++) {
    const { variant, values, fault } = tryNumbers(problem, rows, units, random);
    if (fault) rejections.push(fault);
    else yield { variant, values, rejections };
    if (tries % TRIES_PER_ROW === 0) rows = drawRows(problem, random);
  }
  const { path, message } = commonest(rejections);
  throw new TemplateError([
    { path, message: `No sound variant came up in ${LIMITS.draws} draws. Most often: ${message}` },
  ]);
}

export function commonest(faults: readonly Fault[]): Fault {
  const counts = new Map<string, number>();
  let leader: Fault = { path: "", message: "" };
  for (const fault of faults) {
    const count = (counts.get(fault.path) ?? 0) + 1;
    counts.set(fault.path, count);
    if (count > (counts.get(leader.path) ?? 0)) leader = fault;
  }
  return leader;
}
