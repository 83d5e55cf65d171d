import { roundToFigures } from "@/lib/quantity";
import { FigureError } from "./scope";

/** Round values that cover a range, in about `count` steps of 1, 2 or 5 times a power of ten. */
export function ticksOver(low: number, high: number, count: number): number[] {
  const isFlat = Number.isFinite(high - low) && high - low <= 1e-9 * Math.abs(high);
  if (isFlat) return ticksOver(low - (Math.abs(low) || 1), high + (Math.abs(high) || 1), count);
  const rough = (high - low) / count;
  if (!(rough > 1e-100 && rough < 1e100))
    throw new FigureError("The range of a plot is too extreme.");
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= rough * 0.999) ?? 10);
  return multiplesOver(low, high, step);
}

/** Degrees read best in parts of a right angle. */
export function angleTicksOver(low: number, high: number, count: number): number[] {
  const step = [15, 30, 45, 90].find((degrees) => degrees * count >= high - low - 1e-6);
  return step && high - low >= 45 ? multiplesOver(low, high, step) : ticksOver(low, high, count);
}

function multiplesOver(low: number, high: number, step: number): number[] {
  const first = Math.floor(low / step + 1e-9);
  const last = Math.ceil(high / step - 1e-9);
  return Array.from({ length: last - first + 1 }, (_, index) =>
    roundToFigures((first + index) * step, 12),
  );
}
