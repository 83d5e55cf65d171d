import { type NumberPart, type Slip, type Step, type UnitSystem, type Values } from "@/lib/problem";
import { rework, valueOf } from "@/lib/problem";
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

export interface Retraced extends Estimate {
  values: Values;
}

/** Near a singularity rounding could excuse anything, so its effect is capped. */
const WIDEST_SPREAD = 0.5;

/** Works a part as the student may have: from the answers `used`, and with a slip if one is given. */
export function retrace(sheet: Sheet, lineage: Lineage, used: Answer[], slip?: Slip): Retraced {
  // A step that the student got right cannot have been far off in their working.
  const adjust = (value: number, step: Step): number => {
    const answer = sheet.answers.get(step.name);
    return answer && isCorrect(answer) && !isRight(answer, value) ? answer.reference : value;
  };
  const fixed = new Map(used.map(({ part, typed }) => [part.id, typed.value]));
  const work = (): Values => rework(lineage.problem, sheet.solved, { fixed, slip, adjust });
  const values = work();
  const value = valueOf(values, lineage.part.id);

  let spread = 0;
  for (const { part, typed } of used.filter((answer) => !isCorrect(answer))) {
    fixed.set(part.id, typed.value + roundingOf(typed));
    spread += Math.abs(valueOf(work(), lineage.part.id) - value) || 0;
    fixed.set(part.id, typed.value);
  }
  return { values, value, spread: Math.min(spread, WIDEST_SPREAD * Math.abs(value)) };
}
