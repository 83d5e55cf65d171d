import { plainCharacters } from "./characters";
import { withoutTex } from "./pasted-tex";
import { Unreadable } from "./unreadable";

export const MAX_ANSWER_LENGTH = 200;

export const TWO_ANSWERS = "This looks like more than one answer. Give just one.";
export const A_RANGE = "Give one value, not a limit or a range.";

const EQUALS = /[=≈:⇒→]+|~=?| is /;
const HEDGE = /^(?:about|approx(?:imately|\.)?|around|roughly|circa|ca\.) ?| \(?approx\.?\)?$/i;
/** Quotation marks round the whole, or the apostrophe that keeps a spreadsheet's cell as text. */
const QUOTED = /^["'`](.+?)["'`]?$/;
/** Names such as "σ_max", "h/h0" and "P/A", but nothing with a number of its own. */
const LABEL = /^(?:[([{]*[\p{L}|∴\\](?:[\p{L}\p{M} _|/*·(){}\]\\',.-]|(?<=[\p{L}_\d])\d|\^\d)*)?$/u;

/**
 * What is left of an answer without its trimmings: odd characters, TeX's layout, a leading "σ =" or
 * "about", a closing full stop. Null if nothing was typed.
 */
export function bareAnswer(text: string): string | null {
  if (text.length > MAX_ANSWER_LENGTH) {
    throw new Unreadable(`An answer can have at most ${MAX_ANSWER_LENGTH} characters.`);
  }
  // Two cells or lines of a table, which would otherwise read as digits grouped by a space.
  if (/\d *[\t\r\n]\s*\d/.test(text)) throw new Unreadable(TWO_ANSWERS);
  const plain = plainCharacters(text)
    .replace(/[=-]>/g, "=")
    .replace(/<[-=<]*(?= ?ans)/i, "←");
  if (plain === "") return null;
  if (/<\/?[a-z]+>/i.test(plain)) throw new Unreadable("Type the answer as plain text, not HTML.");
  const typed = withoutTex(plain);
  if (/[<>≤≥≠±]|!=|\+\/-/.test(typed)) throw new Unreadable(A_RANGE);
  const pieces = typed.split(EQUALS);
  const answer = pieces.pop() ?? "";
  if (!pieces.every((piece) => LABEL.test(piece.trim()))) throw new Unreadable(TWO_ANSWERS);
  const bare = answer
    .trim()
    .replace(QUOTED, "$1")
    .replace(HEDGE, "")
    .replace(/(?<![.,;]) ?(?:[.,;]|(?<=\D)!)$/, "");
  if (bare === "") throw new Unreadable("The answer itself is missing.");
  return bare;
}
