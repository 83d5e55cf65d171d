import { parseUnit } from "./parse-unit";
import { superscript } from "./unit";

export type DecimalMark = "." | ",";

export interface NumberStyle {
  decimal?: DecimalMark;
  /** Drop trailing zeros, for a value that is exact: 1.5 and not 1.500. */
  trim?: boolean;
  /** Keyboard characters only: -1.5e8 and not −1.5×10⁸. */
  ascii?: boolean;
}

interface Rounded {
  digits: string;
  exponent: number;
}

/** A double holds this many decimal figures faithfully; the rest is binary noise. */
const FAITHFUL_FIGURES = 15;

const POWERS_OF_TEN = Array.from({ length: 309 }, (_, power) => 10 ** power);

/** Ten to a whole power, from a table, since `**` is slow. */
export function tenTo(power: number): number {
  const size = POWERS_OF_TEN[Math.abs(power)] ?? Infinity;
  return power < 0 ? 1 / size : size;
}

/** Arithmetic is much faster than making text, and agrees with it unless the value is near a half. */
function roundClearCase(size: number, figures: number): Rounded | null {
  const exponent = Math.floor(Math.log10(size));
  const scaled = size * tenTo(figures - 1 - exponent);
  const whole = Math.round(scaled);
  if (figures > 9 || !(Math.abs(scaled - whole) < 0.499)) return null;
  const digits = String(whole);
  return digits.length === figures ? { digits, exponent } : null;
}

/** Rounds the decimal digits, half away from zero, where `toPrecision` rounds the binary value. */
function roundDigits(size: number, wanted: number): Rounded {
  const figures = Math.min(Math.max(Math.round(wanted), 1), FAITHFUL_FIGURES);
  const clear = roundClearCase(size, figures);
  if (clear) return clear;
  // As in "1.06200000000000e+8".
  const text = size.toExponential(FAITHFUL_FIGURES - 1);
  const all = text.charAt(0) + text.slice(2, FAITHFUL_FIGURES + 1);
  const exponent = text.slice(FAITHFUL_FIGURES + 2);
  const kept = Number(all.slice(0, figures)) + (all.charAt(figures) >= "5" ? 1 : 0);
  const digits = String(kept).padStart(figures, "0");
  return { digits: digits.slice(0, figures), exponent: Number(exponent) + digits.length - figures };
}

/** Enough to lift a decimal half that binary stores a little low, as it does 1.005. */
const NUDGE = 1 + 2 * Number.EPSILON;

/** The value that `formatNumber` would print, found without making text, which is slow. */
export function roundToFigures(value: number, figures: number): number {
  const size = Math.abs(value);
  if (!(size > 1e-290 && size < 1e290)) return value;
  const places = figures - 1 - Math.floor(Math.log10(size));
  const scale = tenTo(Math.abs(places));
  const rounded =
    places < 0
      ? Math.round((size / scale) * NUDGE) * scale
      : Math.round(size * scale * NUDGE) / scale;
  return Math.sign(value) * rounded;
}

/** The digits with their point, and the power of ten that is left over (0 for none). */
function layOut(value: number, figures: number, trim: boolean): [string, number] {
  if (value === 0) return ["0", 0];
  if (!Number.isFinite(value)) return [String(Math.abs(value)), 0];
  const { digits, exponent } = roundDigits(Math.abs(value), figures);
  const power = exponent < -4 || exponent > 5 ? exponent : 0;
  const wholeDigits = exponent - power + 1;
  const whole = wholeDigits > 0 ? digits.slice(0, wholeDigits).padEnd(wholeDigits, "0") : "0";
  const fraction = wholeDigits > 0 ? digits.slice(wholeDigits) : "0".repeat(-wholeDigits) + digits;
  const shown = trim ? fraction.replace(/0+$/, "") : fraction;
  return [shown === "" ? whole : `${whole}.${shown}`, power];
}

/** "57.85", "1.50", "−1.062×10⁸". */
export function formatNumber(value: number, figures: number, style: NumberStyle = {}): string {
  const [digits, power] = layOut(value, figures, style.trim ?? false);
  const mantissa = style.decimal === "," ? digits.replace(".", ",") : digits;
  const signed = value < 0 ? (style.ascii ? "-" : "−") + mantissa : mantissa;
  if (power === 0) return signed;
  return signed + (style.ascii ? `e${power}` : `×10${superscript(power)}`);
}

export function numberToTex(value: number, figures: number, style: NumberStyle = {}): string {
  const [digits, power] = layOut(value, figures, style.trim ?? false);
  const mantissa = style.decimal === "," ? digits.replace(".", "{,}") : digits;
  return (value < 0 ? "-" : "") + mantissa + (power === 0 ? "" : ` \\times 10^{${power}}`);
}

/** "kg/m³" for "kg/m^3". */
export function prettyUnit(unitText: string): string {
  return parseUnit(unitText).symbol;
}

/** Degrees and per cent sit against the number; other units follow a space. */
export function joinUnit(number: string, symbol: string): string {
  return ["", "°", "%"].includes(symbol) ? number + symbol : `${number} ${symbol}`;
}

/** An SI value in the unit given: "57.85 MPa". */
export function formatQuantity(
  value: number,
  unitText: string,
  figures = 4,
  decimal: DecimalMark = ".",
): string {
  const unit = parseUnit(unitText);
  return joinUnit(formatNumber(value / unit.factor, figures, { decimal }), unit.symbol);
}

/** The unit alone, upright, with no space before it; "" for a pure number. */
export function unitToTex(unitText: string): string {
  const symbol = prettyUnit(unitText);
  if (symbol === "") return "";
  if (symbol === "°") return "{}^{\\circ}";
  const tex = symbol
    .replace(/\^([\d.]+)/g, "^{$1}")
    .replace(/[⁰¹²³⁴-⁹]+/g, (power) => `^{${power.normalize("NFKC")}}`)
    .replaceAll("·", "{\\cdot}")
    .replaceAll("µ", "\\mu ")
    .replaceAll("ε", "\\varepsilon ")
    .replaceAll("°", "{}^{\\circ}")
    .replaceAll("%", "\\%");
  return `\\mathrm{${tex}}`;
}
