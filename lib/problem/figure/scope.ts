import { compileCondition, namesIn } from "@/lib/formula";
import { parseCondition, parseFormula, type Values } from "@/lib/formula";
import { memoise } from "@/lib/quantity";
import { compileWithExactZeros } from "../exact-zeros";
import type { Formula } from "./schema";
import { mathRuns, upright, type Run } from "./text";

/** A figure that cannot be drawn, worded for its author. */
export class FigureError extends Error {
  override name = "FigureError";
}

/** What a drawing may ask of a variant. */
export interface Scope {
  number(formula: Formula): number;
  holds(condition: string): boolean;
  text(source: string): Run[];
}

/** What {{name}} prints: a given has a symbol, and the row of a table has none. */
export type Printable = ReadonlyMap<string, { symbol?: string; text: string }>;

export type Locals = Record<string, Formula>;

const PLACEHOLDER_OR_DOLLAR = /(\{\{\s*\w+(?:\.value)?\s*\}\}|\$)/;
const PLACEHOLDER = /^\{\{\s*(\w+)(\.value)?\s*\}\}$/;

export function setText(source: string, printable: Printable): Run[] {
  const runs: Run[] = [];
  let inMaths = false;
  for (const piece of source.split(PLACEHOLDER_OR_DOLLAR)) {
    const [, name, valueOnly] = PLACEHOLDER.exec(piece) ?? [];
    if (name) runs.push(...printName(name, Boolean(valueOnly), printable));
    else if (piece === "$") inMaths = !inMaths;
    else if (piece !== "") runs.push(...(inMaths ? mathRuns(piece) : [upright(piece)]));
  }
  if (inMaths) throw new FigureError("A $ is not closed.");
  return runs;
}

function printName(name: string, valueOnly: boolean, printable: Printable): Run[] {
  const entry = printable.get(name);
  if (!entry) throw new FigureError(`{{${name}}} is not a given or a table, so it is not printed.`);
  if (valueOnly || entry.symbol === undefined) return [upright(entry.text)];
  return [...mathRuns(entry.symbol), upright(` = ${entry.text}`)];
}

// Every student's drawing, and every sample of a curve, asks for the same few formulas.
const readFormula = memoise((text: string) => {
  const expression = parseFormula(text);
  return { inputs: namesIn(expression), evaluate: compileWithExactZeros(expression) };
});

/** Local variables are worked out when first used, so their order does not matter. */
export function createScope(known: Values, locals: Locals, printable: Printable): Scope {
  const values = new Map(known);
  const started = new Set<string>();
  const results = new Map<string, number>();

  function resolve(name: string): void {
    const formula = Object.hasOwn(locals, name) ? locals[name] : undefined;
    if (values.has(name) || formula === undefined) return;
    if (started.has(name)) throw new FigureError(`${name} depends on itself.`);
    started.add(name);
    values.set(name, evaluate(formula));
  }

  function evaluate(formula: Formula): number {
    if (typeof formula === "number") return formula;
    const compiled = readFormula(formula);
    compiled.inputs.forEach(resolve);
    return compiled.evaluate(values);
  }

  return {
    number(formula: Formula): number {
      if (typeof formula === "number") return formula;
      const value = results.get(formula) ?? evaluate(formula);
      if (!Number.isFinite(value)) throw new FigureError(`${formula} has no finite value.`);
      results.set(formula, value);
      return value;
    },
    holds(condition: string): boolean {
      const expression = parseCondition(condition);
      namesIn(expression).forEach(resolve);
      return compileCondition(expression)(values);
    },
    text: (source: string): Run[] => setText(source, printable),
  };
}
