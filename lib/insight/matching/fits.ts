import { valueOf, withSources, type NumberPart, type Problem, type Values } from "@/lib/problem";
import type { SolvedPaper, WrongAnswer, WrongPart } from "./papers";
import { chanceNear, chanceNearGiven, isSame, shareWithSame, type Spread } from "./spread";

/** An answer fits a classmate's if it is within this share of it. */
export const REACH = 0.01;
/** Figures beyond about the seventh add nothing. */
const FINEST = 1e-7;
/** Pays for judging a fit that is off in its last figures by how near it happens to be. */
const INEXACT_HANDICAP = 3;
/** An answer that a slip or a carried error explains counts only for a fit rarer than 1 in this. */
const EXPLAINED_HANDICAP = 100;

/** A wrong answer that is right for a classmate's numbers. */
export interface Fit {
  part: NumberPart;
  answer: WrongAnswer;
  /** The classmate's answer rounds to what was typed. */
  isExact: boolean;
  /** How near it is, as a share of the value. Never nearer than the figures typed can show. */
  closeness: number;
  /** What its chance is multiplied by: the tries at the part, and the handicaps above. */
  handicap: number;
  /** That a classmate would fit this well by chance. At 1, it is no evidence. */
  chance: number;
}

/** The best fit for each part that has one. Each chance takes its part alone. */
export function fitsBetween(spread: Spread, wrong: WrongPart[], other: SolvedPaper): Fit[] {
  const fits: Fit[] = [];
  for (const { part, index, answers } of wrong) {
    let best: Fit | null = null;
    for (const answer of answers) {
      const miss = Math.abs((other.references[index] ?? 0) / answer.value - 1);
      if (miss > REACH || answer.submittedAt.getTime() < other.openedAt.getTime()) continue;
      const isExact = miss <= answer.rounding + FINEST;
      const closeness = Math.max(miss, answer.rounding, FINEST);
      const handicap =
        answers.length *
        (isExact ? 1 : INEXACT_HANDICAP) *
        (answer.isExplained ? EXPLAINED_HANDICAP : 1);
      const chance = Math.min(1, handicap * chanceNear(spread, part.id, answer.value, closeness));
      if (best && best.chance <= chance) continue;
      best = { part, answer, isExact, closeness, handicap, chance };
    }
    if (best) fits.push(best);
  }
  return fits;
}

/** Raises each chance to what it is once the parts before it are known to fit. */
export function allowForDependence(
  problem: Problem,
  spread: Spread,
  values: Values,
  fits: Fit[],
): Fit[] {
  const givens = new Set(problem.givens.map(({ name }) => name));
  return fits.map((fit, index) => {
    const known = fits.slice(0, index).map(({ part }) => part.id);
    if (known.length === 0 || fit.chance === 1) return fit;
    // A part that is worked from the known ones fits whenever its other givens are the same.
    const sources = [...withSources(problem, [fit.part.id], known)];
    const otherGivens = sources.filter((name) => givens.has(name));
    const same = shareWithSame(spread, values, otherGivens);
    if (fit.handicap * same >= 1) return { ...fit, chance: 1 };
    const chance = Math.max(
      same,
      chanceNearGiven(spread, values, fit.part.id, known, fit.closeness),
    );
    return { ...fit, chance: Math.min(1, Math.max(fit.chance, fit.handicap * chance)) };
  });
}

/** Misreading one given would turn the student's numbers into the classmate's. */
export function isOneGivenApart(
  problem: Problem,
  own: Values,
  other: Values,
  fits: Fit[],
): boolean {
  const used = withSources(
    problem,
    fits.map(({ part }) => part.id),
  );
  const differing = problem.givens.filter(
    ({ name }) => used.has(name) && !isSame(valueOf(own, name), valueOf(other, name)),
  );
  return differing.length <= 1;
}

/**
 * The chance of the strongest set of these coincidences, out of `openings` places where one could
 * have occurred. A set pays for the number of ways in which it could have been picked.
 */
export function jointChance(chances: number[], openings: number): number {
  let [least, product, ways] = [1, 1, 1];
  for (const [index, chance] of chances.toSorted((a, b) => a - b).entries()) {
    product *= chance;
    ways *= (openings - index) / (index + 1);
    least = Math.min(least, product * ways);
  }
  return least;
}
