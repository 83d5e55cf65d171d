import { drawWithRecord, solve, valueOf } from "@/lib/problem";
import type { Problem, UnitSystem } from "@/lib/problem";
import { parseUnit, sameDimension } from "@/lib/quantity";

const SAMPLES = 400;

function mean(values: number[]) {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function highest<T>(items: T[], score: (item: T) => number) {
  return items.reduce((best, item) => (score(item) > score(best) ? item : best));
}

/** The smallest and largest of many variants, and the two whose proportions differ most. */
export function extremeVariants(problem: Problem, units: UnitSystem) {
  const lengths = problem.givens.filter((given) =>
    sameDimension(given.dimension, parseUnit("m").dimension),
  );
  const samples = Array.from({ length: SAMPLES }, (_, index) => {
    const { variant } = drawWithRecord(problem, `extreme-${index}`, units);
    const values = solve(problem, variant.shown);
    // The added micrometre keeps a length that may be zero, such as a bore, on the scale.
    const logs = lengths.map(({ name }) => Math.log(Math.abs(valueOf(values, name)) + 1e-6));
    const size = mean(logs);
    return { variant, size, shape: logs.map((log) => log - size) };
  });
  const unlike = (shape: number[]) =>
    highest(samples, (sample) => Math.hypot(...sample.shape.map((x, i) => x - (shape[i] ?? 0))));
  const odd = unlike(lengths.map((_, i) => mean(samples.map(({ shape }) => shape[i] ?? 0))));
  return [
    { name: "smallest", variant: highest(samples, ({ size }) => -size).variant },
    { name: "largest", variant: highest(samples, ({ size }) => size).variant },
    { name: "oddest proportions", variant: odd.variant },
    { name: "opposite proportions", variant: unlike(odd.shape).variant },
  ];
}
