import { A_RANGE, bareAnswer } from "./answer-text";
import { withoutNotes } from "./notes";
import { AmbiguousNumeral } from "./numeral";
import { parseUnit } from "./parse-unit";
import { withoutTexNames } from "./pasted-tex";
import { type DecimalMark, formatNumber, joinUnit } from "./print";
import { readCompound } from "./read-compound";
import { readMeasure } from "./read-measure";
import { EXACT, type TypedNumber, readNumber } from "./read-number";
import { AmbiguousUnit, readUnit } from "./read-unit";
import type { Unit } from "./unit";
import { WRONG_CASE, meaningsOf } from "./unit-names";
import { type Choice, Unreadable, choice, quote } from "./unreadable";

export interface ReadingOptions {
  /** The unit the answer is displayed in. It gives the kind of quantity expected. */
  unit: string;
  decimal?: DecimalMark;
  /** The unit is printed beside the box, so a bare number is read in it. */
  bareNumber?: boolean;
}

export interface ValueReading {
  kind: "value";
  /** In SI. */
  value: number;
  /** Significant figures as typed. */
  figures: number;
  /** The size in SI of the unit that was typed. */
  unitFactor: number;
  /** "106.2 N/mm² = 106.2 MPa". */
  readAs: string;
}

export type Reading =
  { kind: "blank" } | { kind: "invalid"; message: string; choices: Choice[] } | ValueReading;

/** "1.062 x 108" is what a PDF makes of 1.062 × 10⁸, and "e^8" or "x10e8" mixes two notations. */
const DOUBTFUL_POWER =
  /(?<=\d) ?(?:[*·x] ?10 ?([1-9]\d?)|(?:\*? ?e\^|\.10\^| ?[*·x] ?10e)\(?([+-]?\d+)\)?)(?![\d.,^])/i;
const SPLIT_DECIMAL = /^([+-]?\d+)(?: [.,] ?|\. )(?=\d)/;
const RAISED_POINT = /^([+-]? ?\d+)·(?!10 ?[-+^])(\d+)/;

/** Throws if the text has a likely meaning that is still too uncertain to mark. */
function askAboutNotation(text: string, decimal: DecimalMark): void {
  if (text.includes("+-")) throw new Unreadable(A_RANGE);
  const power = DOUBTFUL_POWER.exec(text);
  if (power) {
    const meant = text.replace(DOUBTFUL_POWER, `×10^${power[1] ?? power[2]}`);
    throw new Unreadable("Is that a power of ten? Write it with 10^ or as in 1e6.", [
      choice(meant),
    ]);
  }
  if (SPLIT_DECIMAL.test(text)) {
    const meant = text.replace(SPLIT_DECIMAL, `$1${decimal}`);
    throw new Unreadable("Is that one number, with a space at its decimal mark?", [choice(meant)]);
  }
  if (RAISED_POINT.test(text)) {
    const meant = text.replace(RAISED_POINT, `$1${decimal}$2`);
    throw new Unreadable("Is that raised dot a decimal mark?", [choice(meant)]);
  }
}

const TEX_SIGNS = new Map([
  ["pi", "π"],
  ["mu", "µ"],
  ["epsilon", "ε"],
]);
/** What siunitx has besides the names of units. */
const TEX_UNIT_WORD = /^(?:per|squared?|cubic|cubed|kilo|mega|giga|milli|micro|centi)$/;

function texMeaning(name: string): string | null {
  const isWord =
    TEX_UNIT_WORD.test(name) || meaningsOf(name).some(({ doubt }) => doubt < WRONG_CASE);
  return TEX_SIGNS.get(name.replace(/^(?:var|up|text)/, "")) ?? (isWord ? ` ${name}` : null);
}

/** `shown` stands for the number and its unit where several units were typed. */
type Amount = Pick<TypedNumber, "value" | "figures"> & { shown?: string };

