import { checkDimension, dimensionOf, symbolOf, type Expression } from "@/lib/formula";
import { describeDimension, DIMENSIONLESS, sameDimension, type Dimension } from "@/lib/quantity";
import { TemplateError } from "../faults";
import type { Formula, Named, Slip, Step } from "../problem";
import type { Template } from "../schema";
import { dimensionOfUnits, GIVENS_AND_STEPS, isDefined, perSystem, type Scope } from "./scope";

type StepHead = Named & { explain: string; source: string | number };

/** Declares every step by its unit, before any formula is read, since their order is free. */
export function declareSteps(template: Template, scope: Scope): StepHead[] {
  const heads = Object.entries(template.steps).map(([name, step]) =>
    scope.faults.attempt(`steps.${name}.unit`, (): StepHead => {
      const units = perSystem(step.unit ?? "");
      const dimension = dimensionOfUnits(units);
      scope.declare(`steps.${name}`, name, "step", dimension);
      const { symbol = symbolOf(name), domain = "any", explain = "" } = step;
      return { name, symbol, dimension, units, domain, explain, source: step.formula };
    }),
  );
  return heads.filter(isDefined);
}

export function readStepFormula(
  path: string,
  source: string | number,
  dimension: Dimension,
  scope: Scope,
): Formula | undefined {
  return scope.read(path, source, (expression: Expression) => {
    scope.requireNames(expression, GIVENS_AND_STEPS);
    checkDimension(expression, dimension, scope.dimensionOf);
  });
}

/** The unit is more often forgotten than the formula wrong, so the message asks for it. */
function readUnitlessFormula(
  path: string,
  source: string | number,
  scope: Scope,
): Formula | undefined {
  return scope.read(path, source, (expression: Expression) => {
    scope.requireNames(expression, GIVENS_AND_STEPS);
    const found = dimensionOf(expression, scope.dimensionOf);
    if (sameDimension(found, DIMENSIONLESS)) return;
    throw new Error(`The formula gives ${describeDimension(found)}. Give the step a unit.`);
  });
}

export function compileSteps(heads: StepHead[], scope: Scope): Step[] {
  return heads.flatMap(({ source, ...head }) => {
    const path = `steps.${head.name}.formula`;
    const formula =
      head.units.si === ""
        ? readUnitlessFormula(path, source, scope)
        : readStepFormula(path, source, head.dimension, scope);
    return formula ? [{ ...head, ...formula }] : [];
  });
}

/** Puts each step after those that it, or a slip in it, reads. Otherwise the order is kept. */
export function sortSteps(steps: readonly Step[], slips: readonly Slip[]): Step[] {
  const byName = new Map(steps.map((step) => [step.name, step]));
  const sorted = new Set<Step>();

  function visit(step: Step, trail: string[], path: string): void {
    if (sorted.has(step)) return;
    const onward = [...trail, step.name];
    if (trail.includes(step.name)) {
      const circle = onward.slice(trail.indexOf(step.name)).join(" needs ");
      throw new TemplateError([{ path, message: `These steps form a circle: ${circle}.` }]);
    }
    const follow = (formula: Formula | undefined, at: string): void => {
      for (const input of formula?.inputs ?? []) {
        const earlier = byName.get(input);
        if (earlier) visit(earlier, onward, at);
      }
    };
    follow(step, `steps.${step.name}.formula`);
    for (const slip of slips) {
      follow(slip.steps.get(step.name), `slips.${slip.id}.steps.${step.name}`);
    }
    sorted.add(step);
  }

  for (const step of steps) visit(step, [], "steps");
  return [...sorted];
}
