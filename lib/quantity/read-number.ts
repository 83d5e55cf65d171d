import { readNumeral } from "./numeral";
import type { DecimalMark } from "./print";
import { Scanner } from "./scanner";
import { Unreadable } from "./unreadable";

export interface TypedNumber {
  readonly value: number;
  /** Significant figures as typed; `EXACT` for a fraction or a multiple of pi. */
  readonly figures: number;
  /** The text after the number, where the unit should be. */
  readonly rest: string;
  /** Nothing stands between the number and the rest, as in "15k psi". */
  readonly isTouching?: boolean;
}

export const EXACT = 15;

/** A space joins digits only where it could be grouping them in threes. */
const NUMERAL =
  /^(?=[.,]?\d)(?:[\d.,]|['_](?=\d{3})|(?<=^[\d ]+) (?=\d{3}(?!\d))|(?<=[.,](?:\d{3} )*\d{3}) (?=\d{1,3}(?![\d.,^/]| ?\^)))+/;
const MIXED_FRACTION = /^(\d+)(?: |-| and |(?=\{))(?:\{(\d+)\/(\d+)\}|(\d+) ?\/ ?(\d+)(?![\d.,]))/;
const SIGNED = String.raw`(?:[({[] ?([+-]? ?\d+) ?[)}\]]|([+-]? ?\d+)(?![.,]?\d))`;
const TEN_TO = String.raw`10 ?\^ ?${SIGNED}`;
const EXPONENTS = [
  String.raw` ?ee? ?${SIGNED}`,
  String.raw` ?[*·x] ?1e${SIGNED}`,
  String.raw`(?:d(?=[+-])|\*\^)${SIGNED}`,
  String.raw` ?[*·x] ?${TEN_TO}`,
  String.raw` ${TEN_TO}`,
  String.raw` ?[*·x]? ?\( ?${TEN_TO} ?\)`,
  String.raw` ?[*·x]? ?\(10\) ?\^ ?${SIGNED}`,
  // A PDF drops the raising, but a sign still shows what was meant.
  String.raw` ?[*·x] ?10 ?(?=[+-])${SIGNED}`,
].map((pattern) => new RegExp(`^${pattern}`, "i"));
const POWER_OF_TEN = new RegExp(`^${TEN_TO}`);
const PI = /^(?:π|pi(?!\p{L})(?:\(\))?)/iu;
const ROOT = /^(?:√|sqrt) ?/i;
const STARTS_FACTOR = String.raw`(?=[ ({]*[+-]?(?:[.,]?\d(?! ?/ ?\p{L})|π|pi(?!\p{L})|√|sqrt))`;
const OPERATOR = new RegExp(String.raw`^ ?([*·x/]) ?${STARTS_FACTOR}`, "iu");
const IMPLIED_TIMES = /^ ?(?=[({]*(?:π|pi(?!\p{L})|√|sqrt))/iu;
const AFTER_CONSTANT = /^ ?(?=\{[(\d]+\)?\/[(\d])/;

const NO_NUMBER = "No number was found. Start with the number, and put the unit after it.";
export const ARITHMETIC = "Work this out, and give the result as one number.";

/** `isConstant` marks pi, roots and powers of ten: all that a number may be multiplied by. */
interface Factor {
  value: number;
  figures: number;
  isConstant: boolean;
}

function exponentOf(match: RegExpExecArray): string {
  return (match[1] ?? match[2] ?? "").replace(" ", "");
}

class NumberScanner extends Scanner {
  constructor(
    text: string,
    private readonly decimal: DecimalMark,
  ) {
    super(text);
  }

  product(): Factor {
    let result = this.factor();
    let hasDivided = false;
    for (;;) {
      const operator = this.take(OPERATOR)?.[1];
      const gap = operator ?? this.impliedTimes(result);
      if (gap === undefined) return result;
      // With a space, 1/2 π starts with a fraction.
      if (gap === "" && hasDivided) {
        throw new Unreadable("Use brackets to show what is under the fraction bar.");
      }
      const next = this.factor();
      const divides = operator === "/";
      if (divides ? hasDivided : !next.isConstant && !result.isConstant) {
        throw new Unreadable(ARITHMETIC);
      }
      if (divides && next.value === 0) throw new Unreadable("This divides by zero.");
      hasDivided ||= divides;
      result = {
        value: divides ? result.value / next.value : result.value * next.value,
        figures: EXACT,
        isConstant: divides ? result.isConstant : result.isConstant && next.isConstant,
      };
    }
  }

  /** The space, or none, before a factor that needs no sign: the π of 2π, or the ½ of π½. */
  private impliedTimes(before: Factor): string | undefined {
    return (this.take(IMPLIED_TIMES) ??
      (before.isConstant ? this.take(AFTER_CONSTANT) : null))?.[0];
  }

  private factor(): Factor {
    const sign = this.take(/^([+-]) ?/)?.[1] === "-" ? -1 : 1;
    const factor = this.unsigned();
    return { ...factor, value: sign * factor.value };
  }

  private unsigned(): Factor {
    if (this.take(/^[({] ?/)) {
      const inside = this.product();
      if (!this.take(/^ ?[)}]/)) throw new Unreadable("Put brackets round numbers only, in pairs.");
      return this.withExponent(inside);
    }
    if (this.take(PI)) return constant(Math.PI);
    if (this.take(ROOT)) {
      const { value } = this.unsigned();
      if (value < 0) throw new Unreadable("A negative number has no square root.");
      return constant(Math.sqrt(value));
    }
    const power = this.take(POWER_OF_TEN);
    if (power) return constant(scaled("1", exponentOf(power)));
    return this.mixedFraction() ?? this.numeral();
  }

  private mixedFraction(): Factor | null {
    const [, whole, ...parts] = MIXED_FRACTION.exec(this.rest) ?? [];
    const [top, bottom] = parts.filter(Boolean);
    if (!(Number(top) < Number(bottom))) return null;
    this.take(MIXED_FRACTION);
    const value = Number(whole) + Number(top) / Number(bottom);
    return this.withExponent({ value, figures: EXACT, isConstant: false });
  }

  private exponent(): string | null {
    const pattern = EXPONENTS.find((exponent) => exponent.test(this.rest));
    const match = pattern && this.take(pattern);
    return match ? exponentOf(match) : null;
  }

  private withExponent(factor: Factor): Factor {
    return { ...factor, value: factor.value * scaled("1", this.exponent() ?? "0") };
  }

  private numeral(): Factor {
    const text = this.take(NUMERAL)?.[0];
    if (text === undefined) throw new Unreadable(NO_NUMBER);
    const exponent = this.exponent();
    const { plain, figures } = readNumeral(text, this.decimal, exponent !== null);
    const value = scaled(plain, exponent ?? "0");
    return { value, figures: Math.min(figures, EXACT), isConstant: false };
  }
}

function constant(value: number): Factor {
  return { value, figures: EXACT, isConstant: true };
}

function scaled(mantissa: string, exponent: string): number {
  const value = Number(`${mantissa}e${exponent}`);
  if (!Number.isFinite(value)) throw new Unreadable("This number is too large.");
  if (value === 0 && Number(mantissa) !== 0) throw new Unreadable("This number is too small.");
  return value;
}

/** Reads the number at the start of plain text. */
export function readNumber(text: string, decimal: DecimalMark): TypedNumber {
  const scanner = new NumberScanner(text, decimal);
  const { value, figures } = scanner.product();
  const rest = scanner.rest.replace(/^-(?=\p{L})|^ ?[*·]? ?/u, "");
  return { value: value + 0, figures, rest, isTouching: rest === scanner.rest };
}
