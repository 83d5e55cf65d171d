import { DEFAULT_TOLERANCE, type DecimalMark, allowedError } from "@/lib/quantity";
import { parseQuantity, readAnswer, withinTolerance } from "@/lib/quantity";
import { diagnose } from "./diagnose";
import { generalSuspects } from "./general-slips";
import { CORRECT, type Judgement, unread } from "./marks";
import { toleranceFor } from "./tolerances";

export interface CheckOptions {
  tolerance?: string;
  decimal?: DecimalMark;
}

/** Marks one answer against a reference such as "106.2 MPa", outside any problem. */
export function checkAnswer(
  typed: string,
  reference: string,
  options: CheckOptions = {},
): Judgement {
  const { value, unit, unitText } = parseQuantity(reference);
  const tolerance =
    options.tolerance === undefined
      ? DEFAULT_TOLERANCE
      : toleranceFor(options.tolerance, unit.dimension);
  const reading = readAnswer(typed, { unit: unitText, decimal: options.decimal });
  if (reading.kind !== "value") return unread(reading);
  if (withinTolerance(reading.value, value, tolerance, unit.factor)) return CORRECT;
  const suspects = generalSuspects(reading, { value, spread: 0 }, "your answer");
  return diagnose(reading, suspects, value, allowedError(value, tolerance, unit.factor));
}
