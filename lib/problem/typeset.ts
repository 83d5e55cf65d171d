import { withUnit } from "@/lib/formula";
import {
  formatNumber,
  numberToTex,
  parseQuantity,
  prettyUnit,
  type DecimalMark,
} from "@/lib/quantity";
import { joinUnit } from "@/lib/quantity/print";
import type { Given, Variant } from "./problem";
import { GIVEN_FIGURES, withoutDust } from "./shown";

/** A number in a unit, as it is printed. */
export interface Printed {
  number: number;
  unit: string;
}

export function printedGiven(given: Given, variant: Variant): Printed {
  const { value, unit, unitText } = parseQuantity(variant.shown[given.name] ?? "", given.dimension);
  return { number: withoutDust(value / unit.factor), unit: unitText };
}

/** Millions stay millions, as handbooks have them: 30 × 10⁶ psi. */
function splitMillions(number: number): { digits: number; inMillions: boolean } {
  const inMillions = Math.abs(number) >= 1e6 && Math.abs(number) < 1e9;
  return { digits: inMillions ? number / 1e6 : number, inMillions };
}

/** All the figures of an exact value, and no trailing zeros. */
export function exactTex({ number, unit }: Printed, decimal: DecimalMark): string {
  const { digits, inMillions } = splitMillions(number);
  const tex = numberToTex(digits, GIVEN_FIGURES, { decimal, trim: true });
  return withUnit(inMillions ? `${tex} \\times 10^{6}` : tex, unit);
}

export function exactText({ number, unit }: Printed, decimal: DecimalMark): string {
  const { digits, inMillions } = splitMillions(number);
  const text = formatNumber(digits, GIVEN_FIGURES, { decimal, trim: true });
  return joinUnit(inMillions ? `${text}×10⁶` : text, prettyUnit(unit));
}
