import { type Choice, type DecimalMark, Unreadable, bareAnswer } from "@/lib/quantity";
import { type Expression, FormulaError } from "../expression";
import { parseFormula } from "../parse";
import { spellOut } from "./spell-out";
import { tokenise } from "./tokens";

export type TypedFormula =
  | { kind: "blank" }
  | { kind: "invalid"; message: string; choices: Choice[] }
  | { kind: "formula"; expression: Expression };

/** Reads a formula as a student writes it, in the symbols given and no others. */
export function readTypedFormula(
  text: string,
  symbols: readonly string[],
  decimal: DecimalMark = ".",
): TypedFormula {
  try {
    // The brackets keep x^⅔ whole once ⅔ has become 2/3.
    const bare = bareAnswer(text.replace(/[¼-¾⅐-⅞]/g, "($&)"));
    if (bare === null) return { kind: "blank" };
    const expression = parseFormula(spellOut(tokenise(bare, symbols, decimal)));
    return { kind: "formula", expression };
  } catch (error) {
    if (!(error instanceof Unreadable || error instanceof FormulaError)) throw error;
    const choices = error instanceof Unreadable ? error.choices : [];
    return { kind: "invalid", message: error.message, choices };
  }
}
