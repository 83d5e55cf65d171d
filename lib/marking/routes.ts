import { LIMITS, inDomain } from "@/lib/problem";
import { oncePer } from "@/lib/quantity";
import { type Lineage, sourcesOf } from "./lineage";
import type { SlotStep } from "./workbench";
import { type Working, type Written, earlierAnswers, retrace } from "./working";

/** One way to a part: each earlier answer is either used as typed, or set aside and worked again. */
export interface Route<T extends Written = Written> {
  used: T[];
  setAside: T[];
}

/** Every way of choosing among five answers. */
const MOST_ROUTES = 32;
const TERMS_PER_PART = LIMITS.termsPerSheet / 4;

/** A large problem gets fewer routes. Each is worked once, and again for each answer's rounding. */
const routeLimitOf = oncePer(({ steps }: Lineage): number => {
  const terms = steps.reduce((sum, step) => sum + step.terms, 0);
  const affordable = Math.floor(TERMS_PER_PART / (terms * Math.min(steps.length, LIMITS.parts)));
  return Math.max(2, Math.min(MOST_ROUTES, affordable));
});

/** Sets of `count` answers as bit masks, the smallest sets first. */
function smallestSets(count: number): number[] {
  const sets = [0];
  for (const set of sets) {
    if (sets.length >= MOST_ROUTES) break;
    for (let bit = 1; bit < 2 ** count; bit *= 2) if (bit > set) sets.push(set + bit);
  }
  return sets;
}

const CHANGES = Array.from({ length: LIMITS.parts }, (_, count) => smallestSets(count));

/** Whatever is not the reference is used as typed, and the rest is kept in the calculator. */
export function likeliestRoute<T extends Written>(sheet: Working<T>, lineage: Lineage): Route<T> {
  const earlier = earlierAnswers(sheet, lineage);
  return {
    used: earlier.filter(({ isExact }) => !isExact),
    setAside: earlier.filter(({ isExact }) => isExact),
  };
}

/** The likeliest route, then the one that uses every answer, then those that differ least from the first. */
export function* routesOf<T extends Written>(
  sheet: Working<T>,
  lineage: Lineage,
): Generator<Route<T>> {
  const earlier = earlierAnswers(sheet, lineage);
  // The lowest bit is the latest answer, which a short list of routes should vary first.
  const bitOf = (index: number): number => 1 << (earlier.length - 1 - index);
  const exact = earlier.reduce((set, { isExact }, i) => (isExact ? set + bitOf(i) : set), 0);
  const changes = new Set([0, exact, ...(CHANGES[earlier.length] ?? [])]);

  for (const change of [...changes].slice(0, routeLimitOf(lineage))) {
    const route: Route<T> = { used: [], setAside: [] };
    for (const [index, answer] of earlier.entries()) {
      const isSetAside = ((exact ^ change) & bitOf(index)) !== 0;
      (isSetAside ? route.setAside : route.used).push(answer);
    }
    if (route.used.length > 0) yield route;
  }
}

/** Those of the answers `used` that the part is worked from directly, and not through another. */
export function sourcesAmong<T extends Written>({ steps }: Lineage, used: readonly T[]): T[] {
  const slots = used.map(({ slot }) => slot);
  const ends = sourcesOf(steps, slots);
  return used.filter(({ slot }) => ends.includes(slot));
}

/** The answers that decide where a route leads. None acts through a step that came out right. */
export function sourcesOfRoute<T extends Written>(
  sheet: Working,
  lineage: Lineage,
  { used, setAside }: Route<T>,
): T[] {
  retrace(sheet, lineage, used);
  const right = setAside.filter(({ slot, reference }) => sheet.bench.latest(slot) === reference);
  return sourcesAmong(lineage, [...used, ...right]).filter((answer) => used.includes(answer));
}

/** The first step that the answers `used` take outside its domain, or past a `possible` rule. */
export function findUnphysical(
  sheet: Working,
  lineage: Lineage,
  used: readonly Written[],
): SlotStep | undefined {
  const { bench } = sheet;
  const { own, steps, earlier, rules } = lineage;
  retrace(sheet, lineage, used);
  const values = new Map(sheet.solved);
  for (const { slot, step } of steps) values.set(step.name, bench.latest(slot));
  const blamed = rules
    .filter((rule) => !rule.holds(values))
    .map(({ inputs }) => steps.findLast(({ step }) => inputs.includes(step.name)));
  const isOutside = ({ slot, step }: SlotStep): boolean =>
    !inDomain(bench.latest(slot), step.domain);
  return [...earlier, own].find((step) => isOutside(step) || blamed.includes(step));
}
