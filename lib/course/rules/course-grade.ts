import type { Category } from "@/lib/db/client";
import type { Phase } from "./schedule";
import { totalOf, type Score } from "./score";

export type Weighting = Pick<Category, "id" | "name" | "weight" | "dropLowest">;

/** One student's score on one assignment. The phase is by their own terms. */
export interface GradedWork extends Score {
  categoryId: string | null;
  phase: Phase;
  isExcused: boolean;
}

/** Whether a piece of work is in the course grade, or why not. */
export type Treatment = "counted" | "dropped" | "excused" | "not_due" | "uncategorised";

export interface CategoryGrade extends Weighting {
  /** The points of the work that is counted. */
  score: Score;
  /** Its part of the course grade so far, from 0 to 1. */
  share: number;
}

export interface CourseGrade {
  /** Null while nothing counts. Out of 100 with categories, and in points without. */
  score: Score | null;
  categories: CategoryGrade[];
  /** In the order of the work. */
  treatments: Treatment[];
}

// Two choices of drops that differ by less than this are equally good.
const ROUNDING_DUST = 1e-12;

/** Work counts from its due time, so starting early never lowers a grade. */
export function isDue(phase: Phase): boolean {
  return phase === "late" || phase === "closed";
}

/**
 * A category's score is its points earned over its points possible. The categories that have
 * something to count share the grade by weight. A course with no categories adds up all points.
 */
export function courseGrade(weightings: Weighting[], work: GradedWork[]): CourseGrade {
  const due = work.filter(({ phase, isExcused }) => isDue(phase) && !isExcused);
  const groups = weightings.map((weighting) => {
    const own = due.filter(({ categoryId }) => categoryId === weighting.id);
    const dropped = bestDrops(own, weighting.dropLowest);
    const score = totalOf(own.filter((one) => !dropped.includes(one)));
    return { weighting, dropped, score, weight: score.possible > 0 ? weighting.weight : 0 };
  });
  const totalWeight = groups.reduce((sum, { weight }) => sum + weight, 0);
  const categories = groups.map(({ weighting, score, weight }) => ({
    score,
    share: weight > 0 ? weight / totalWeight : 0,
    ...weighting,
  }));

  function treatmentOf(one: GradedWork): Treatment {
    if (one.isExcused) return "excused";
    const group = groups.find(({ weighting }) => weighting.id === one.categoryId);
    if (!group && groups.length > 0) return "uncategorised";
    if (!isDue(one.phase)) return "not_due";
    return group?.dropped.includes(one) ? "dropped" : "counted";
  }

  const score = totalOf(groups.length > 0 ? categories.map(contributionOf) : due);
  return {
    score: score.possible > 0 ? score : null,
    categories,
    treatments: work.map(treatmentOf),
  };
}

/** What a category adds to the course grade, and the most that it could, in percent. */
export function contributionOf({ score, share }: CategoryGrade): Score {
  return { earned: share > 0 ? 100 * share * ratioOf(score) : 0, possible: 100 * share };
}

/**
 * The drops that leave the highest score, which are not always the lowest percentages when points
 * differ. One piece of work always stays. This is Dinkelbach's method: drop what falls furthest
 * below the best ratio yet found, in points, until that finds no better one.
 */
function bestDrops(work: GradedWork[], limit: number): GradedWork[] {
  const candidates = work.filter(({ possible }) => possible > 0);
  const count = Math.min(limit, candidates.length - 1);
  if (count <= 0) return [];

  function dropBelow(ratio: number): { dropped: GradedWork[]; ratio: number } {
    const surplus = ({ earned, possible }: Score): number => earned - ratio * possible;
    const ranked = candidates.toSorted((a, b) => surplus(a) - surplus(b));
    return { dropped: ranked.slice(0, count), ratio: ratioOf(totalOf(ranked.slice(count))) };
  }

  let best = dropBelow(ratioOf(totalOf(candidates)));
  for (;;) {
    const next = dropBelow(best.ratio);
    if (next.ratio <= best.ratio + ROUNDING_DUST) return best.dropped;
    best = next;
  }
}

function ratioOf({ earned, possible }: Score): number {
  return earned / possible;
}
