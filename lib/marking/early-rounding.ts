import { type Changes, type Step, valueOf } from "@/lib/problem";
import { parseUnit, roundToFigures } from "@/lib/quantity";
import { ROUNDED_EARLY, type Suspect } from "./general-slips";
import type { Lineage } from "./lineage";
import { type Attempt, type Sheet, earlierAnswers, isCorrect, workAgain } from "./working";

const FIGURES = [1, 2, 3, 4, 5];
/** People round 0.392 to 0.4, but not 0.14 to 0.1. Two figures never move a value further. */
const LARGEST_ROUNDING = 0.05;
const ALL_STEPS = "every step";

/** What this part comes to if a value before it is rounded, whether or not that value is asked. */
export function roundingSuspects(sheet: Sheet, lineage: Lineage, attempt: Attempt): Suspect[] {
  const { reference, typed } = attempt;
  const miss = Math.abs(typed.value - reference);

  const suspect = (name: string, changes: Changes): Suspect => ({
    id: ROUNDED_EARLY,
    hint: `A value was rounded too early, and this result is sensitive to it. Keep more figures in ${name}.`,
    value: workAgain(sheet, lineage, changes),
    spread: 0,
    without: reference,
  });
  const round = (value: number, step: Step, figures: number): number => {
    const { factor } = parseUnit(step.units[sheet.units]);
    return roundToFigures(value / factor, figures) * factor;
  };

  const suspects: Suspect[] = [];
  const right = earlierAnswers(sheet, lineage).filter(isCorrect).toReversed();
  const asTyped = right.map(({ part, typed }): [string, number] => [part.id, typed.value]);
  for (const entry of asTyped) suspects.push(suspect(entry[0], { fixed: new Map([entry]) }));
  if (right.length > 1) suspects.push(suspect(ALL_STEPS, { fixed: new Map(asTyped) }));
  if (miss > Math.abs(reference)) return suspects;

  for (const step of lineage.earlier.toReversed()) {
    const exact = valueOf(sheet.solved, step.name);
    for (const figures of FIGURES) {
      const rounded = round(exact, step, figures);
      if (Math.abs(rounded / exact - 1) > LARGEST_ROUNDING) continue;
      const next = suspect(step.name, { fixed: new Map([[step.name, rounded]]) });
      // More figures would only come closer to the reference still.
      if (Math.abs(next.value - reference) < miss / 2) break;
      suspects.push(next);
    }
  }
  for (const figures of [3, 4]) {
    const adjust = (value: number, step: Step): number =>
      step === lineage.part.step ? value : round(value, step, figures);
    suspects.push(suspect(ALL_STEPS, { adjust }));
  }
  return suspects;
}
