import type { Slip, UnitSystem, Values } from "@/lib/problem";
import type { ValueReading } from "@/lib/quantity";
import type { Lineage } from "./lineage";
import type { Adjust, Workbench } from "./workbench";

// What a student did is read from the typed values alone. These types hold no tolerance and no
// verdict, so that a change of tolerance cannot take away a route or a cause.

/** A readable answer to a numeric part. */
export interface Written {
  lineage: Lineage;
  slot: number;
  typed: ValueReading;
  /** How far the value in the student's calculator may lie from the one typed. */
  rounding: number;
  reference: number;
  /** It is the reference, to the figures typed. */
  isExact: boolean;
}

/** A student's sheet as far as it has been read, and a bench to work it again on. */
export interface Working<T extends Written = Written> {
  solved: Values;
  units: UnitSystem;
  bench: Workbench;
  /** By the slot of the part's step. */
  answers: readonly (T | undefined)[];
  keepRight: Adjust;
}

export function earlierAnswers<T extends Written>(sheet: Working<T>, lineage: Lineage): T[] {
  const answers: T[] = [];
  for (const { slot } of lineage.earlier) {
    const answer = sheet.answers[slot];
    if (answer) answers.push(answer);
  }
  return answers;
}

export function isWorkedFrom(later: Written, earlier: Written): boolean {
  return later.lineage.earlier.includes(earlier.lineage.own);
}

/** An answer that is far nearer to the reference than to a value shows that it was not that value. */
export function contradicts({ typed, reference, rounding }: Written, value: number): boolean {
  const ownError = Math.abs(typed.value - reference) + rounding;
  return !(Math.abs(value - typed.value) <= 2 * ownError);
}

/** A step that the student got right cannot have been far off in their working. */
export function keepingRight(answers: Working["answers"]): Adjust {
  return (value, { slot }) => {
    const answer = answers[slot];
    return answer && contradicts(answer, value) ? answer.reference : value;
  };
}

/** Runs `work` with the answers `used` in place of the reference's. */
function usingAnswers<T>({ bench }: Working, used: readonly Written[], work: () => T): T {
  for (const { slot, typed } of used) bench.fix(slot, typed.value);
  const result = work();
  for (const { slot } of used) bench.free(slot);
  return result;
}

/** Works a part as the student may have: from the answers `used`, and with a slip if one is given. */
export function retrace(
  sheet: Working,
  { steps }: Lineage,
  used: readonly Written[],
  slip?: Slip,
): number {
  return usingAnswers(sheet, used, () => sheet.bench.work(steps, slip, sheet.keepRight));
}

/** Near a singularity rounding could excuse anything, so its effect is capped. */
const WIDEST_SPREAD = 0.5;

/** The most that rounding is taken to have moved a value. */
export function widestSpread(value: number): number {
  return WIDEST_SPREAD * Math.abs(value);
}

/** An exact answer is taken at its word, unless one worked from it suggests that it hid an error. */
function mayHideFigures(answer: Written, used: readonly Written[]): boolean {
  return !answer.isExact || used.some((later) => !later.isExact && isWorkedFrom(later, answer));
}

/** How far the figures that were not typed could move the `value` that `retrace` gave. */
export function spreadOf(
  sheet: Working,
  { steps }: Lineage,
  value: number,
  used: readonly Written[],
  slip?: Slip,
): number {
  const { bench, keepRight } = sheet;
  return usingAnswers(sheet, used, () => {
    let spread = 0;
    for (const answer of used) {
      if (!mayHideFigures(answer, used)) continue;
      const { slot, typed, rounding } = answer;
      bench.fix(slot, typed.value + rounding);
      spread += Math.abs(bench.work(steps, slip, keepRight) - value) || 0;
      bench.fix(slot, typed.value);
    }
    return spread;
  });
}
