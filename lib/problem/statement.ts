import type { DecimalMark } from "@/lib/quantity";
import { fillPlaceholders } from "./placeholders";
import type { Problem, Variant } from "./problem";
import { exactTex, exactText, printedGiven } from "./typeset";

export interface ListedGiven {
  name: string;
  label: string;
  /** TeX. */
  symbol: string;
  /** Such as "7860 kg/m³". */
  text: string;
}

const FIGURE_WORDS = ["five", "six", "seven", "eight", "nine", "ten"];

/** The statement with this variant's values, as Markdown with $TeX$. */
export function writeStatement(
  problem: Problem,
  variant: Variant,
  decimal: DecimalMark = ".",
): string {
  const { statement, keepFigures } = problem.template;
  const text = fillPlaceholders(statement, ({ name, valueOnly, inMaths }) => {
    const given = problem.givens.find((candidate) => candidate.name === name);
    if (!given) return escapeMarkdown(variant.choices[name] ?? name);
    const value = exactTex(printedGiven(given, variant), decimal);
    const tex = valueOnly ? value : `${given.symbol} = ${value}`;
    // The braces keep a symbol and its value on one line.
    return inMaths ? `{${tex}}` : `\${${tex}}$`;
  });
  if (!keepFigures) return text;
  return (
    `${text}\n\nKeep at least ${FIGURE_WORDS[keepFigures - 5]} significant figures in your ` +
    "working, because it subtracts numbers that are nearly equal."
  );
}

function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_$<>[\]&~|#]/g, "\\$&");
}

export function listGivens(
  problem: Problem,
  variant: Variant,
  decimal: DecimalMark = ".",
): ListedGiven[] {
  return problem.givens.map((given) => {
    const { name, label, symbol } = given;
    return { name, label, symbol, text: exactText(printedGiven(given, variant), decimal) };
  });
}
