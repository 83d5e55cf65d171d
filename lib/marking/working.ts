import type { NumberPart, Slip, UnitSystem, Values } from "@/lib/problem";
import { type Tolerance, type ValueReading, withinTolerance } from "@/lib/quantity";
import type { Lineage } from "./lineage";
import type { Judgement } from "./marks";
import type { Adjust, Workbench } from "./workbench";

/** A readable answer to a numeric part, and what it is measured against. */
export interface Attempt {
  part: NumberPart;
  slot: number;
  typed: ValueReading;
  /** How far the value in the student's calculator may lie from the one typed. */
  rounding: number;
  reference: number;
  tolerance: Tolerance;
  /** The size in SI of the part's own unit. */
  unitFactor: number;
}

export interface Outcome {
  judgement: Judgement;
  /** It is what one of the template's slips leads to, so it comes from real work however odd. */
  isExplained: boolean;
}

export interface Answer extends Attempt, Outcome {}

/** A student's sheet as far as it has been marked. */
export interface Sheet {
  solved: Values;
  units: UnitSystem;
  bench: Workbench;
  /** By the slot of the part's step. */
  answers: readonly (Answer | undefined)[];
  keepRight: Adjust;
}

export function isRight(attempt: Attempt, value: number): boolean {
  return withinTolerance(value, attempt.reference, attempt.tolerance, attempt.unitFactor);
}

export function isCorrect(answer: Answer): boolean {
  return answer.judgement.verdict === "correct";
}

export function earlierAnswers(sheet: Sheet, lineage: Lineage): Answer[] {
  const answers: Answer[] = [];
  for (const { slot } of lineage.earlier) {
    const answer = sheet.answers[slot];
    if (answer) answers.push(answer);
  }
  return answers;
}

/** Runs `work` with the answers `used` in place of the reference's. */
export function usingAnswers<T>({ bench }: Sheet, used: readonly Answer[], work: () => T): T {
  for (const { slot, typed } of used) bench.fix(slot, typed.value);
  const result = work();
  for (const { slot } of used) bench.free(slot);
  return result;
}

/** A step that the student got right cannot have been far off in their working. */
export function keepingRight(answers: Sheet["answers"]): Adjust {
  return (value, { slot }) => {
    const answer = answers[slot];
    return answer && isCorrect(answer) && !isRight(answer, value) ? answer.reference : value;
  };
}

/** Near a singularity rounding could excuse anything, so its effect is capped. */
const WIDEST_SPREAD = 0.5;

/** The most that `spreadOf` can give for a value. */
export function widestSpread(value: number): number {
  return WIDEST_SPREAD * Math.abs(value);
}

/** Works a part as the student may have: from the answers `used`, and with a slip if one is given. */
export function retrace(sheet: Sheet, { steps }: Lineage, used: Answer[], slip?: Slip): number {
  return usingAnswers(sheet, used, () => sheet.bench.work(steps, slip, sheet.keepRight));
}

/** How far the figures that were not typed could move the `value` that `retrace` gave. */
export function spreadOf(
  sheet: Sheet,
  { steps }: Lineage,
  value: number,
  used: Answer[],
  slip?: Slip,
): number {
  const { bench, keepRight } = sheet;
  return usingAnswers(sheet, used, () => {
    let spread = 0;
    for (const answer of used) {
      if (isCorrect(answer)) continue;
      const { slot, typed, rounding } = answer;
      bench.fix(slot, typed.value + rounding);
      spread += Math.abs(bench.work(steps, slip, keepRight) - value) || 0;
      bench.fix(slot, typed.value);
    }
    return Math.min(spread, widestSpread(value));
  });
}
