import type { Changes, NumberPart, Slip, Step, UnitSystem, Values } from "@/lib/problem";
import { type Tolerance, type ValueReading, withinTolerance } from "@/lib/quantity";
import type { Estimate } from "./general-slips";
import type { Lineage } from "./lineage";
import type { Judgement } from "./marks";
import { roundingOf } from "./precision";

/** A readable answer to a numeric part, and what it is measured against. */
export interface Attempt {
  part: NumberPart;
  typed: ValueReading;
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
  answers: ReadonlyMap<string, Answer>;
  scratch?: Map<string, number>;
}

export function isRight(attempt: Attempt, value: number): boolean {
  return withinTolerance(value, attempt.reference, attempt.tolerance, attempt.unitFactor);
}

export function isCorrect(answer: Answer): boolean {
  return answer.judgement.verdict === "correct";
}

export function earlierAnswers(sheet: Sheet, lineage: Lineage): Answer[] {
  return lineage.earlier.flatMap(({ name }) => sheet.answers.get(name) ?? []);
}

/**
 * Works a part again with changes. Diagnosis does this dozens of times, so the steps that lead
 * to the part are written over in the sheet's `scratch` and nothing is copied.
 */
export function workAgain(sheet: Sheet, lineage: Lineage, changes: Changes): number {
  const { fixed, slip, adjust } = changes;
  const values = (sheet.scratch ??= new Map(sheet.solved));
  let value = NaN;
  for (const step of lineage.problem.steps) {
    const known = fixed?.get(step.name);
    value = known ?? (slip?.steps.get(step.name) ?? step).evaluate(values);
    if (known === undefined && adjust) value = adjust(value, step);
    values.set(step.name, value);
  }
  return value;
}

/** The changes that put the answers `used` in place of the reference's. */
export function changesFor(sheet: Sheet, used: Answer[]): Changes & { fixed: Map<string, number> } {
  const fixed = new Map<string, number>();
  for (const { part, typed } of used) fixed.set(part.id, typed.value);
  // A step that the student got right cannot have been far off in their working.
  const adjust = (value: number, step: Step): number => {
    const answer = sheet.answers.get(step.name);
    return answer && isCorrect(answer) && !isRight(answer, value) ? answer.reference : value;
  };
  return { fixed, adjust };
}

/** Near a singularity rounding could excuse anything, so its effect is capped. */
const WIDEST_SPREAD = 0.5;

/** Works a part as the student may have: from the answers `used`, and with a slip if one is given. */
export function retrace(sheet: Sheet, lineage: Lineage, used: Answer[], slip?: Slip): Estimate {
  const changes = changesFor(sheet, used);
  changes.slip = slip;
  const value = workAgain(sheet, lineage, changes);

  let spread = 0;
  for (const answer of used) {
    if (isCorrect(answer)) continue;
    const { part, typed } = answer;
    changes.fixed.set(part.id, typed.value + roundingOf(typed));
    spread += Math.abs(workAgain(sheet, lineage, changes) - value) || 0;
    changes.fixed.set(part.id, typed.value);
  }
  return { value, spread: Math.min(spread, WIDEST_SPREAD * Math.abs(value)) };
}
