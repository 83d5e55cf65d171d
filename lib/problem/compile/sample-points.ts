import type { Evaluate, Values } from "@/lib/formula";
import type { Variable } from "../problem";

const SAMPLE_COUNT = 32;
/** Multiples of the roots of primes spread evenly, and never fall into step with each other. */
const PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53];
/** The ends of a range are left out, since a formula may vanish or be singular there. */
const MARGIN = 0.02;

/** Where answers are compared with a formula. Throws if it has a value at too few of them. */
export function samplePoints(variables: readonly Variable[], evaluate: Evaluate): Values[] {
  const pointAt = (index: number): Values =>
    new Map(
      variables.map(({ name, from, to }, i) => {
        const share = ((index + 1) * Math.sqrt(PRIMES[i] ?? i + Math.PI)) % 1;
        return [name, from + (to - from) * (MARGIN + (1 - 2 * MARGIN) * share)];
      }),
    );
  const all = Array.from({ length: SAMPLE_COUNT }, (_, index) => pointAt(index));
  const points = all.filter((point) => Number.isFinite(evaluate(point)));
  if (points.length >= SAMPLE_COUNT / 4) return points;
  throw new Error("The formula has no finite value over most of its variables' ranges.");
}
