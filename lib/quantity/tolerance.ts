import { parseQuantity } from "./parse-unit";
import { type DecimalMark, formatNumber, joinUnit } from "./print";
import type { Unit } from "./unit";
import { Unreadable, quote } from "./unreadable";

export type Tolerance =
  | { readonly kind: "relative"; readonly fraction: number }
  | { readonly kind: "absolute"; /** In SI. */ readonly amount: number; readonly unit: Unit }
  | { readonly kind: "figures"; readonly figures: number };

export const DEFAULT_TOLERANCE: Tolerance = { kind: "relative", fraction: 0.01 };

const FIGURES = /^(\d+) ?(?:s\.?f\.?|sig\.? ?figs?\.?|(?:significant )?(?:figures?|digits?))$/i;
/** A comma that cannot be grouping thousands. */
const DECIMAL_COMMA = /^(0|\d+(?=,\d\d?(?!\d))),/;

/** Reads "1%", "0.5 MPa" or "3 sf". */
export function parseTolerance(text: string): Tolerance {
  const plain = text.trim().replace(/^(?:±|\+\/?-)\s*/, "");
  const refuse = (cause: string): never => {
    throw new Unreadable(`The tolerance ${quote(text)} ${cause}.`);
  };
  if (!/^[-+.\d]/.test(plain)) refuse("should look like “1%”, “0.5 MPa” or “3 sf”");

  const figuresText = FIGURES.exec(plain)?.[1];
  if (figuresText !== undefined) {
    const figures = Number(figuresText);
    if (figures < 1 || figures > 12) refuse("must ask for between 1 and 12 figures");
    return { kind: "figures", figures };
  }
  const { value, unit } = parseQuantity(plain.replace(DECIMAL_COMMA, "$1."));
  if (value < 0) refuse("must not be negative");
  if (unit.symbol !== "%") return { kind: "absolute", amount: value, unit };
  if (value >= 1) refuse("must be under 100%");
  return { kind: "relative", fraction: value };
}

/** "within 1%", "within 0.5 MPa", "to 3 significant figures". */
export function describeTolerance(tolerance: Tolerance, decimal: DecimalMark = "."): string {
  const exact = (value: number): string => formatNumber(value, 10, { decimal, trim: true });
  switch (tolerance.kind) {
    case "relative":
      return `within ${exact(tolerance.fraction * 100)}%`;
    case "absolute":
      return `within ${joinUnit(exact(tolerance.amount / tolerance.unit.factor), tolerance.unit.symbol)}`;
    case "figures":
      return `to ${tolerance.figures} significant figure${tolerance.figures === 1 ? "" : "s"}`;
  }
}

/** Far below any tolerance, and far above the error of converting units. */
const ROUNDING_NOISE = 1e-13;

/**
 * How far a value may lie from the reference, in SI. Significant figures allow half of the last
 * figure, counted in the unit whose size is `unitFactor`.
 */
export function allowedError(reference: number, tolerance: Tolerance, unitFactor = 1): number {
  switch (tolerance.kind) {
    case "relative":
      return tolerance.fraction * Math.abs(reference);
    case "absolute":
      return tolerance.amount;
    case "figures": {
      const leading = Math.floor(Math.log10(Math.abs(reference / unitFactor)) + ROUNDING_NOISE);
      return 0.5 * 10 ** (leading - tolerance.figures + 1) * unitFactor;
    }
  }
}

/** The boundary is inside. */
export function withinTolerance(
  value: number,
  reference: number,
  tolerance: Tolerance,
  unitFactor = 1,
): boolean {
  if (!Number.isFinite(reference)) return false;
  const allowed = allowedError(reference, tolerance, unitFactor);
  return Math.abs(value - reference) <= allowed + ROUNDING_NOISE * (allowed + Math.abs(reference));
}
