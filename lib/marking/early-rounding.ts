import { roundToFigures } from "@/lib/quantity";
import { mayFit } from "./diagnose";
import { ROUNDED_EARLY, type Suspect } from "./general-slips";
import type { SlotStep } from "./workbench";
import { type Working, type Written, contradicts, earlierAnswers } from "./working";

const FIGURES = [1, 2, 3, 4, 5];
/** People round 0.392 to 0.4, but not 0.14 to 0.1. Two figures never move a value further. */
const LARGEST_ROUNDING = 0.05;
const ALL_STEPS = "every step";

/** What this part comes to if a value before it is rounded, whether or not that value is asked. */
export function roundingSuspects(sheet: Working, answer: Written): Suspect[] {
  const { bench, units } = sheet;
  const { lineage, reference, typed, rounding } = answer;
  const miss = Math.abs(typed.value - reference);

  const suspects: Suspect[] = [];
  const suspect = (name: string, value: number): void => {
    const found = { id: ROUNDED_EARLY, hint: "", value, spread: 0, without: reference };
    if (!mayFit(found, typed.value, rounding)) return;
    found.hint = `A value was rounded too early, and this result is sensitive to it. Keep more figures in ${name}.`;
    suspects.push(found);
  };
  const round = (value: number, { factors }: SlotStep, figures: number): number =>
    roundToFigures(value / factors[units], figures) * factors[units];

  if (bench.isSpent() || miss > Math.abs(reference)) return [];
  const answered = earlierAnswers(sheet, lineage);
  for (const earlier of lineage.earlier.toReversed()) {
    if (bench.isSpent()) break;
    const exact = bench.exact(earlier.slot);
    for (const figures of FIGURES) {
      const rounded = round(exact, earlier, figures);
      if (Math.abs(rounded / exact - 1) > LARGEST_ROUNDING) continue;
      bench.fix(earlier.slot, rounded);
      const value = bench.work(lineage.steps);
      bench.free(earlier.slot);
      // More figures would only come closer to the reference still.
      if (Math.abs(value - reference) < miss / 2) break;
      const isRuledOut = answered.some(
        (other) => other.slot !== earlier.slot && contradicts(other, bench.latest(other.slot)),
      );
      if (!isRuledOut) suspect(earlier.step.name, value);
    }
  }
  for (const figures of [3, 4]) {
    const adjust = (value: number, step: SlotStep): number => round(value, step, figures);
    suspect(ALL_STEPS, bench.work(lineage.steps, undefined, adjust));
  }
  return suspects;
}
