import { figureFaults } from "../figure";
import { placeholderFaults } from "../placeholders";
import type { Problem, UnitSystem } from "../problem";
import type { Template } from "../schema";
import { compileExamples } from "./examples";
import { compileGivens } from "./givens";
import { compileParts } from "./parts";
import { compileRules } from "./rules";
import { Scope } from "./scope";
import { compileSlips } from "./slips";
import { compileSteps, declareSteps, sortSteps } from "./steps";
import { compileTables } from "./tables";

/** Checks names, dimensions and order, and compiles every formula. Throws a TemplateError. */
export function compileProblem(template: Template): Problem {
  const scope = new Scope();
  const tables = compileTables(template, scope);
  const givens = compileGivens(template, tables, scope);
  const heads = declareSteps(template, scope);
  // One bad declaration would show again in every formula that uses its name.
  scope.faults.throwIfAny();

  const steps = compileSteps(heads, scope);
  const parts = compileParts(template, givens, steps, scope);
  const slips = compileSlips(template, steps, parts, scope);
  const rules = compileRules(template, scope);
  const examples = compileExamples(template, givens, steps, scope);
  for (const message of placeholderFaults(template)) scope.faults.add("statement", message);
  for (const { path, message } of figureFaults(template)) scope.faults.add(path, message);

  const offersUs =
    givens.every((given) => given.ranges.us) && [...tables.values()].every(({ units }) => units.us);
  const unitSystems: UnitSystem[] = offersUs ? ["si", "us"] : ["si"];
  const { defaultUnits = "si" } = template;
  if (!unitSystems.includes(defaultUnits)) {
    scope.faults.add("defaultUnits", "US units need us values for every given and table.");
  }
  scope.faults.throwIfAny();

  return {
    template,
    unitSystems,
    defaultUnits,
    tables: new Map([...tables].map(([name, { rows }]) => [name, rows])),
    givens,
    steps: sortSteps(steps, slips),
    ...rules,
    parts,
    slips,
    examples,
  };
}