function describeReading(number: Amount, unit: Unit, options: ReadingOptions): string {
  const { decimal } = options;
  const isExact = number.figures === EXACT;
  const figures = isExact ? 6 : number.figures;
  const typed = formatNumber(number.value, figures, { decimal, trim: isExact });
  const expected = parseUnit(options.unit);
  if (!number.shown && unit.symbol === expected.symbol) return joinUnit(typed, unit.symbol);
  const inExpected = (number.value * unit.factor) / expected.factor;
  const converted = formatNumber(inExpected, Math.max(figures, 4), { decimal, trim: true });
  return `${number.shown ?? joinUnit(typed, unit.symbol)} = ${joinUnit(converted, expected.symbol)}`;
}

const LARGEST = 1e200;

function readValue(bare: string, options: ReadingOptions): ValueReading {
  const decimal = options.decimal ?? ".";
  const expected = parseUnit(options.unit);
  askAboutNotation(bare, decimal);
  const text = withoutNotes(bare, expected.dimension);
  const compound = readCompound(text, expected, decimal);
  if (compound) return valueReading(compound, compound.unit, options);
  const number = readNumber(text, decimal);
  const { times, unit } = readMeasure(number, options.unit, options.bareNumber ?? false);
  return valueReading({ ...number, value: number.value * times }, unit, options);
}

/** Most answers are as plain as "-106.2 MPa" or "1.5e4 mm^4", and need none of the rules above. */
const PLAIN =
  /^(-?([1-9]\d{0,14}|0)(?:\.(\d{1,15}))?(?:e[+-]?\d\d?)?) ([A-Za-zµ][A-Za-z\d*/^]{0,30})$/;

function readPlain(text: string, options: ReadingOptions): ValueReading | null {
  const [, numeral, whole = "", fraction = "", rest] = PLAIN.exec(text) ?? [];
  if (rest !== options.unit || options.decimal === ",") return null;
  const digits =
    whole === "0" ? fraction.replace(/^0+/, "").length : whole.length + fraction.length;
  const figures = Math.min(Math.max(digits, 1), EXACT);
  const number = { value: Number(numeral) + 0, figures };
  return valueReading(number, readUnit(rest, options.unit), options);
}

function valueReading(number: Amount, unit: Unit, options: ReadingOptions): ValueReading {
  const value = number.value * unit.factor;
  if (!(Math.abs(value) < LARGEST)) throw new Unreadable("This number is too large.");
  const readAs = describeReading(number, unit, options);
  return { kind: "value", value, figures: number.figures, unitFactor: unit.factor, readAs };
}

function replaceLast(text: string, old: string, by: string): string {
  const start = text.lastIndexOf(old);
  return start < 0 ? text : text.slice(0, start) + by + text.slice(start + old.length);
}

function explain(error: Unreadable, bare: string, decimal: DecimalMark): Reading {
  if (error instanceof AmbiguousNumeral) {
    const readings = ["", decimal].map((mark) => error.numeral.replace(/[.,]/, mark));
    return {
      kind: "invalid",
      message: `${quote(error.numeral)} is ambiguous: it could mean ${readings.join(" or ")}.`,
      choices: readings.map((numeral) => choice(bare.replace(error.numeral, numeral))),
    };
  }
  const choices =
    error instanceof AmbiguousUnit
      ? error.symbols.map((symbol) => choice(replaceLast(bare, error.typed, symbol)))
      : error.choices;
  return { kind: "invalid", message: error.message, choices };
}

/** Reads what a student typed. It knows the kind of quantity, and never the right value. */
export function readAnswer(text: string, options: ReadingOptions): Reading {
  let bare: string | null = null;
  try {
    const plain = readPlain(text, options);
    if (plain) return plain;
    bare = bareAnswer(text);
    if (bare === null) return { kind: "blank" };
    bare = withoutTexNames(bare, texMeaning);
    return readValue(bare, options);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return explain(error, bare ?? text, options.decimal ?? ".");
  }
}
