import type { DecimalMark } from "./print";
import { Unreadable, quote } from "./unreadable";

export interface Numeral {
  /** With a point and no grouping, so that `Number` reads it. */
  readonly plain: string;
  readonly figures: number;
}

/** "15,403" in a course that uses the point. */
export class AmbiguousNumeral extends Unreadable {
  constructor(readonly numeral: string) {
    super(`${quote(numeral)} can be read in two ways.`);
  }
}

const GROUPED = /^[1-9]\d{0,2}(?:([.,' _])\d{3})(?:\1\d{3})*$/;
const COULD_BE_GROUPED = /^[1-9]\d{0,2}[.,]\d{3}$/;

function decimalPosition(text: string, decimal: DecimalMark, hasExponent: boolean): number {
  const last = Math.max(text.lastIndexOf("."), text.lastIndexOf(","));
  const mark = text.charAt(last);
  if (last < 0 || text.indexOf(mark) !== last) return text.length;
  if (mark !== decimal && !hasExponent && COULD_BE_GROUPED.test(text)) {
    throw new AmbiguousNumeral(text);
  }
  return last;
}

/** Reads digits with their decimal and grouping marks: "106.2", "68.689,45", "106 200". */
export function readNumeral(text: string, decimal: DecimalMark, hasExponent: boolean): Numeral {
  const position = decimalPosition(text, decimal, hasExponent);
  const whole = text.slice(0, position);
  const fraction = text.slice(position + 1).replaceAll(" ", "");
  if (!(/^\d*$/.test(whole) || GROUPED.test(whole)) || !/^\d*$/.test(fraction)) {
    throw new Unreadable(
      `${quote(text)} is not a number: use one decimal mark, and group digits only in threes.`,
    );
  }
  const digits = whole.replace(/\D/g, "");
  const significant = (digits + fraction).replace(/^0+/, "");
  return { plain: `${digits || "0"}.${fraction || "0"}`, figures: Math.max(significant.length, 1) };
}
