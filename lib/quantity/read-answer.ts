import { A_RANGE, TWO_ANSWERS, bareAnswer } from "./answer-text";
import { AmbiguousNumeral } from "./numeral";
import { parseUnit } from "./parse-unit";
import { type DecimalMark, formatNumber, joinUnit } from "./print";
import { ARITHMETIC, EXACT, type TypedNumber, readNumber } from "./read-number";
import { AmbiguousUnit, describeExpected, readUnit } from "./read-unit";
import { type Rewrite, rewrite } from "./scanner";
import type { Unit } from "./unit";
import { type Choice, Unreadable, quote } from "./unreadable";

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

const SENSE = / ?[(,]? ?\b(?:in )?(tension|tensile|compression|compressive)\)?$| ?\(([TC])\)$/i;
/** "1.062 x 108" is what a PDF makes of 1.062 × 10⁸, and "e^8" or "x10e8" mixes two notations. */
const DOUBTFUL_POWER =
  /(?<=\d) ?(?:[*·x] ?10 ?([1-9]\d?)|(?:\*? ?e\^|\.10\^| ?[*·x] ?10e)\(?([+-]?\d+)\)?)(?![\d.,^])/i;
/** What stands round a value and adds nothing to it, and signs that were dictated. */
const TRIMMINGS: Rewrite[] = [
  [/^\(?[a-z]\) (?=\S)/i, ""],
  [/^(?:minus|negative) /i, "-"],
  [/^([+-]? ?)[([]([^()[\]]+)[)\]]$/, "$1$2"],
  [/ ?(?:\[-\]|\(-\)|\(?\b(?:dimensionless|unitless|no units?)\)?)$/i, ""],
];
const SPLIT_DECIMAL = /^([+-]?\d+)(?: [.,] ?|\. )(?=\d)/;
const RAISED_POINT = /^([+-]? ?\d+)·(?!10 ?[-+^])(\d+)/;

function choice(text: string): Choice {
  return { label: text, text };
}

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

/** Drops "(tension)" or "(compression)" where it only repeats what the sign says. */
function withoutSense(text: string): string {
  const match = SENSE.exec(text);
  if (!match) return text;
  const rest = text.slice(0, match.index);
  const isCompression = /^c/i.test(match[1] ?? match[2] ?? "");
  if (isCompression === rest.startsWith("-")) return rest;
  const size = rest.replace(/^[+-] ?/, "");
  throw new Unreadable("Show tension or compression by the sign alone. Which do you mean?", [
    choice(`-${size}`),
    choice(size),
  ]);
}

function unitOf({ rest }: TypedNumber, options: ReadingOptions): Unit {
  if (rest === "") {
    const expected = parseUnit(options.unit);
    if (options.bareNumber || expected.symbol === "") return expected;
    throw new Unreadable(`The unit is missing. This answer is ${describeExpected(expected)}.`);
  }
  if (/^(?:[+-] ?\d|\^(?![0o°]))/.test(rest)) throw new Unreadable(ARITHMETIC);
  if (/^[.,;]? ?\d(?! ?\/ ?\D)|[ ,;(/]-?(?:\d[\d.,]|\d ?\p{L})|\b(?:or|and)\b/u.test(rest)) {
    throw new Unreadable(TWO_ANSWERS);
  }
  return readUnit(rest, options.unit);
}

function describeReading(number: TypedNumber, unit: Unit, options: ReadingOptions): string {
  const { decimal } = options;
  const isExact = number.figures === EXACT;
  const figures = isExact ? 6 : number.figures;
  const typed = formatNumber(number.value, figures, { decimal, trim: isExact });
  const expected = parseUnit(options.unit);
  if (unit.symbol === expected.symbol) return joinUnit(typed, unit.symbol);
  const inExpected = (number.value * unit.factor) / expected.factor;
  const converted = formatNumber(inExpected, Math.max(figures, 4), { decimal, trim: true });
  return `${joinUnit(typed, unit.symbol)} = ${joinUnit(converted, expected.symbol)}`;
}

const LARGEST = 1e200;

function readValue(bare: string, options: ReadingOptions): ValueReading {
  const decimal = options.decimal ?? ".";
  askAboutNotation(bare, decimal);
  const number = readNumber(withoutSense(rewrite(bare, TRIMMINGS)), decimal);
  return valueReading(number, unitOf(number, options), options);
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
  const number = { value: Number(numeral) + 0, figures, rest };
  return valueReading(number, readUnit(rest, options.unit), options);
}

function valueReading(number: TypedNumber, unit: Unit, options: ReadingOptions): ValueReading {
  const value = number.value * unit.factor;
  if (!(Math.abs(value) < LARGEST)) throw new Unreadable("This number is too large.");
  const readAs = describeReading(number, unit, options);
  return { kind: "value", value, figures: number.figures, unitFactor: unit.factor, readAs };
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
      ? error.symbols.map((symbol) => choice(bare.replace(error.typed, symbol)))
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
    return bare === null ? { kind: "blank" } : readValue(bare, options);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return explain(error, bare ?? text, options.decimal ?? ".");
  }
}
