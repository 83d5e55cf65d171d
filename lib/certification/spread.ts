import { valueOf } from "@/lib/problem";
import { parseUnit } from "@/lib/quantity";
import type { Sample } from "./check";

/** From `from` up to, but not including, `to`. */
export interface Bin {
  from: number;
  to: number;
  count: number;
}

/** A histogram of one numeric part's answers, in `unit`. */
export interface Spread {
  part: string;
  unit: string;
  bins: Bin[];
}

const MOST_BINS = 20;
/** Answers closer than this share of their size are the same answer. */
const SAME = 1e-9;

export function spreadOf({ problem, units, draws }: Sample): Spread[] {
  return problem.parts
    .filter((part) => part.kind === "number")
    .map(({ id, step }) => {
      const unit = step.units[units];
      const { factor } = parseUnit(unit);
      const answers = draws.map(({ values }) => valueOf(values, id) / factor);
      return { part: id, unit, bins: binsOf(answers) };
    });
}

/** The smallest of 1, 2 or 5 times a power of ten that is at least `least`. */
function roundWidth(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((multiple) => multiple * power >= least) ?? 10);
}

/** Equal bins with round edges. */
function binsOf(answers: number[]): Bin[] {
  if (answers.length === 0) return [];
  const [low, high] = [Math.min(...answers), Math.max(...answers)];
  const width = roundWidth((high - low) / (MOST_BINS - 1));
  if (!(width > SAME * Math.abs(high) && Number.isFinite(width))) {
    return [{ from: low, to: high, count: answers.length }];
  }
  const indexOf = (answer: number): number => Math.floor(answer / width + SAME);
  const edge = (index: number): number => Number((index * width).toPrecision(12));
  const indices = answers.map(indexOf);
  return Array.from({ length: indexOf(high) - indexOf(low) + 1 }, (_, offset) => {
    const index = indexOf(low) + offset;
    const count = indices.filter((other) => other === index).length;
    return { from: edge(index), to: edge(index + 1), count };
  });
}
