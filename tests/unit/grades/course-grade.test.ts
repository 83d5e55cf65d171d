import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { courseGrade, type GradedWork, type Weighting } from "@/lib/course/rules/course-grade";

const category = (id: string, weight: number, dropLowest = 0) => ({
  id,
  name: id,
  weight,
  dropLowest,
});

function work(categoryId: string | null, earned: number, possible: number, rest = {}): GradedWork {
  return { categoryId, earned, possible, phase: "closed", isExcused: false, ...rest };
}

function percent(categories: Weighting[], all: GradedWork[]) {
  const { score } = courseGrade(categories, all);
  return score && (100 * score.earned) / score.possible;
}

describe("a course grade", () => {
  it("adds up all points where there are no categories", () => {
    expect(percent([], [work(null, 5, 10), work(null, 30, 30)])).toBe(87.5);
  });

  it("weighs categories, and leaves out work that is in none", () => {
    const categories = [category("homework", 60), category("exams", 40)];
    const all = [work("homework", 9, 10), work("exams", 50, 100), work(null, 0, 10)];
    expect(percent(categories, all)).toBeCloseTo(0.6 * 90 + 0.4 * 50);
    expect(courseGrade(categories, all).treatments.at(-1)).toBe("uncategorised");
  });

  it("shares out the weight of a category that has nothing due", () => {
    const categories = [category("homework", 30), category("labs", 10), category("exams", 60)];
    const all = [
      work("homework", 8, 10),
      work("labs", 4, 10),
      work("exams", 0, 9, { phase: "open" }),
    ];
    expect(percent(categories, all)).toBeCloseTo(0.75 * 80 + 0.25 * 40);
  });

  it("drops what helps most, which need not be the lowest percentage", () => {
    const all = [work("a", 0, 1), work("a", 50, 100), work("a", 10, 10)];
    const { treatments } = courseGrade([category("a", 1, 1)], all);
    expect(treatments).toEqual(["counted", "dropped", "counted"]);
  });

  it("spends no drop on excused work, and always keeps one score", () => {
    const all = [work("a", 0, 10, { isExcused: true }), work("a", 2, 10), work("a", 7, 10)];
    const { treatments } = courseGrade([category("a", 1, 5)], all);
    expect(treatments).toEqual(["excused", "dropped", "counted"]);
  });

  it("does not exist while nothing counts", () => {
    expect(percent([], [work(null, 3, 10, { phase: "open" })])).toBeNull();
    expect(percent([category("a", 0)], [work("a", 3, 10)])).toBeNull();
    expect(percent([category("a", 1)], [work("a", 0, 0)])).toBeNull();
  });
});

const anyCategories = fc
  .array(fc.tuple(fc.nat(100), fc.nat(3)), { maxLength: 3 })
  .map((rows) => rows.map(([weight, drops], index) => category(`${index}`, weight, drops)));

const anyWork = fc
  .record({
    categoryId: fc.constantFrom("0", "0", "1", "2", null),
    credit: fc.nat(20),
    possible: fc.constantFrom(0, 1, 2.5, 10, 10, 37, 100),
    phase: fc.constantFrom("closed", "closed", "late", "open"),
    isExcused: fc.constantFrom(false, false, false, true),
  })
  .map(({ credit, ...one }) => ({ ...one, earned: (one.possible * credit) / 20 }));

function forAnyCourse(check: (categories: Weighting[], all: GradedWork[], n: number) => void) {
  const allWork = fc.array(anyWork, { minLength: 1, maxLength: 10, size: "max" });
  fc.assert(fc.property(anyCategories, allWork, fc.nat(), check), { numRuns: 1000 });
}

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
const ratio = (all: GradedWork[]) =>
  sum(all.map(({ earned }) => earned)) / sum(all.map(({ possible }) => possible));

/** The rule as the manual gives it, trying every choice of drops. */
function byBruteForce(categories: Weighting[], all: GradedWork[]) {
  const due = all.filter((one) => one.phase !== "open" && !one.isExcused && one.possible > 0);
  if (categories.length === 0) return due.length > 0 ? 100 * ratio(due) : null;
  const weighed = categories.flatMap(({ id, weight, dropLowest }) => {
    const own = due.filter(({ categoryId }) => categoryId === id);
    const choices = own
      .reduce((sets, one) => sets.flatMap((set) => [set, [...set, one]]), [[]] as GradedWork[][])
      .filter(({ length }) => length > 0 && length >= own.length - dropLowest);
    return own.length > 0 ? { weight, best: Math.max(...choices.map(ratio)) } : [];
  });
  const total = sum(weighed.map(({ weight }) => weight));
  return total > 0 ? (100 * sum(weighed.map(({ weight, best }) => weight * best))) / total : null;
}

function expectSame(actual: number | null, expected: number | null) {
  if (expected === null) expect(actual).toBeNull();
  else expect(actual).toBeCloseTo(expected, 8);
}

describe("any course grade", () => {
  it("is the best that any choice of drops gives", () => {
    forAnyCourse((categories, all) =>
      expectSame(percent(categories, all), byBruteForce(categories, all)),
    );
  });

  it("never falls when a score rises", () => {
    forAnyCourse((categories, all, n) => {
      const chosen = all[n % all.length]!;
      const better = { ...chosen, earned: (chosen.earned + chosen.possible) / 2 };
      const after = percent(categories, all.with(n % all.length, better)) ?? 0;
      expect(after).toBeGreaterThanOrEqual((percent(categories, all) ?? 0) - 1e-9);
      expect(after).toBeLessThanOrEqual(100 + 1e-9);
    });
  });

  it("takes excused work, and work that is not due, as if it had not been set", () => {
    forAnyCourse((categories, all) => {
      const rest = all.filter(({ isExcused, phase }) => !isExcused && phase !== "open");
      expectSame(percent(categories, all), percent(categories, rest));
    });
  });

  it("does not depend on the order of the work or the scale of the weights", () => {
    forAnyCourse((categories, all) => {
      const scaled = categories.map((one) => ({ ...one, weight: one.weight / 7 }));
      expectSame(percent(scaled, all.toReversed()), percent(categories, all));
    });
  });

  it("follows from just the work that is shown as counted", () => {
    forAnyCourse((categories, all) => {
      const { treatments } = courseGrade(categories, all);
      const counted = all.filter((_, index) => treatments[index] === "counted");
      const noDrops = categories.map((one) => ({ ...one, dropLowest: 0 }));
      expectSame(percent(noDrops, counted), percent(categories, all));
    });
  });
});
