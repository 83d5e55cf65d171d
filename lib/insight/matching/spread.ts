import { drawWithRecord, TemplateError, valueOf } from "@/lib/problem";
import type { Problem, UnitSystem, Values } from "@/lib/problem";
import { groupBy } from "../groups";
import { centred, dot, sum } from "../statistics";
import { NumberLine } from "./nearest";
import { numberParts, type Pause } from "./papers";

const SAMPLES = 2000;
/** A density is read from the distance to this many of the nearest values. */
const NEAREST = 10;
/** How one part follows from others is fitted to this many of the most similar variants. */
const SIMILAR = 100;

/** Variants drawn afresh, which show how often a classmate would have an answer by chance. */
export interface Spread {
  size: number;
  /** The values of each given and part, in the order of the variants. */
  columns: Map<string, number[]>;
  /** The same for the parts, as logarithms of their sizes, and sorted. */
  logs: Map<string, number[]>;
  lines: Map<string, NumberLine<number>>;
}

const drawn = new WeakMap<Problem, Map<UnitSystem, Promise<Spread>>>();

export function spreadOf(problem: Problem, units: UnitSystem, pause: Pause): Promise<Spread> {
  const byUnits = drawn.get(problem) ?? new Map<UnitSystem, Promise<Spread>>();
  const spread = byUnits.get(units) ?? drawSpread(problem, units, pause);
  drawn.set(problem, byUnits.set(units, spread));
  return spread;
}

async function drawSpread(problem: Problem, units: UnitSystem, pause: Pause): Promise<Spread> {
  const parts = numberParts(problem).map(({ id }) => id);
  const names = [...problem.givens.map(({ name }) => name), ...parts];
  const columns = new Map<string, number[]>(names.map((name) => [name, []]));
  let size = 0;
  for (let index = 0; index < SAMPLES; index++) {
    await pause();
    try {
      const { values } = drawWithRecord(problem, `spread ${index}`, units);
      columns.forEach((column, name) => column.push(valueOf(values, name)));
      size++;
    } catch (error) {
      // A seed that finds no sound variant is never handed out either.
      if (!(error instanceof TemplateError)) throw error;
    }
  }
  const logs = new Map(parts.map((part) => [part, columnOf(columns, part).map(logSize)]));
  const lines = new Map(parts.map((part) => [part, lineOf(columnOf(columns, part))]));
  return { size, columns, logs, lines };
}

function columnOf(columns: Map<string, number[]>, name: string): number[] {
  return columns.get(name) ?? [];
}

function logSize(value: number): number {
  return Math.log(Math.abs(value) || Number.MIN_VALUE);
}

function lineOf(values: number[]): NumberLine<number> {
  return new NumberLine(values, (value) => value);
}

/** The share of values within reach: counted where there are enough, else scaled down. */
function shareWithin(line: NumberLine<number>, size: number, value: number, reach: number): number {
  const distance = Math.abs((line.nearest(value, NEAREST).at(-1) ?? value) - value);
  const scaled = NEAREST * Math.min(1, reach / distance);
  return Math.min(1, Math.max(line.countWithin(value, reach), scaled) / size);
}

/** The chance that a variant's answer lies within `closeness`, a share, of the value. */
export function chanceNear(spread: Spread, part: string, value: number, closeness: number): number {
  const line = spread.lines.get(part);
  if (!line) return 1;
  return shareWithin(line, spread.size, value, closeness * Math.abs(value));
}

/**
 * The same, for a variant that already agrees with `values` in the `known` parts. Among similar
 * variants, whatever those parts predict of this one is taken out, and the chance is read from the
 * scatter that is left. A part in fixed proportion to another has none left, so its chance is 1.
 */
export function chanceNearGiven(
  spread: Spread,
  values: Values,
  part: string,
  known: string[],
  closeness: number,
): number {
  const similar = mostSimilar(spread, values, known);
  const offsets = (name: string): number[] => {
    const [logs, origin] = [columnOf(spread.logs, name), logSize(valueOf(values, name))];
    return similar.map((index) => (logs[index] ?? 0) - origin);
  };
  const scatter = withoutTrends(offsets(part), known.map(offsets));
  return shareWithin(lineOf(scatter), similar.length, 0, closeness);
}

/** The positions of the variants whose answers to these parts are nearest to `values`. */
function mostSimilar(spread: Spread, values: Values, parts: string[]): number[] {
  const distances = new Float64Array(spread.size);
  for (const part of parts) {
    const origin = logSize(valueOf(values, part));
    columnOf(spread.logs, part).forEach((log, index) => {
      distances[index] = (distances[index] ?? 0) + (log - origin) ** 2;
    });
  }
  const furthest = distances.toSorted()[SIMILAR - 1] ?? Infinity;
  const similar: number[] = [];
  distances.forEach((distance, index) => distance <= furthest && similar.push(index));
  return similar;
}

/** Least squares by Gram–Schmidt: the target as it would be with every predictor at zero. */
function withoutTrends(target: number[], [first, ...others]: number[][]): number[] {
  if (!first) return target;
  const direction = centred(first);
  const length = dot(direction, direction);
  if (length < 1e-16) return withoutTrends(target, others);
  const flatten = (column: number[]): number[] => {
    const slope = dot(direction, column) / length;
    return column.map((value, index) => value - slope * (first[index] ?? 0));
  };
  return withoutTrends(flatten(target), others.map(flatten));
}

export function isSame(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-9 * Math.abs(a);
}

/** The share of variants that have these values for all of the names. */
export function shareWithSame({ size, columns }: Spread, values: Values, names: string[]): number {
  let same = Array.from({ length: size }, (_, index) => index);
  for (const name of names) {
    const [column, value] = [columnOf(columns, name), valueOf(values, name)];
    same = same.filter((index) => isSame(value, column[index] ?? NaN));
  }
  return same.length / size;
}

/** The chance that two variants have the same answers to these parts. It errs on the high side. */
export function chanceOfTwins({ size, columns }: Spread, parts: string[]): number {
  const pairsAmong = (count: number): number => (count * (count - 1)) / 2;
  const sheets = Array.from({ length: size }, (_, index) =>
    parts.map((part) => columnOf(columns, part)[index]?.toPrecision(9)).join(),
  );
  const twins = [...groupBy(sheets, (sheet) => sheet).values()];
  return (sum(twins.map(({ length }) => pairsAmong(length))) + 1) / pairsAmong(size);
}
