import { catalogueIds, loadProblem } from "@/lib/catalogue";
import { drawVariant, inDomain, partUnit, rework, solve } from "@/lib/problem";
import type { Problem, Slip, UnitSystem, Values } from "@/lib/problem";
import { parseUnit } from "@/lib/quantity";

// These students work the template's formulas for themselves, with none of the marker's code.

export const CATALOGUE = catalogueIds().flatMap((id) =>
  loadProblem(id).unitSystems.map((units) => ({ id, units })),
);

/** The same numbers from 0 to 1 for the same seed (the Park-Miller generator). */
export function seeded(seed: number) {
  let state = seed;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const pick = <T>(items: readonly T[]): T => items[Math.floor(next() * items.length)];
  return { next, pick };
}

export type Random = ReturnType<typeof seeded>;

export interface Paper {
  problem: Problem;
  units: UnitSystem;
  shown: Record<string, string>;
  solved: Values;
}

export function papersOf(problem: Problem, units: UnitSystem, count: number): Paper[] {
  return Array.from({ length: count }, (_, index) => {
    const { shown } = drawVariant(problem, `carrying-${index}`, units);
    return { problem, units, shown, solved: solve(problem, shown) };
  });
}

export function numericIds(problem: Problem): string[] {
  return problem.parts.filter(({ kind }) => kind === "number").map(({ id }) => id);
}

/** A value in SI as it is typed for a part, and the value that the text stands for. */
export function write({ problem, units }: Paper, id: string, value: number, figures: number) {
  const part = problem.parts.find((candidate) => candidate.id === id);
  const unit = partUnit(part, units);
  const { factor } = parseUnit(unit);
  const number = (value / factor).toPrecision(figures);
  return { text: `${number} ${unit}`, value: Number(number) * factor };
}

export interface Habits {
  figures: number;
  /** What each part's value is multiplied by, as an error of the student's. */
  errors?: Record<string, number>;
  slip?: Slip;
  /** Which value of an earlier part goes into a later one. */
  takes: (earlier: string, later: string) => "typed" | "kept" | "right";
}

export function work(paper: Paper, { figures, errors = {}, slip, takes }: Habits) {
  const { problem, solved } = paper;
  const asked = numericIds(problem);
  const values = { kept: new Map(), typed: new Map(), right: solved };
  const typed: Record<string, string> = {};
  let isPossible = true;
  for (const { name: id } of problem.steps.filter(({ name }) => asked.includes(name))) {
    const worked = new Map(solved);
    for (const step of problem.steps) {
      const value = values.typed.has(step.name)
        ? values[takes(step.name, id)].get(step.name)
        : (slip?.steps.get(step.name) ?? step).evaluate(worked) * (errors[step.name] ?? 1);
      worked.set(step.name, value);
    }
    isPossible &&= isPhysical(problem, worked);
    if (!Number.isFinite(worked.get(id))) continue;
    const written = write(paper, id, worked.get(id), figures);
    typed[id] = written.text;
    values.kept.set(id, worked.get(id));
    values.typed.set(id, written.value);
  }
  isPossible &&= isPhysical(problem, rework(problem, solved, { fixed: values.typed }));
  return { typed, hasZero: [...values.typed.values()].includes(0), isPossible };
}

function isPhysical(problem: Problem, values: Values): boolean {
  return (
    problem.steps.every(({ name, domain }) => inDomain(values.get(name), domain)) &&
    problem.possible.every((rule) => rule.holds(values))
  );
}

const ERRORS = [1.001, 0.997, 1.006, 0.991, 1.012, 0.975, 1.04, 0.87, 1.6, -1, 10, 0.001, 0];

/** Any number of wrong values, perhaps a slip, some blanks, and no one habit of carrying. */
export function carelessSheet(paper: Paper, { next, pick }: Random): Record<string, string> {
  const ids = numericIds(paper.problem);
  const errors = Object.fromEntries(ids.map((id) => [id, next() < 0.3 ? pick(ERRORS) : 1]));
  const ways = pick([["typed"], ["kept"], ["typed", "kept"], ["typed", "kept", "right"]] as const);
  const { typed } = work(paper, {
    figures: pick([2, 3, 3, 4, 6]),
    errors,
    slip: next() < 0.3 ? pick(paper.problem.slips) : undefined,
    takes: () => pick(ways),
  });
  return Object.fromEntries(Object.entries(typed).filter(() => next() > 0.1));
}
