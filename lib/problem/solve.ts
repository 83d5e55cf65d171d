import type { Values } from "@/lib/formula";
import {
  describeKind,
  memoise,
  oncePer,
  parseQuantity,
  parseUnit,
  sameDimension,
} from "@/lib/quantity";
import { GivenError, messageOf } from "./faults";
import { inDomain, valueOf } from "./problem";
import type { Domain, Given, Problem, Rule, Slip, Step } from "./problem";

const REQUIREMENTS: Record<Domain, string> = {
  any: "must be a finite number",
  positive: "must be greater than zero",
  "non-negative": "cannot be negative",
  negative: "must be less than zero",
};

/** The givens and then every step, in SI. The ranges and the `sound` rules play no part. */
export function solve(problem: Problem, shown: Readonly<Record<string, string>>): Values {
  requireEveryGiven(problem, shown);
  const values = new Map<string, number>();
  for (const given of problem.givens) {
    values.set(given.name, readerOf(given)(shown[given.name] ?? ""));
  }
  evaluateSteps(problem, values);

  // A rule on the givens alone names the cause best, so those speak first.
  const broken = problem.possible.filter((rule) => !rule.holds(values));
  const rule = broken.find(({ usesSteps }) => !usesSteps) ?? broken[0];
  if (rule) throw new GivenError(describeBroken(problem, rule, shown));
  const lost = problem.steps.find(({ name }) => !Number.isFinite(values.get(name)));
  if (lost) {
    const causes = listShown(problem, lost.inputs, shown);
    throw new GivenError(`${lost.name} has no finite value with ${causes}.`);
  }
  return values;
}

export function evaluateSteps(problem: Problem, values: Map<string, number>): void {
  for (const step of problem.steps) values.set(step.name, step.evaluate(values));
}

function requireEveryGiven(problem: Problem, shown: Readonly<Record<string, string>>): void {
  const names = problem.givens.map(({ name }) => name);
  const refuse = (cause: string): never => {
    throw new GivenError(`${cause} The givens of ${problem.template.id} are ${names.join(", ")}.`);
  };
  const unknown = Object.keys(shown).find((name) => !names.includes(name));
  if (unknown !== undefined) refuse(`There is no given called "${unknown.slice(0, 40)}".`);
  const missing = names.filter((name) => !Object.hasOwn(shown, name));
  if (missing.length > 0) {
    refuse(`${missing.join(", ")} ${missing.length === 1 ? "is" : "are"} missing.`);
  }
}

/** Givens are round numbers, so a class has the same few again and again. */
const readerOf = oncePer((given: Given) => memoise((text) => readGiven(given, text)));

export function readGiven(given: Given, text: string): number {
  const { name, dimension, domain } = given;
  let quantity;
  try {
    quantity = parseQuantity(text, dimension);
  } catch (error) {
    throw new GivenError(`${name}: ${messageOf(error)}`);
  }
  const expected = parseUnit(given.units.si);
  const { unit, value } = quantity;
  // Hz for rad/s, or a bare number for an angle, could be read in two ways.
  if (!sameDimension(unit.dimension, dimension) || unit.angle !== expected.angle) {
    const example = expected.symbol === "" ? "with no unit" : `in a unit such as ${given.units.si}`;
    throw new GivenError(
      `${name} = ${text} is ${describeKind(unit)}. Give ${describeKind(expected)}, ${example}.`,
    );
  }
  if (!inDomain(value, domain)) {
    throw new GivenError(`${name} = ${text} is impossible: it ${REQUIREMENTS[domain]}.`);
  }
  return value;
}

/** The names, and all that they are worked from, going no further back than `stops`. */
export function withSources(
  problem: Problem,
  names: Iterable<string>,
  stops: readonly string[] = [],
): Set<string> {
  const found = new Set(names);
  for (const { name, inputs } of problem.steps.toReversed()) {
    if (found.has(name) && !stops.includes(name)) inputs.forEach((input) => found.add(input));
  }
  return found;
}

function listShown(
  problem: Problem,
  inputs: readonly string[],
  shown: Readonly<Record<string, string>>,
): string {
  const sources = withSources(problem, inputs);
  const givens = problem.givens.filter(({ name }) => sources.has(name));
  return givens.map(({ name }) => `${name} = ${shown[name]}`).join(", ") || "any givens";
}

function describeBroken(
  problem: Problem,
  rule: Rule,
  shown: Readonly<Record<string, string>>,
): string {
  return `Impossible givens (${listShown(problem, rule.inputs, shown)}). ${rule.message}`;
}

/** The numeric parts, in the order asked. */
export function answersOf(problem: Problem, values: Values): Record<string, number> {
  const parts = problem.parts.filter(({ kind }) => kind === "number");
  return Object.fromEntries(parts.map(({ id }) => [id, valueOf(values, id)]));
}

export interface Changes {
  /** Values that take the place of steps' own, such as a student's answers. */
  fixed?: Values;
  slip?: Slip;
  /** Applied to each step that is not fixed before the next uses it, as in rounding. */
  adjust?: (value: number, step: Step) => number;
}

/** Works solved values again with some changes. Values may come out impossible or not finite. */
export function rework(problem: Problem, solved: Values, changes: Changes): Values {
  const { fixed, slip, adjust } = changes;
  const values = new Map(solved);
  for (const step of problem.steps) {
    let value = fixed?.get(step.name);
    if (value === undefined) {
      value = (slip?.steps.get(step.name) ?? step).evaluate(values);
      if (adjust) value = adjust(value, step);
    }
    values.set(step.name, value);
  }
  return values;
}
