import type { Slip } from "@/lib/problem";
import { fittingSlip, mayFit } from "./diagnose";
import { roundingSuspects } from "./early-rounding";
import { type Estimate, type Suspect, generalSuspects } from "./general-slips";
import type { Judgement } from "./marks";
import { findUnphysical, likeliestRoute, sourcesAmong } from "./routes";
import { Workbench } from "./workbench";
import { type Working, type Written, retrace, spreadOf, widestSpread } from "./working";

/** Finds the slip behind each answer, whether or not the answer is within its tolerance. */
export class Causes {
  private readonly found = new Map<Written, Judgement | null>();
  private readonly sheet: Working;

  /** The search has a bench of its own, so that no other work counts towards its limit. */
  constructor({ solved, units, answers, keepRight }: Omit<Working, "bench">) {
    this.sheet = { solved, units, answers, keepRight, bench: new Workbench(solved) };
  }

  /** Null if no slip fits. If two do, the judgement names none. */
  of(answer: Written): Judgement | null {
    if (answer.isExact) {
      const right = { value: answer.reference, spread: 0 };
      return fittingSlip(answer.typed, generalOn(answer, right));
    }
    // Always in the same order, so the search ends at the same place whichever causes are wanted.
    for (const next of this.sheet.answers) {
      if (this.found.has(answer)) break;
      if (!next || next.isExact || this.found.has(next)) continue;
      this.found.set(next, fittingSlip(next.typed, this.suspectsOf(next)));
    }
    return this.found.get(answer) ?? null;
  }

  /** The cause, if it is one of the template's own slips. */
  slipOf(answer: Written): Slip | undefined {
    const mistake = this.of(answer)?.mistake;
    return answer.lineage.slips.find(({ id }) => id === mistake);
  }

  private suspectsOf(answer: Written): Suspect[] {
    const { sheet } = this;
    if (sheet.bench.isSpent()) return [];
    const suspects = [
      ...slipsOnTopOf(sheet, answer, [], { value: answer.reference, spread: 0 }),
      ...this.slipsOnCarriedValue(answer),
      ...roundingSuspects(sheet, answer),
    ];
    // A search that was cut short may have missed a second slip that fits.
    return sheet.bench.isSpent() ? [] : suspects;
  }

  private slipsOnCarriedValue(answer: Written): Suspect[] {
    const { sheet } = this;
    const { lineage } = answer;
    const { used } = likeliestRoute(sheet, lineage);
    if (used.length === 0) return [];
    const value = retrace(sheet, lineage, used);
    if (!Number.isFinite(value) || value === 0) return [];
    const spread = Math.min(spreadOf(sheet, lineage, value, used), widestSpread(value));
    const suspects = slipsOnTopOf(sheet, answer, used, { value, spread });
    if (suspects.length === 0) return [];

    const sources = sourcesAmong(lineage, used);
    if (sources.some(({ typed }) => typed.value === 0)) return [];
    const isRealWork = sources.every((source) => this.slipOf(source));
    return isRealWork || !findUnphysical(sheet, lineage, used) ? suspects : [];
  }
}

function generalOn({ typed, lineage }: Written, right: Estimate): Suspect[] {
  return generalSuspects(typed, right, lineage.part.id);
}

/** The slips that may fit, made on top of the value that the answers `used` lead to. */
function slipsOnTopOf(
  sheet: Working,
  answer: Written,
  used: Written[],
  right: Estimate,
): Suspect[] {
  const { typed, rounding, lineage } = answer;
  const isNear = (suspect: Suspect): boolean => mayFit(suspect, typed.value, rounding);
  const suspects = generalOn(answer, right).filter(isNear);
  for (const slip of lineage.slips) {
    if (sheet.bench.isSpent()) break;
    const { id, hint } = slip;
    const value = retrace(sheet, lineage, used, slip);
    const suspect = { id, hint, value, spread: widestSpread(value), without: right.value };
    // The true spread is costly, and most slips are out of reach of the widest.
    if (!isNear(suspect)) continue;
    suspect.spread = Math.min(suspect.spread, spreadOf(sheet, lineage, value, used, slip));
    if (isNear(suspect)) suspects.push(suspect);
  }
  return suspects;
}
