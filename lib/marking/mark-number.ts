import { allowedError } from "@/lib/quantity";
import { carryForward } from "./carry";
import { carriedFrom, notCarriedFrom } from "./carry-messages";
import { unexplained } from "./diagnose";
import { CORRECT, type Judgement } from "./marks";
import type { Answer, Sheet } from "./sheet";

/** A slip in a working step that two parts share belongs to the first that shows it. */
function firstWithSameSlip({ answers, causes }: Sheet, answer: Answer): Answer | undefined {
  const slip = causes.slipOf(answer);
  if (!slip || slip.steps.has(answer.lineage.part.id)) return undefined;
  return answers.find((other) => other && other !== answer && causes.slipOf(other) === slip);
}

/** Marks one readable answer, given the marks of the parts that it is worked from. */
export function markNumber(sheet: Sheet, answer: Answer): Judgement {
  if (answer.isCorrect) return CORRECT;
  const carry = carryForward(sheet, answer);
  if (carry && carry.refusal === null) return carriedFrom(sheet, answer, carry.sources);

  const first = firstWithSameSlip(sheet, answer);
  if (first) return carriedFrom(sheet, answer, [first]);
  if (carry?.refusal && !sheet.causes.slipOf(answer)) {
    return notCarriedFrom(carry.sources, carry.refusal);
  }

  const { typed, reference, tolerance, unitFactor } = answer;
  const allowed = allowedError(reference, tolerance, unitFactor);
  return sheet.causes.of(answer) ?? unexplained(typed, reference, allowed);
}
