import { plainCharacters } from "./characters";
import { type Dimension, sameDimension } from "./dimension";
import { memoise } from "./memoise";
import { NO_UNIT, type Unit, type UnitPower, multiplyUnits } from "./unit";
import { WRONG_CASE, meaningsOf } from "./unit-names";
import { type NamePower, scanUnit } from "./unit-syntax";
import { Unreadable, quote } from "./unreadable";

export interface UnitReading {
  readonly unit: Unit;
  readonly doubt: number;
}

interface Product {
  readonly powers: readonly UnitPower[];
  readonly doubt: number;
}

const LOOSE_SLASH = 5;
const MOST_READINGS = 64;
const LONGEST_TEXT = 200;

function byDoubt(a: { doubt: number }, b: { doubt: number }): number {
  return a.doubt - b.doubt;
}

function readingsOf(names: NamePower[], startingDoubt: number): UnitReading[] {
  let products: Product[] = [{ powers: [], doubt: startingDoubt }];
  for (const { name, power, leadingPower } of names) {
    const meanings = meaningsOf(name);
    if (meanings.length === 0) throw new Unreadable(`${quote(name)} is not a known unit.`);
    const extend = (product: Product): Product[] =>
      meanings.map(({ units, doubt }) => ({
        powers: product.powers.concat(
          units.map((unit, i) => ({ unit, power: i === units.length - 1 ? power : leadingPower })),
        ),
        doubt: product.doubt + doubt,
      }));
    products = products.flatMap(extend).sort(byDoubt).slice(0, MOST_READINGS);
  }
  return products.map(({ powers, doubt }) => ({ unit: multiplyUnits(powers), doubt }));
}

/** Every way to read a unit's text, the likeliest first. Throws if there is none. */
export const unitReadings = memoise((text: string): readonly UnitReading[] => {
  if (text.length > LONGEST_TEXT) throw new Unreadable(`${quote(text)} is too long for a unit.`);
  const plain = plainCharacters(text);
  if (plain === "") return [{ unit: NO_UNIT, doubt: 0 }];
  const readings = readingsOf(scanUnit(plain, false), 0);
  if (plain.includes("/")) readings.push(...readingsOf(scanUnit(plain, true), LOOSE_SLASH));
  return readings.filter(({ unit }) => unit.factor > 0 && unit.factor < Infinity).sort(byDoubt);
});

/**
 * Reads a unit as an author writes it, with letter case taken as it stands.
 * A pound is a force, unless only a mass gives the dimension `preferred`.
 */
export function parseUnit(text: string, preferred?: Dimension): Unit {
  const readings = unitReadings(text);
  const fitting =
    preferred &&
    readings.find(
      ({ unit, doubt }) => doubt < WRONG_CASE && sameDimension(unit.dimension, preferred),
    );
  const reading = fitting ?? readings[0];
  if (reading && reading.doubt < WRONG_CASE) return reading.unit;
  const advice = reading ? ` Did you mean ${reading.unit.symbol}?` : "";
  throw new Unreadable(`${quote(text)} is not a known unit.${advice}`);
}

export interface Quantity {
  /** In SI. */
  readonly value: number;
  readonly unit: Unit;
  readonly unitText: string;
}

const PLAIN_QUANTITY = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)(?![\d.,]|\/\d)\s*(.*)$/i;

/** Reads a plain number and a unit, as templates and `shown` write them: "30e6 psi", "0.3". */
export function parseQuantity(text: string, preferred?: Dimension): Quantity {
  const plain = text.length > LONGEST_TEXT ? "" : text.trim().replace("−", "-");
  const [, number, unitText = ""] = PLAIN_QUANTITY.exec(plain) ?? [];
  if (number === undefined) {
    throw new Unreadable(`${quote(text)} is not a plain number and a unit, such as “2.5 mm”.`);
  }
  const unit = parseUnit(unitText, preferred);
  const value = Number(number) * unit.factor;
  if (!Number.isFinite(value)) throw new Unreadable(`${quote(text)} is too large.`);
  return { value, unit, unitText };
}
