import { TWO_ANSWERS } from "./answer-text";
import { parseUnit } from "./parse-unit";
import { ARITHMETIC, type TypedNumber } from "./read-number";
import { AmbiguousUnit, describeExpected, readUnit } from "./read-unit";
import { LONE_K, inFull, isCustomary, multiplierOf } from "./shorthand";
import type { Unit } from "./unit";
import { Unreadable, quote } from "./unreadable";

/** What follows a number: its unit, and perhaps a word that multiplies it, as in "15k psi". */
export interface Measure {
  times: number;
  unit: Unit;
}

const ANOTHER_NUMBER =
  /^[.,;]? ?\d(?! ?\/ ?\D)|[ ,;(/]-?(?:\d[\d.,]|\d ?\p{L})|\b(?:or|and)\b|['"°][ -]?\d|\p{L}1$/u;
const TON = /(?<!(?:short|long|metric|US|UK|imperial)[ -])\btons?\b/i;

/** The first of the ways to read that works. If none does, the fault of `likeliest` is the cause. */
function firstOf(ways: (() => Measure)[], likeliest: () => Measure): Measure {
  for (const read of ways) {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Unreadable) || error instanceof AmbiguousUnit) throw error;
    }
  }
  return likeliest();
}

/** A k or a ton is plain among US units, and is asked about anywhere else. */
function askIfForeign(text: string, expected: Unit): void {
  if (isCustomary(`${expected.symbol} ${text}`)) return;
  const ask = (typed: string, units: string[]): never => {
    throw new AmbiguousUnit(typed, units, `${quote(typed)} has more than one meaning.`);
  };
  if (LONE_K.test(text) && expected.dimension.temperature === 0) {
    ask(text, [text.replace(LONE_K, "kN"), text.replace(LONE_K, "kip")]);
  }
  const ton = TON.exec(text)?.[0];
  if (ton) ask(ton, ["metric tons", "short tons", "long tons"]);
}

function readSpelling(text: string, expectedText: string, isBareAllowed: boolean): Measure {
  const expected = parseUnit(expectedText);
  if (text === "") {
    if (isBareAllowed || expected.symbol === "") return { times: 1, unit: expected };
    throw new Unreadable(`The unit is missing. This answer is ${describeExpected(expected)}.`);
  }
  const inShorthand = (): Measure => {
    const unit = readUnit(inFull(text, expected).replace(TON, "short ton"), expectedText);
    askIfForeign(text, expected);
    return { times: 1, unit };
  };
  const asWritten = (): Measure => ({ times: 1, unit: readUnit(text, expectedText) });
  // A K that is no kip is still a kelvin.
  return firstOf([asWritten, inShorthand], LONE_K.test(text) ? asWritten : inShorthand);
}

/** Reads what follows a number as a unit of the same kind as `expectedText`. */
export function readMeasure(
  { rest, isTouching }: TypedNumber,
  expectedText: string,
  isBareAllowed: boolean,
): Measure {
  if (/^(?:[+-] ?\d|\^(?![0o°]|[({]?[ko])|\{\d+\/\d)/.test(rest)) throw new Unreadable(ARITHMETIC);
  if (ANOTHER_NUMBER.test(rest)) throw new Unreadable(TWO_ANSWERS);
  const asUnit = (): Measure => readSpelling(rest, expectedText, isBareAllowed);
  const multiplier = multiplierOf(rest);
  // Standing apart, the K of 200 K is a unit.
  if (!multiplier || (rest.length === 1 && !isTouching)) return asUnit();
  const asMultiple = (): Measure => {
    // Beside a printed kPa, the k of 15k may be that unit's own.
    const mayBeBare = isBareAllowed && !/^[kM]/.test(expectedText);
    return { ...readSpelling(multiplier.unit, expectedText, mayBeBare), times: multiplier.times };
  };
  // 2k m^2 is two thousand square metres, where 2 k m^2 is a unit with a stray space.
  const leads = isTouching && multiplier.unit !== "";
  return leads ? firstOf([asMultiple, asUnit], asMultiple) : firstOf([asUnit, asMultiple], asUnit);
}
