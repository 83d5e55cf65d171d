import { allowedError } from "@/lib/quantity";
import { type Route, carriedFrom, carryForward, findImpossible, routesOf } from "./carry";
import { diagnose, mayFit } from "./diagnose";
import { roundingSuspects } from "./early-rounding";
import { type Estimate, type Suspect, generalSuspects } from "./general-slips";
import type { Lineage } from "./lineage";
import { CORRECT } from "./marks";
import { type Answer, type Attempt, type Outcome, type Sheet } from "./working";
import { isRight, retrace, spreadOf, widestSpread } from "./working";

/** The slips that may fit, made on top of the value that the answers `used` lead to. */
function slipsOnTopOf(
  sheet: Sheet,
  lineage: Lineage,
  attempt: Attempt,
  used: Answer[],
  right: Estimate,
): Suspect[] {
  const { typed, rounding, part } = attempt;
  const isNear = (suspect: Suspect): boolean => mayFit(suspect, typed.value, rounding);
  const suspects = generalSuspects(typed, right, part.id).filter(isNear);
  for (const slip of lineage.slips) {
    if (sheet.bench.isSpent()) break;
    const { id, hint } = slip;
    const value = retrace(sheet, lineage, used, slip);
    const suspect = { id, hint, value, spread: widestSpread(value), without: right.value };
    // The true spread is costly, and most slips are out of reach of the widest.
    if (!isNear(suspect)) continue;
    suspect.spread = spreadOf(sheet, lineage, value, used, slip);
    if (isNear(suspect)) suspects.push(suspect);
  }
  return suspects;
}

function suspectsOf(
  sheet: Sheet,
  lineage: Lineage,
  attempt: Attempt,
  route?: Route | null,
): Suspect[] {
  const suspects = slipsOnTopOf(sheet, lineage, attempt, [], {
    value: attempt.reference,
    spread: 0,
  });
  if (route) {
    const further = slipsOnTopOf(sheet, lineage, attempt, route.sources, route);
    if (further.length > 0 && !findImpossible(sheet, lineage, route)) suspects.push(...further);
  }
  suspects.push(...roundingSuspects(sheet, lineage, attempt));
  // A search that was cut short may have missed a second slip that fits.
  return sheet.bench.isSpent() ? [] : suspects;
}

/** Marks one readable answer, given the marks of the parts that it is worked from. */
export function markNumber(sheet: Sheet, lineage: Lineage, attempt: Attempt): Outcome {
  const { typed, reference, tolerance, unitFactor, part } = attempt;
  if (isRight(attempt, typed.value)) return { judgement: CORRECT, isExplained: false };
  const routes = routesOf(sheet, lineage);
  const carried = carryForward(sheet, lineage, attempt, routes);
  if (carried?.judgement.verdict === "carried") return carried;

  const allowed = allowedError(reference, tolerance, unitFactor);
  const judgement = diagnose(
    typed,
    suspectsOf(sheet, lineage, attempt, routes[0]),
    reference,
    allowed,
  );
  const slip = lineage.slips.find(({ id }) => id === judgement.mistake);
  if (!slip) return carried ?? { judgement, isExplained: false };

  // A slip in a working step that two parts share is paid for once.
  const paid = sheet.answers.find((answer) => answer?.judgement.mistake === slip.id);
  if (paid && !slip.steps.has(part.id)) return carriedFrom([paid], true);
  return { judgement, isExplained: true };
}
