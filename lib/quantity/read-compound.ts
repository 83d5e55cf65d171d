import { parseUnit } from "./parse-unit";
import type { DecimalMark } from "./print";
import { EXACT, readNumber } from "./read-number";
import { Scanner } from "./scanner";
import { type Unit, describeKind } from "./unit";
import { Unreadable } from "./unreadable";

/** A value in several units at once, such as 5'-6" or 30°30'. */
export interface Compound {
  /** Counted in `unit`, the smallest that was typed. */
  value: number;
  figures: number;
  unit: Unit;
  /** "5 ft 6 in". */
  shown: string;
}

interface Rung {
  unit: string;
  shown: string;
  mark: RegExp;
}

function rung(unit: string, shown: string, marks: string): Rung {
  return { unit, shown, mark: new RegExp(String.raw`^[ -]?(?:${marks})(?!\p{L})\.?`, "iu") };
}

const [ONE_TICK, TWO_TICKS] = ["['`](?!['`])", "\"|''|``"];
const [MINUTES, SECONDS] = ["m|min(?:ute)?s?", "s|sec(?:ond)?s?"];

/** By the kind of quantity, the largest unit first. */
const LADDERS: Record<string, Rung[]> = {
  "a length": [
    rung("ft", " ft", `${ONE_TICK}|ft|feet|foot`),
    rung("in", " in", `${TWO_TICKS}|ins?|inch(?:es)?`),
  ],
  "an angle": [
    rung("deg", "°", String.raw`°|o|d|deg(?:ree)?s?`),
    rung("arcmin", "′", `${ONE_TICK}|(?:arc ?)?(?:${MINUTES})`),
    rung("arcsec", "″", `${TWO_TICKS}|(?:arc ?)?(?:${SECONDS})`),
  ],
  "a time": [
    rung("h", " h", "h|hrs?|hours?"),
    rung("min", " min", MINUTES),
    rung("s", " s", SECONDS),
  ],
};

const AMOUNT = /^(?:(?:\d+[ -]?)?\{\d+\/\d+\}|(?:\d+[ -])?\d+\/\d+|\d+(?:[.,]\d+)?)/;
const BETWEEN = /^(?: ?[-+,] ?| and | )/;

interface Term {
  amount: string;
  rung: Rung;
}

/** Null unless the whole text is amounts in falling units. The last mark may be left off: 5'6. */
function termsOf(text: string, ladder: Rung[]): Term[] | null {
  const scanner = new Scanner(text);
  const terms: Term[] = [];
  let lower = ladder;
  while (scanner.rest !== "") {
    if (terms.length > 0) scanner.take(BETWEEN);
    const amount = scanner.take(AMOUNT)?.[0];
    const isUnmarked = scanner.rest === "" && terms.length > 0;
    const found = isUnmarked ? lower[0] : lower.find(({ mark }) => scanner.take(mark));
    if (amount === undefined || !found) return null;
    terms.push({ amount, rung: found });
    lower = lower.slice(lower.indexOf(found) + 1);
  }
  return terms;
}

/** Null if the text is no such value, or not of the kind expected. */
export function readCompound(text: string, expected: Unit, decimal: DecimalMark): Compound | null {
  const ladder = LADDERS[describeKind(expected)];
  // An apostrophe before three digits groups thousands.
  if (!ladder || /\d'\d{3}/.test(text)) return null;
  const terms = termsOf(text.replace(/^[+-] ?/, ""), ladder) ?? [];
  const last = terms.at(-1);
  // Without degrees before them, minutes and seconds are an angle only as ′ and ″.
  const isAngleInTicks = expected.angle === 1 && /['"]/.test(text);
  const startsAtTop = terms[0]?.rung === ladder[0] || expected.angle === 0;
  if (!last || !(isAngleInTicks || (terms.length > 1 && startsAtTop))) return null;

  const unit = parseUnit(last.rung.unit);
  let value = 0;
  let limit = Infinity;
  for (const term of terms) {
    const amount = readNumber(term.amount, decimal).value;
    const size = Math.round(parseUnit(term.rung.unit).factor / unit.factor);
    if (amount * size >= limit) {
      const most = `${limit / size}${term.rung.shown}`;
      throw new Unreadable(`After a larger unit, this must be less than ${most}.`);
    }
    if (term !== last && !/^\d+$/.test(term.amount)) {
      throw new Unreadable("Only the smallest unit may have a fraction or decimals.");
    }
    value += amount * size;
    limit = size;
  }
  const sign = text.startsWith("-") ? "-" : "";
  const decimals = /[.,](\d+)/.exec(last.amount)?.[1]?.length ?? 0;
  const figures = last.amount.includes("/") ? EXACT : String(Math.floor(value)).length + decimals;
  const shown = terms.map(
    (term) => term.amount.replace(/[ -]?\{(.*)\}/, " $1").trim() + term.rung.shown,
  );
  return {
    value: sign ? 0 - value : value,
    figures: Math.min(figures, EXACT),
    unit,
    shown: sign + shown.join(" "),
  };
}
