import { type Evaluate, type Expression, compileFormula, symbolOf, toTex } from "@/lib/formula";
import { readTypedFormula } from "@/lib/formula/typed";
import type { Choice, DecimalMark } from "@/lib/quantity";

/** Gives a typed formula's value, and keeps its tree so that its constants can be judged. */
export type TypedEvaluate = Evaluate & { expression: Expression };

export type FormulaReading =
  | { kind: "blank" }
  | { kind: "invalid"; message: string; choices: Choice[] }
  | { kind: "formula"; tex: string; evaluate: TypedEvaluate };

/** All that a browser needs to know of a formula part to preview an answer. */
export interface FormulaSymbols {
  variables: readonly { name: string; symbol: string }[];
}

export function readFormulaAnswer(
  { variables }: FormulaSymbols,
  text: string,
  decimal: DecimalMark = ".",
): FormulaReading {
  const symbols = new Map(variables.map(({ name, symbol }) => [name, symbol]));
  const reading = readTypedFormula(text, [...symbols.keys()], decimal);
  if (reading.kind !== "formula") return reading;
  const { expression } = reading;
  const tex = toTex(expression, (name) => symbols.get(name) ?? symbolOf(name), { decimal });
  const evaluate = Object.assign(compileFormula(expression), { expression });
  return { kind: "formula", tex, evaluate };
}
