import seedrandom from "seedrandom";
import type { Values } from "@/lib/formula";
import { TemplateError, type Fault } from "./faults";
import { LIMITS } from "./limits";
import { inDomain } from "./problem";
import type { Cell, Given, Problem, Row, UnitSystem, Variant } from "./problem";
import { withoutDust, writeShown } from "./shown";
import { evaluateSteps } from "./solve";

type Random = () => number;

/** Lets the end of a range count as a multiple of its step, whatever floating point makes of it. */
const SLACK = 1e-9;

/** Rows are kept for some tries, so that a material which often breaks a rule is not rare. */
const TRIES_PER_ROW = 20;

const LOST_ADVICE = "Look for a division by zero, or a root or logarithm of a negative number.";

export interface Draw {
  variant: Variant;
  /** The givens, hidden columns and steps, in SI. */
  values: Values;
  /** Why each earlier try was turned down. */
  rejections: Fault[];
}

/** The same problem, seed and units always give the same variant, and it is always sound. */
export function drawVariant(problem: Problem, seed: string, units?: UnitSystem): Variant {
  return drawWithRecord(problem, seed, units).variant;
}

/** Throws a TemplateError that names the commonest obstacle if the tries run out. */
export function drawWithRecord(
  problem: Problem,
  seed: string,
  units: UnitSystem = problem.defaultUnits,
): Draw {
  const { id } = problem.template;
  if (!problem.unitSystems.includes(units)) throw new Error(`${id} has no US units.`);
  const random = seedrandom(`${seed}\0${id}`);
  let rows = drawRows(problem, random);
  const rejections: Fault[] = [];
  while (rejections.length < LIMITS.draws) {
    const values = new Map<string, number>();
    const shown: Record<string, string> = {};
    const fault =
      drawGivens(problem, rows, units, random, values, shown) ?? findUnsound(problem, values);
    if (!fault) {
      const choices = Object.fromEntries([...rows].map(([table, row]) => [table, row.name]));
      return { variant: { units, shown, choices }, values, rejections };
    }
    rejections.push(fault);
    if (rejections.length % TRIES_PER_ROW === 0) rows = drawRows(problem, random);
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

function pick<T>(items: readonly T[], random: Random): T {
  const item = items[Math.floor(random() * items.length)];
  if (item === undefined) throw new Error("There is nothing to draw from.");
  return item;
}

function drawRows(problem: Problem, random: Random): Map<string, Row> {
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
function findUnsound(problem: Problem, values: Map<string, number>): Fault | undefined {
  evaluateSteps(problem, values);
  const rule =
    problem.possible.find(({ holds }) => !holds(values)) ??
    problem.sound.find(({ holds }) => !holds(values));
  // A step with no value breaks the rules that use it, and is the cause to name.
  const lost = problem.steps.find(({ name }) => !Number.isFinite(values.get(name)));
  if (lost && (!rule || rule.usesSteps)) {
    return { path: `steps.${lost.name}`, message: `${lost.name} is not finite. ${LOST_ADVICE}` };
  }
  if (rule) return { path: rule.path, message: `${rule.text} does not hold.` };
  for (const { name, domain } of problem.steps) {
    const value = values.get(name) ?? NaN;
    const message = inDomain(value, domain)
      ? describeExtreme(name, value)
      : `${name} is not ${domain}.`;
    if (message) return { path: `steps.${name}`, message };
  }
  return undefined;
}
