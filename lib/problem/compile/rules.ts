import { compileCondition, dimensionOf, parseCondition, type Expression } from "@/lib/formula";
import type { Rule } from "../problem";
import type { Template } from "../schema";
import { GIVENS_AND_STEPS, isDefined, type Role, type Scope } from "./scope";

export function compileRules(
  template: Template,
  scope: Scope,
): Record<"possible" | "sound", Rule[]> {
  function compile(
    path: string,
    source: string | number,
    message: string,
    roles: readonly Role[],
  ): Rule | undefined {
    const check = (expression: Expression): void => {
      scope.requireNames(expression, roles);
      dimensionOf(expression, scope.dimensionOf);
    };
    const formula = scope.read(`${path}.rule`, source, check, parseCondition);
    if (!formula) return undefined;
    const { inputs, expression } = formula;
    const usesSteps = inputs.some((name) => scope.roleOf(name) === "step");
    const holds = compileCondition(expression);
    return { path, text: String(source), message, inputs, usesSteps, holds };
  }

  const possible = (template.possible ?? []).map(({ rule, message }, index) =>
    compile(`possible.${index}`, rule, message, GIVENS_AND_STEPS),
  );
  const sound = (template.sound ?? []).map(({ rule, reason }, index) =>
    compile(`sound.${index}`, rule, reason, [...GIVENS_AND_STEPS, "hidden column"]),
  );
  return { possible: possible.filter(isDefined), sound: sound.filter(isDefined) };
}
