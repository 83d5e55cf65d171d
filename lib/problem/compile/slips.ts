import type { Formula, Part, Slip, Step } from "../problem";
import type { Template } from "../schema";
import { requireVariables } from "./parts";
import type { Scope } from "./scope";
import { readStepFormula } from "./steps";

export function compileSlips(
  template: Template,
  steps: readonly Step[],
  parts: readonly Part[],
  scope: Scope,
): Slip[] {
  function compile(path: string, target: string, source: string | number): Formula | undefined {
    const step = steps.find(({ name }) => name === target);
    if (step) {
      const formula = readStepFormula(path, source, step.dimension, scope);
      return formula && withOwnValue(formula, step);
    }
    const part = parts.find(({ id }) => id === target);
    if (part?.kind === "formula") {
      const names = part.variables.map(({ name }) => name);
      return scope.read(path, source, (expression) => requireVariables(expression, names));
    }
    if (!Object.hasOwn(template.steps, target) && !Object.hasOwn(template.parts, target)) {
      scope.faults.add(path, `There is no step or formula part called ${target}.`);
    }
    return undefined;
  }

  return Object.entries(template.slips ?? {}).map(([id, { title, hint, steps: sources }]) => {
    const entries = Object.entries(sources);
    if (entries.length === 0) scope.faults.add(`slips.${id}.steps`, "Replace at least one step.");
    const formulas = new Map<string, Formula>();
    for (const [target, source] of entries) {
      const formula = compile(`slips.${id}.steps.${target}`, target, source);
      if (formula) formulas.set(target, formula);
    }
    return { id, title, hint, steps: formulas };
  });
}

/** In a slip, a step's own name stands for what its right formula gives: `sigma: -sigma`. */
function withOwnValue(formula: Formula, step: Step): Formula {
  if (!formula.inputs.includes(step.name)) return formula;
  const others = formula.inputs.filter((name) => name !== step.name);
  return {
    expression: formula.expression,
    inputs: [...new Set([...others, ...step.inputs])],
    evaluate: (values) => formula.evaluate(new Map(values).set(step.name, step.evaluate(values))),
  };
}
