import { allowedError } from "@/lib/quantity";
import { carriedFrom, carryForward, isPossible, routeFrom } from "./carry";
import { diagnose } from "./diagnose";
import { roundingSuspects } from "./early-rounding";
import { type Estimate, type Suspect, generalSuspects } from "./general-slips";
import type { Lineage } from "./lineage";
import { CORRECT } from "./marks";
import { type Answer, type Attempt, type Outcome, type Sheet } from "./working";
import { earlierAnswers, isCorrect, isRight, retrace } from "./working";

function suspectsOf(sheet: Sheet, lineage: Lineage, attempt: Attempt): Suspect[] {
  const onTopOf = (used: Answer[], right: Estimate): Suspect[] => [
    ...generalSuspects(attempt.typed, right, attempt.part.id),
    ...lineage.slips.map((slip) => {
      const { value, spread } = retrace(sheet, lineage, used, slip);
      return { id: slip.id, hint: slip.hint, value, spread, without: right.value };
    }),
  ];
  const wrong = earlierAnswers(sheet, lineage).filter((answer) => !isCorrect(answer));
  const route = routeFrom(sheet, lineage, wrong);
  return [
    ...onTopOf([], { value: attempt.reference, spread: 0 }),
    ...(route && isPossible(sheet, lineage, route) ? onTopOf(route.sources, route) : []),
    ...roundingSuspects(sheet, lineage, attempt),
  ];
}

/** Marks one readable answer, given the marks of the parts that it is worked from. */
export function markNumber(sheet: Sheet, lineage: Lineage, attempt: Attempt): Outcome {
  const { typed, reference, tolerance, unitFactor, part } = attempt;
  if (isRight(attempt, typed.value)) return { judgement: CORRECT, isExplained: false };
  const carried = carryForward(sheet, lineage, attempt);
  if (carried?.judgement.verdict === "carried") return carried;

  const allowed = allowedError(reference, tolerance, unitFactor);
  const judgement = diagnose(typed, suspectsOf(sheet, lineage, attempt), reference, allowed);
  const slip = lineage.slips.find(({ id }) => id === judgement.mistake);
  if (!slip) return carried ?? { judgement, isExplained: false };

  // A slip in a working step that two parts share is paid for once.
  const paid = [...sheet.answers.values()].find((answer) => answer.judgement.mistake === slip.id);
  if (paid && !slip.steps.has(part.id)) return carriedFrom([paid], true);
  return { judgement, isExplained: true };
}
