/** Enough for any given, and few enough to leave out the dust in 3 × 0.1. */
export const GIVEN_FIGURES = 12;

export function withoutDust(value: number): number {
  return Number(value.toPrecision(GIVEN_FIGURES));
}

function plainNumber(value: number): string {
  const text = String(value);
  if (!text.includes("e")) return text;
  return value.toLocaleString("en", { useGrouping: false, maximumSignificantDigits: 15 });
}

/** A given as it is stored and exchanged: a plain number, a space and a unit. */
export function writeShown(value: number, unit: string): string {
  return unit === "" ? plainNumber(value) : `${plainNumber(value)} ${unit}`;
}
