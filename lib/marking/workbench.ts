import { type Expression, childrenOf, compileWith, namesIn } from "@/lib/formula";
import { type Formula, LIMITS, type Problem, type Slip, type Step } from "@/lib/problem";
import type { UnitSystem, Values } from "@/lib/problem";
import { parseUnit } from "@/lib/quantity";

// Finding the cause of a sheet's wrong answers works its steps again about a hundred times. So
// values lie in numbered slots and not under names, and a step whose inputs are unchanged is skipped.

interface SlotFormula {
  inputs: readonly number[];
  /** Its numbers, names and operations, as a measure of the work that it takes. */
  terms: number;
  evaluate: (values: number[]) => number;
}

export interface SlotStep extends SlotFormula {
  step: Step;
  slot: number;
  /** The size in SI of the step's unit. */
  factors: Record<UnitSystem, number>;
  slips: ReadonlyMap<Slip, SlotFormula>;
}

/** Gives the value that later steps are to use in place of a step's own. */
export type Adjust = (value: number, step: SlotStep) => number;

function termsIn(expression: Expression): number {
  return childrenOf(expression).reduce((sum, child) => sum + termsIn(child), 1);
}

export function slotStepsOf(problem: Problem): SlotStep[] {
  const names = [...problem.givens, ...problem.steps].map(({ name }) => name);
  const compile = ({ expression, inputs }: Formula): SlotFormula => ({
    inputs: inputs.map((name) => names.indexOf(name)),
    terms: termsIn(expression),
    evaluate: compileWith(expression, (name) => {
      const slot = names.indexOf(name);
      return (values: number[]) => values[slot] ?? NaN;
    }),
  });

  return problem.steps.map((step) => {
    const slot = names.indexOf(step.name);
    const { inputs, terms, evaluate } = compile(step);
    const slips = new Map<Slip, SlotFormula>();
    for (const slip of problem.slips) {
      const formula = slip.steps.get(step.name);
      if (!formula) continue;
      const slipped = compile(formula);
      const afterRightValue = (values: number[]): number => {
        values[slot] = evaluate(values);
        return slipped.evaluate(values);
      };
      const readsItself = namesIn(formula.expression).includes(step.name);
      slips.set(slip, readsItself ? { ...slipped, evaluate: afterRightValue } : slipped);
    }
    const factors = { si: parseUnit(step.units.si).factor, us: parseUnit(step.units.us).factor };
    return { step, slot, factors, inputs, terms, evaluate, slips };
  });
}

/** One variant's solution, to be worked again with changes. */
export class Workbench {
  private readonly solved: number[] = [];
  private readonly values: number[] = [];
  /** NaN where a step is free. */
  private readonly fixed: number[] = [];
  private termsWorked = 0;

  /** `solve` gives the values in the order of the slots. */
  constructor(solved: Values) {
    for (const value of solved.values()) {
      this.solved.push(value);
      this.values.push(value);
      this.fixed.push(NaN);
    }
  }

  /** True once a sheet has had its share of work, so that a huge problem cannot stall the server. */
  isSpent(): boolean {
    return this.termsWorked > LIMITS.termsPerSheet;
  }

  exact(slot: number): number {
    return this.solved[slot] ?? NaN;
  }

  /** What the last `work` made of a step. */
  latest(slot: number): number {
    return this.values[slot] ?? NaN;
  }

  /** Puts a value in place of a step's own, until it is freed. */
  fix(slot: number, value: number): void {
    this.fixed[slot] = value;
  }

  free(slot: number): void {
    this.fixed[slot] = NaN;
  }

  /** The value of the last of `steps`, which must hold all that it is worked from, in order. */
  work(steps: readonly SlotStep[], slip?: Slip, adjust?: Adjust): number {
    const { values, fixed } = this;
    const last = steps.at(-1);
    let value = NaN;
    for (const step of steps) {
      value = fixed[step.slot] ?? NaN;
      if (Number.isNaN(value)) {
        const slipped = slip && step.slips.size > 0 ? step.slips.get(slip) : undefined;
        const formula = slipped ?? (this.isUpset(step) ? step : undefined);
        value = formula ? formula.evaluate(values) : this.exact(step.slot);
        this.termsWorked += formula?.terms ?? 1;
        if (adjust && step !== last) value = adjust(value, step);
      }
      values[step.slot] = value;
    }
    return value;
  }

  private isUpset({ inputs }: SlotStep): boolean {
    const { values, solved } = this;
    for (const slot of inputs) if (values[slot] !== solved[slot]) return true;
    return false;
  }
}
