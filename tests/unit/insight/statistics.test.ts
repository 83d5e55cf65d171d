import { describe, expect, it } from "vitest";
import { analyseItems } from "@/lib/insight/items";
import { describeChance } from "@/lib/insight/odds";
import { median, percentBins } from "@/lib/insight/statistics";

/** A row of marks for each student. A dash is a part that they did not draw. */
function classOf(rows: string) {
  return rows.split(" ").map((row) => {
    const marks = [...row].map((mark, part) => [`${part}`, Number(mark)] as const);
    return new Map(marks.filter(([, mark]) => !Number.isNaN(mark)));
  });
}

const MARKS =
  "1110 1110 1100 1000 0001 1111 0101 1110 0001 1010 " +
  "1100 0000 1110 0011 1101 1000 1110 0100 1111 0001";

describe("item statistics", () => {
  // The correlations come from Python's statistics.correlation, of each column with the rest.
  it("agrees with values worked elsewhere", () => {
    const of = analyseItems(classOf(MARKS));
    const parts = ["0", "1", "2", "3"].map(of);
    expect(parts.map(({ shareRight }) => shareRight)).toEqual([0.65, 0.6, 0.45, 0.4]);
    expect(parts.map(({ discrimination }) => discrimination)).toEqual(
      [0.2606827, 0.3797773, 0.3996558, -0.3210194].map((value) => expect.closeTo(value, 6)),
    );
  });

  it("counts only those who drew a part, against the mean of their other marks", () => {
    const of = analyseItems(classOf(`${MARKS} 111- 000- 100- 011-`));
    expect(of("3")).toMatchObject({ students: 20, discrimination: expect.closeTo(-0.3210194, 6) });
    expect(of("0")).toMatchObject({ students: 24, discrimination: expect.closeTo(0.1830498, 6) });
  });

  it("does not correlate a part with itself", () => {
    const unrelated = classOf("00 01 10 11 ".repeat(5).trim());
    expect(analyseItems(unrelated)("0").discrimination).toBe(0);
  });

  it("says when there are too few students, or nothing to tell them apart", () => {
    const discrimination = (rows: string) => analyseItems(classOf(rows.trim()))("0").discrimination;
    expect(discrimination("11 00 ".repeat(9) + "11")).toBe("too few");
    expect(discrimination("11 00 ".repeat(10))).toBeCloseTo(1);
    expect(discrimination("11 10 ".repeat(10))).toBe("no spread");
    expect(discrimination("1 0 ".repeat(20))).toBe("too few");
    expect(analyseItems([])("0").shareRight).toBeNull();
  });
});

it("puts a score on an edge in the band above, and full marks in the last", () => {
  const bins = percentBins([0, 9.99, 10, 100 * (0.7 + 0.1), 99.6, 100]);
  expect(bins.map(({ count }) => count)).toEqual([2, 1, 0, 0, 0, 0, 0, 0, 1, 2]);
});

it("finds the median of an odd and an even number of scores", () => {
  expect([median([100, 9, 20]), median([100, 9, 20, 30])]).toEqual([20, 25]);
});

it("never makes odds sound rarer than they are", () => {
  expect([1 / 29_000, 1e-4, 0.3, 0.9, 1e-20].map(describeChance)).toEqual([
    "about 1 in 20,000",
    "about 1 in 10,000",
    "about 1 in 3",
    "better than even",
    "less than 1 in a million",
  ]);
});
