import { isDimensionless, sameDimension } from "./dimension";
import { memoise } from "./memoise";
import { type UnitReading, parseUnit, unitReadings } from "./parse-unit";
import { PER_TIME, type Unit, describeKind } from "./unit";
import { WRONG_CASE } from "./unit-names";
import { Unreadable, quote } from "./unreadable";

/** A unit that could be one of several; `symbols` are the ones to offer. */
export class AmbiguousUnit extends Unreadable {
  constructor(
    readonly typed: string,
    readonly symbols: string[],
    cause = `Capital letters matter in ${quote(typed)}.`,
  ) {
    super(`${cause} Did you mean ${symbols.join(" or ")}?`);
  }
}

const TURN = 2 * Math.PI;

function isSameKind(typed: Unit, expected: Unit): boolean {
  if (!sameDimension(typed.dimension, expected.dimension)) return false;
  if (typed.angle === expected.angle) return true;
  if (isDimensionless(expected.dimension)) return false;
  // The radian may go unwritten, as in 1/s for rad/s.
  return typed.angle === 0 || (typed.angle === 1 && sameDimension(typed.dimension, PER_TIME));
}

/** Hz and 1/min count whole turns, where 1/s is short for rad/s. */
function countsTurns(unit: Unit): boolean {
  return unit.symbol.endsWith("Hz") || unit.symbol === "1/min";
}

function withTurnsConverted(typed: Unit, expected: Unit): Unit {
  if (expected.angle === 1 && countsTurns(typed)) return { ...typed, factor: typed.factor * TURN };
  if (typed.angle === 1 && countsTurns(expected)) return { ...typed, factor: typed.factor / TURN };
  return typed;
}

/** "a force (for example in kN)". */
export function describeExpected(expected: Unit): string {
  const kind = describeKind(expected);
  return expected.symbol === ""
    ? `${kind}, with no unit`
    : `${kind} (for example in ${expected.symbol})`;
}

function wrongKind(text: string, readings: readonly UnitReading[], expected: Unit): Unreadable {
  const kinds = readings.map(({ unit }) => describeKind(unit));
  const kind = kinds.find((words) => !words.startsWith("a quantity")) ?? "another kind of quantity";
  return new Unreadable(
    `${quote(text)} is a unit for ${kind}, but this answer is ${describeExpected(expected)}.`,
  );
}

/** The units to ask about: mN or MN for "mn", and MPa for "mPa", which hardly anyone means. */
function rivalsOf(best: UnitReading, fitting: UnitReading[], expected: Unit): Unit[] {
  const { symbol, factor } = best.unit;
  const rivals = fitting.filter(
    ({ unit, doubt }) => doubt >= WRONG_CASE && Math.abs(unit.factor / factor - 1) > 1e-9,
  );
  if (best.doubt < WRONG_CASE) {
    const isMeant = symbol === expected.symbol || symbol === "mPa·s";
    return isMeant ? [] : rivals.map(({ unit }) => unit);
  }
  const equals = rivals.filter(({ doubt }) => doubt === best.doubt);
  return equals.length === 0 ? [] : [best, ...equals].map(({ unit }) => unit);
}

function findUnit(text: string, expected: Unit): Unit {
  const readings = unitReadings(text);
  const fitting = readings.filter(({ unit }) => isSameKind(unit, expected));
  const [best] = fitting;
  if (!best) throw wrongKind(text, readings, expected);
  const rivals = rivalsOf(best, fitting, expected);
  if (rivals.length > 0) throw new AmbiguousUnit(text, [...new Set(rivals.map((u) => u.symbol))]);
  if (describeKind(expected) === "a temperature" && best.unit.symbol !== expected.symbol) {
    // A temperature and a difference of temperatures convert differently.
    throw new Unreadable(`Give this temperature in ${expected.symbol}.`);
  }
  return withTurnsConverted(best.unit, expected);
}

const readerFor = memoise((expectedText: string) => {
  const expected = parseUnit(expectedText);
  return memoise((text: string): Unit => findUnit(text, expected));
});

/** Reads a student's unit as one of the same kind as `expectedText`. */
export function readUnit(text: string, expectedText: string): Unit {
  return readerFor(expectedText)(text);
}
