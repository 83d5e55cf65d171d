import { commonest } from "@/lib/problem";
import { percent, report, type Check, type Sample } from "./check";

/** At this rate, fewer than one seed in 10¹² runs out of draws. */
export const LEAST_ACCEPTED = 0.02;
const LEAST_DISTINCT = 0.95;
/** Repeats grow with the size of a sample, so they are counted in a class of fixed size. */
const CLASS_SIZE = 1000;

export const LOOSEN_ADVICE =
  "Narrow the ranges to where the rules hold, or write a range's ends as formulas of earlier givens.";

export function checkDraws({ draws }: Sample): Check {
  const rejections = draws.flatMap((draw) => draw.rejections);
  const accepted = draws.length / (draws.length + rejections.length);
  const finding = `${percent(accepted)} of draws are accepted (at least ${percent(LEAST_ACCEPTED)})`;
  if (accepted >= LEAST_ACCEPTED) return report("draws", accepted, finding, null);
  const { path, message } = commonest(rejections);
  const advice = `A student's draws could run out. Most fail at ${path}: ${message} ${LOOSEN_ADVICE}`;
  return report("draws", accepted, finding, advice);
}

export function checkDistinct({ problem, draws }: Sample): Check {
  const variants = draws.slice(0, CLASS_SIZE).map(({ variant }) => variant.shown);
  const distinct = new Set(variants.map((shown) => JSON.stringify(shown))).size;
  const least = Math.ceil(LEAST_DISTINCT * variants.length);
  const finding = `${distinct} of ${variants.length} variants are distinct (at least ${least})`;
  if (distinct >= least) return report("distinct", distinct, finding, null);
  const counts = problem.givens.map(
    ({ name }) => `${name} ${new Set(variants.map((shown) => shown[name])).size}`,
  );
  const advice = `Widen a range or make its step smaller. Values seen of each given: ${counts.join(", ")}.`;
  return report("distinct", distinct, finding, advice);
}
