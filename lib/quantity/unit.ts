import {
  DIMENSIONLESS,
  type Dimension,
  describeDimension,
  dimensionOf,
  isDimensionless,
  multiplyDimensions,
  raiseDimension,
  sameDimension,
} from "./dimension";

export interface Unit {
  /** The size of the unit in SI. */
  readonly factor: number;
  readonly dimension: Dimension;
  /** The exponent of angle, which tells degrees from per cent and rad/s from Hz. */
  readonly angle: number;
  /** In standard symbols: "N·m" for a typed "nm". */
  readonly symbol: string;
}

export const NO_UNIT: Unit = { factor: 1, dimension: DIMENSIONLESS, angle: 0, symbol: "" };

export const PER_TIME = dimensionOf({ time: -1 });

const SUPERSCRIPT_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

export function superscript(power: number): string {
  if (!Number.isInteger(power)) return `^${power}`;
  return String(power)
    .replace("-", "⁻")
    .replace(/\d/g, (digit) => SUPERSCRIPT_DIGITS.charAt(Number(digit)));
}

export interface UnitPower {
  readonly unit: Unit;
  readonly power: number;
}

export function multiplyUnits(powers: readonly UnitPower[]): Unit {
  let { factor, dimension, angle } = NO_UNIT;
  for (const { unit, power } of powers) {
    factor = power < 0 ? factor / unit.factor ** -power : factor * unit.factor ** power;
    dimension = multiplyDimensions(dimension, raiseDimension(unit.dimension, power));
    angle += unit.angle * power;
  }
  return { factor, dimension, angle, symbol: writeProduct(powers) };
}

function writeProduct(powers: readonly UnitPower[]): string {
  const write = ({ unit, power }: UnitPower): string =>
    unit.symbol + (Math.abs(power) === 1 ? "" : superscript(Math.abs(power)));
  const above = powers.filter(({ power }) => power > 0).map(write);
  const below = powers.filter(({ power }) => power < 0).map(write);
  if (below.length === 0) return above.join("·");
  const denominator = below.length === 1 ? below.join("") : `(${below.join("·")})`;
  return `${above.join("·") || "1"}/${denominator}`;
}

/** The kind of quantity that a unit measures, in words: "an angle", "a force". */
export function describeKind(unit: Unit): string {
  if (unit.angle === 0) return describeDimension(unit.dimension);
  if (unit.angle === 1 && isDimensionless(unit.dimension)) return "an angle";
  if (unit.angle === 1 && sameDimension(unit.dimension, PER_TIME)) return "a speed of rotation";
  return `${describeDimension(unit.dimension)} ${unit.angle < 0 ? "per" : "times an"} angle`;
}
