import { dimensionOf, namesIn, symbolOf, type Expression } from "@/lib/formula";
import { describeDimension, parseTolerance, sameDimension, type Tolerance } from "@/lib/quantity";
import type { FormulaPart, Named, NumberPart, Part, Step, Variable } from "../problem";
import type { PartSource, Template } from "../schema";
import { samplePoints } from "./sample-points";
import { isDefined, perSystem, type Scope } from "./scope";

export function compileParts(
  template: Template,
  givens: readonly Named[],
  steps: readonly Step[],
  scope: Scope,
): Part[] {
  const parts = Object.entries(template.parts).map(([id, source]) =>
    scope.faults.attempt(`parts.${id}`, () => {
      if (source.formula !== undefined) {
        return compileFormulaPart(id, source.formula, source, [...givens, ...steps], scope);
      }
      if (scope.roleOf(id) !== "step") {
        throw new Error(
          `There is no step ${id}. Name the part after a step, or give it a formula.`,
        );
      }
      const step = steps.find(({ name }) => name === id);
      return step && compileNumberPart(step, source, scope);
    }),
  );
  if (parts.length === 0) scope.faults.add("parts", "Ask for at least one part.");
  return parts.filter(isDefined);
}

function compileNumberPart(step: Step, source: PartSource, scope: Scope): NumberPart {
  const path = `parts.${step.name}`;
  for (const field of ["symbol", "variables", "explain"] as const) {
    if (source[field]) scope.faults.add(`${path}.${field}`, "Only a formula part has this field.");
  }
  const tolerance = source.tolerance === undefined ? null : perSystem(source.tolerance);
  scope.faults.attempt(`${path}.tolerance`, () => {
    for (const text of Object.values(tolerance ?? {})) readTolerance(text, step);
  });
  const { label } = source;
  return { kind: "number", id: step.name, label, symbol: step.symbol, step, tolerance };
}

export function readTolerance(text: string, step: Step): Tolerance {
  const tolerance = parseTolerance(text);
  if (tolerance.kind === "absolute" && !sameDimension(tolerance.unit.dimension, step.dimension)) {
    const found = describeDimension(tolerance.unit.dimension);
    throw new Error(
      `The tolerance is ${found}, but the answer is ${describeDimension(step.dimension)}.`,
    );
  }
  return tolerance;
}

export function requireVariables(expression: Expression, variables: readonly string[]): void {
  const stray = namesIn(expression).find((name) => !variables.includes(name));
  if (stray) throw new Error(`${stray} is not one of the part's variables.`);
}

function compileFormulaPart(
  id: string,
  text: string | number,
  source: PartSource,
  named: readonly Named[],
  scope: Scope,
): FormulaPart | undefined {
  const path = `parts.${id}`;
  const role = scope.roleOf(id);
  if (role) throw new Error(`${id} is already the name of a ${role}.`);
  if (source.tolerance) scope.faults.add(`${path}.tolerance`, "A formula part has no tolerance.");

  const entries = Object.entries(source.variables ?? {});
  const variables = entries.map(([name, range]): Variable => {
    const at = `${path}.variables.${name}`;
    const from = readConstant(`${at}.from`, range.from, scope);
    const to = readConstant(`${at}.to`, range.to, scope);
    if (from >= to) scope.faults.add(at, "The range must run from a smaller to a larger value.");
    const symbol = range.symbol ?? named.find((other) => other.name === name)?.symbol;
    return { name, symbol: symbol ?? symbolOf(name), from, to };
  });
  const formula = scope.read(`${path}.formula`, text, (expression) => {
    requireVariables(expression, Object.keys(source.variables ?? {}));
    // A variable has a dimension only if a given or a step shares its name.
    if (namesIn(expression).every(scope.dimensionOf)) dimensionOf(expression, scope.dimensionOf);
  });
  const { label, symbol = symbolOf(id), explain = "" } = source;
  const hasRanges = variables.every(({ from, to }) => from < to);
  if (!formula || !hasRanges) return undefined;
  const points = scope.faults.attempt(`${path}.formula`, () =>
    samplePoints(variables, formula.evaluate),
  );
  return points && { kind: "formula", id, label, symbol, variables, points, explain, ...formula };
}

/** NaN after a fault, so that no second fault follows from it. */
function readConstant(path: string, source: string | number, scope: Scope): number {
  const formula = scope.read(path, source, (expression) => {
    if (namesIn(expression).length > 0) throw new Error("This must be a fixed number.");
  });
  if (!formula) return NaN;
  const value = formula.evaluate(new Map());
  if (!Number.isFinite(value)) scope.faults.add(path, "This must be a finite number.");
  return value;
}
