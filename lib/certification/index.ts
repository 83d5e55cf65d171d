import { drawWithRecord, TemplateError, tryNearEnds } from "@/lib/problem";
import type { Draw, Problem, UnitSystem } from "@/lib/problem";
import { report, type Check, type Sample } from "./check";
import { checkExamples } from "./examples";
import { checkFigure } from "./figures";
import { checkNearZero } from "./near-zero";
import { checkCopying, checkGuessing, checkRounding } from "./sheets";
import { checkDimensions, checkSound } from "./soundness";
import { spreadOf, type Spread } from "./spread";
import { checkDistinct, checkDraws, LEAST_ACCEPTED, LOOSEN_ADVICE } from "./variety";

export { checkExamples };
export type { Check, CheckId } from "./check";
export type { Bin, Spread } from "./spread";

export const CERTIFIED_VARIANTS = 1000;

export interface Certificate {
  units: UnitSystem;
  /** How many variants were examined. */
  variants: number;
  passed: boolean;
  checks: Check[];
  spread: Spread[];
}

/** Examines a problem in one system of units. The seeds are fixed, and so is the outcome. */
export function certify(
  problem: Problem,
  units: UnitSystem,
  count: number = CERTIFIED_VARIANTS,
): Certificate {
  const draws: Draw[] = [];
  const checks = [checkDimensions(problem), checkExamples(problem)];
  try {
    drawSample(problem, units, count, draws);
    checks.push(...examine({ problem, units, draws }));
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    const finding = `The draws ran out at variant ${draws.length + 1} (they never may)`;
    checks.push(report("draws", 0, finding, `${error.message} ${LOOSEN_ADVICE}`));
  }
  const passed = checks.every((check) => check.passed);
  const spread = spreadOf({ problem, units, draws });
  return { units, variants: draws.length, passed, checks, spread };
}

/** Stops early once the check on draws is sure to fail, which bounds the work. */
function drawSample(problem: Problem, units: UnitSystem, count: number, draws: Draw[]): void {
  let tries = 0;
  while (draws.length < count) {
    const draw = drawWithRecord(problem, `certify-${draws.length + 1}`, units);
    draws.push(draw);
    tries += draw.rejections.length + 1;
    if (tries > count / LEAST_ACCEPTED) return;
  }
}

function examine(sample: Sample): Check[] {
  const draws = checkDraws(sample);
  if (!draws.passed) return [draws];
  const nearEnds = tryNearEnds(sample.problem, sample.units, sample.draws.length);
  return [
    draws,
    checkSound(sample, nearEnds),
    checkFigure(sample, nearEnds),
    checkNearZero(sample),
    checkDistinct(sample),
    checkRounding(sample),
    ...checkCopying(sample),
    ...checkGuessing(sample),
  ];
}
