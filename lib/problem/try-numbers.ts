import type { Values } from "@/lib/formula";
import { parseTolerance } from "@/lib/quantity";
import { withExactZeros } from "./exact-zeros";
import type { Fault } from "./faults";
import { LIMITS } from "./limits";
import { inDomain, valueOf } from "./problem";
import type { Cell, Given, NumberPart, Problem, Row, Step, UnitSystem, Variant } from "./problem";
import { withoutDust, writeShown } from "./shown";
import { evaluateSteps } from "./solve";

export type Random = () => number;

/** One try at a variant. */
export interface Try {
  variant: Variant;
  /** The givens, hidden columns and steps, in SI. */
  values: Values;
  /** Why these numbers may not be set. */
  fault?: Fault & {
    /** A step has no value, and no rule of the author's leaves these numbers out. */
    isUnforeseen?: boolean;
  };
}

/** Lets the end of a range count as a multiple of its step, whatever floating point makes of it. */
const SLACK = 1e-9;

const LOST_ADVICE = "Look for a division by zero, or a root or logarithm of a negative number.";

export function tryNumbers(
  problem: Problem,
  rows: ReadonlyMap<string, Row>,
  units: UnitSystem,
  random: Random,
): Try {
  const values = new Map<string, number>();
  const shown: Record<string, string> = {};
  const fault =
    drawGivens(problem, rows, units, random, values, shown) ?? findUnsound(problem, values, units);
  const choices = Object.fromEntries([...rows].map(([table, row]) => [table, row.name]));
  return { variant: { units, shown, choices }, values, fault };
}

function pick<T>(items: readonly T[], random: Random): T {
  const item = items[Math.floor(random() * items.length)];
  if (item === undefined) throw new Error("There is nothing to draw from.");
  return item;
}

export function drawRows(problem: Problem, random: Random): Map<string, Row> {
  return new Map([...problem.tables].map(([name, rows]) => [name, pick(rows, random)]));
}

/** Past the limit, a value could not be printed in full or read back as an answer. */
function describeExtreme(name: string, value: number): string | undefined {
  const size = Math.abs(value);
  if (size > LIMITS.magnitude) return `${name} is too large.`;
  return size > 0 && size < 1 / LIMITS.magnitude ? `${name} is too small.` : undefined;
}

/** Fills `values` and `shown`, or says which given could not be drawn. */
function drawGivens(
  problem: Problem,
  rows: ReadonlyMap<string, Row>,
  units: UnitSystem,
  random: Random,
  values: Map<string, number>,
  shown: Record<string, string>,
): Fault | undefined {
  for (const row of rows.values()) {
    row.cells[units]?.forEach((cell, column) => values.set(column, cell.value));
  }
  for (const given of problem.givens) {
    const cell = drawGiven(given, rows, units, random, values);
    if (!cell || !inDomain(cell.value, given.domain)) {
      const message = cell
        ? `${given.name} is not ${given.domain}.`
        : `The range of ${given.name} holds no multiple of its step.`;
      return { path: `givens.${given.name}.${units}`, message };
    }
    const extreme = describeExtreme(given.name, cell.value);
    if (extreme) return { path: `givens.${given.name}.${units}`, message: extreme };
    values.set(given.name, cell.value);
    shown[given.name] = cell.shown;
  }
  return undefined;
}

function drawGiven(
  given: Given,
  rows: ReadonlyMap<string, Row>,
  units: UnitSystem,
  random: Random,
  values: Values,
): Cell | undefined {
  const range = given.ranges[units];
  if (!range) return undefined;
  if (range.kind === "table") return rows.get(range.table)?.cells[units]?.get(given.name);
  let number: number;
  if (range.kind === "list") {
    number = pick(range.values, random);
  } else {
    const first = Math.ceil(range.from(values) / range.factor / range.step - SLACK);
    const last = Math.floor(range.to(values) / range.factor / range.step + SLACK);
    if (!(first <= last)) return undefined;
    number = (first + Math.floor(random() * (last - first + 1))) * range.step;
  }
  number = withoutDust(number);
  return { shown: writeShown(number, range.unit), value: number * range.factor };
}

/** Adds the steps to `values`, and gives the first reason not to set these givens. */
function findUnsound(
  problem: Problem,
  values: Map<string, number>,
  units: UnitSystem,
): Try["fault"] {
  evaluateSteps(problem, values);
  const rule =
    problem.possible.find(({ holds }) => !holds(values)) ??
    problem.sound.find(({ holds }) => !holds(values));
  // A step with no value breaks the rules that use it, and is the cause to name.
  const lost = problem.steps.find(({ name }) => !Number.isFinite(values.get(name)));
  if (lost && (!rule || rule.usesSteps)) return { ...lostFault(lost), isUnforeseen: !rule };
  if (rule) return { path: rule.path, message: `${rule.text} does not hold.` };
  for (const { name, domain } of problem.steps) {
    const value = values.get(name) ?? NaN;
    const message = inDomain(value, domain)
      ? describeExtreme(name, value)
      : `${name} is not ${domain}.`;
    if (message) return { path: `steps.${name}`, message };
  }
  return findHiddenZero(problem, values, units);
}

function lostFault({ name }: Step): Fault {
  return { path: `steps.${name}`, message: `${name} is not finite. ${LOST_ADVICE}` };
}

/** Finds what would be wrong on paper, where 100 mm − 60 mm − 40 mm is zero and not 7e-18 m. */
function findHiddenZero(problem: Problem, values: Values, units: UnitSystem): Try["fault"] {
  const exact = withExactZeros(problem, values);
  const lost = problem.steps.find(({ name }) => !Number.isFinite(exact.get(name)));
  if (lost) return { ...lostFault(lost), isUnforeseen: true };
  const outside = problem.steps.find(({ name, domain }) => !inDomain(valueOf(exact, name), domain));
  if (outside) {
    return { path: `steps.${outside.name}`, message: `${outside.name} is not ${outside.domain}.` };
  }
  // The right answer, zero, would be marked against the remainder.
  const unfair = problem.parts
    .filter((part) => part.kind === "number")
    .filter(({ id }) => exact.get(id) === 0 && values.get(id) !== 0)
    .find((part) => !hasAbsoluteTolerance(part, units));
  return unfair && { path: `steps.${unfair.id}`, message: `${unfair.id} cancels to zero.` };
}

function hasAbsoluteTolerance({ tolerance }: NumberPart, units: UnitSystem): boolean {
  const text = tolerance?.[units];
  return text !== undefined && parseTolerance(text).kind === "absolute";
}
