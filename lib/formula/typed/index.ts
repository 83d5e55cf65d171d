import { type Choice, type DecimalMark, MAX_ANSWER_LENGTH } from "@/lib/quantity";
import { Unreadable, bareAnswer } from "@/lib/quantity";
import { type Expression, FormulaError } from "../expression";
import { parseFormula } from "../parse";
import { everyReading } from "./doubts";
import { withPlainSigns } from "./signs";
import { spellOut } from "./spell-out";
import { tokenise } from "./tokens";
import { vocabularyOf } from "./words";
import { write } from "./write";

export type TypedFormula =
  | { kind: "blank" }
  | { kind: "invalid"; message: string; choices: Choice[] }
  | { kind: "formula"; expression: Expression };

const MOST_CHOICES = 4;

function readOneWay(bare: string, symbols: readonly string[], decimal: DecimalMark): Expression {
  const plain = withPlainSigns(bare);
  const notation = { symbols, vocabulary: vocabularyOf(symbols), decimal };
  const { readings, question } = everyReading((doubts) =>
    parseFormula(spellOut(tokenise(plain, notation, doubts), doubts)),
  );
  if (readings.length === 1) return readings[0];
  const texts = [...new Set(readings.map((expression) => write(expression, decimal)))];
  if (texts.length === 1) return readings[0];
  const canOffer =
    texts.length <= MOST_CHOICES && texts.every(({ length }) => length <= MAX_ANSWER_LENGTH);
  throw new Unreadable(question, canOffer ? texts.map((text) => ({ label: text, text })) : []);
}

/** Reads a formula as a student writes it, in the symbols given and no others. */
export function readTypedFormula(
  text: string,
  symbols: readonly string[],
  decimal: DecimalMark = ".",
): TypedFormula {
  try {
    const bare = bareAnswer(text);
    if (bare === null) return { kind: "blank" };
    return { kind: "formula", expression: readOneWay(bare, symbols, decimal) };
  } catch (error) {
    if (!(error instanceof Unreadable || error instanceof FormulaError)) throw error;
    const choices = error instanceof Unreadable ? error.choices : [];
    return { kind: "invalid", message: error.message, choices };
  }
}
