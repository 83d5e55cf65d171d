import { describe, expect, it } from "vitest";
import { loadProblem } from "@/lib/catalogue";
import { findMatches, type MarkedAnswer, type Paper, type Pile } from "@/lib/insight/matching";
import { jointChance } from "@/lib/insight/matching/fits";
import { NumberLine } from "@/lib/insight/matching/nearest";
import { chanceNear, chanceNearGiven, spreadOf } from "@/lib/insight/matching/spread";
import { compileProblem, drawVariant, parseTemplate, solve, valueOf } from "@/lib/problem";
import { honestClass, withCopiers } from "../../insight/simulated-class";

const pause = async () => {};
const search = (...piles: Pile[]) => findMatches(piles, pause);

describe("a simulated class of 300", () => {
  const honest = ["open-s-link", "flywheel"].map((id) => honestClass(loadProblem(id), 300, "test"));

  it("has no flag while it is honest", async () => {
    expect(await search(...honest)).toEqual([]);
  });

  it("has each copier flagged with their source, and nobody else", async () => {
    const matches = await search(...honest.map((pile) => withCopiers(pile, "test", 5, 4)));
    const pairs = matches.map(({ memberId, classmateId }) => `${memberId} from ${classmateId}`);
    expect(pairs.sort()).toEqual(["0 from 5", "1 from 6", "2 from 7", "3 from 8", "4 from 9"]);
  });
});

// Its answers are spread evenly from 1,000 to 2,000, so their chances can be worked by hand.
const given = (label: string) => ({ label, si: { from: 500, to: 1000, step: 0.001 } });
const problem = compileProblem(
  parseTemplate({
    format: 1,
    id: "sample",
    title: "Sample",
    topic: "sample",
    summary: "A sample.",
    statement: "Work from {{a}} and {{b}}.",
    givens: { a: given("First"), b: given("Second") },
    steps: {
      x: { formula: "2*a" },
      y: { formula: "2*b" },
      half: { formula: "x/2" },
      twin: { formula: "3*a" },
      total: { formula: "x + y" },
    },
    parts: Object.fromEntries(["x", "y", "half", "twin", "total"].map((id) => [id, { label: id }])),
  }),
);

const OPENED = new Date("2027-02-01T12:00:00Z");
const LATER = new Date("2027-02-02T12:00:00Z");

function paperOf(memberId: string): Paper {
  return { memberId, shown: drawVariant(problem, memberId).shown, openedAt: OPENED, answers: [] };
}

function copied(parts: string[], figures: number, marking: Partial<MarkedAnswer> = {}) {
  const values = solve(problem, paperOf("source").shown);
  return parts.map((part): MarkedAnswer => {
    const text = valueOf(values, part).toPrecision(figures);
    const wrong = { verdict: "incorrect", mistake: null, submittedAt: LATER } as const;
    return { part, text, value: Number(text), ...wrong, ...marking };
  });
}

function pileOf(answers: MarkedAnswer[], size = 2, own: Partial<Paper> = {}): Pile {
  const others = Array.from({ length: size - 2 }, (_, index) => paperOf(`${index}`));
  const papers = [{ ...paperOf("copier"), answers, ...own }, paperOf("source"), ...others];
  return { problemId: "sample", problem, units: "si", decimal: ".", papers };
}

async function chanceOf(...piles: Pile[]) {
  return (await search(...piles))[0]?.chance ?? 1;
}

describe("the odds", () => {
  it("are those of an even spread", async () => {
    const spread = await spreadOf(problem, "si", pause);
    const values = solve(problem, paperOf("source").shown);
    const oneEachWay = 1 / valueOf(values, "y");
    for (const chance of [
      chanceNear(spread, "y", valueOf(values, "y"), oneEachWay),
      chanceNearGiven(spread, values, "y", ["x"], oneEachWay),
    ]) {
      expect(chance).toBeGreaterThan(2 / 1000 / 2);
      expect(chance).toBeLessThan((2 / 1000) * 2);
    }
  });

  it("fall tenfold with each figure that agrees", async () => {
    const [five, six] = [pileOf(copied(["x", "y"], 5)), pileOf(copied(["x", "y"], 6))];
    expect((await chanceOf(six)) / (await chanceOf(five))).toBeCloseTo(1 / 100, 3);
  });

  it("rise with the number of classmates", async () => {
    const answers = copied(["x", "y"], 5);
    expect((await chanceOf(pileOf(answers, 101))) / (await chanceOf(pileOf(answers)))).toBeCloseTo(
      100,
    );
  });

  it("rise with the number of values tried", async () => {
    const answers = copied(["x", "y"], 5);
    const tries = [...copied(["x"], 5, { text: "7", value: 7 }), ...answers];
    expect((await chanceOf(pileOf(tries))) / (await chanceOf(pileOf(answers)))).toBeCloseTo(2);
  });

  it.each(["half", "twin", "total"])(
    "gain nothing from %s, which follows from the rest",
    async (part) => {
      const without = await chanceOf(pileOf(copied(["x", "y"], 5)));
      expect(without).toBeLessThan(1e-7);
      expect((await chanceOf(pileOf(copied(["x", "y", part], 5)))) / without).toBeCloseTo(1);
    },
  );

  it("add up over the problems of an assignment", async () => {
    const pile = pileOf(copied(["total"], 4));
    expect(await search(pile)).toEqual([]);
    expect(await search(pile, { ...pile, problemId: "another" })).toHaveLength(1);
  });

  it("pay for picking the best of several parts", () => {
    expect(jointChance([0.01], 4)).toBeCloseTo(0.04);
    expect(jointChance([0.01, 0.9, 0.02], 4)).toBeCloseTo(0.01 * 0.02 * 0.9 * 4, 9);
    expect(jointChance([], 4)).toBe(1);
  });
});

describe("an innocent reading", () => {
  it.each([{ mistake: "wrong-sign" }, { verdict: "carried" as const }])(
    "such as %o stands unless the fit outweighs it",
    async (marking) => {
      expect(await search(pileOf(copied(["x", "y"], 4)))).toHaveLength(1);
      expect(await search(pileOf(copied(["x", "y"], 4, marking)))).toEqual([]);
      expect(await search(pileOf(copied(["x", "y"], 6, marking)))).toHaveLength(1);
    },
  );

  it("is that one given was misread", async () => {
    const shown = { ...paperOf("source").shown, a: "600" };
    expect(await search(pileOf(copied(["x", "total"], 7), 2, { shown }))).toEqual([]);
  });

  it("is that the answers came before the classmate's numbers were drawn", async () => {
    const submittedAt = new Date(OPENED.getTime() - 1);
    expect(await search(pileOf(copied(["x", "y"], 6, { submittedAt })))).toEqual([]);
  });

  it("is that the answers are the student's own, from earlier numbers", async () => {
    expect(await search(pileOf(copied(["x", "y"], 6), 3, { memberId: "source" }))).toEqual([]);
  });
});

it("finds the nearest values on a number line", () => {
  const line = new NumberLine([9, -2, 0, 4, 5], (value) => value);
  expect(line.nearest(3, 3)).toEqual([4, 5, 0]);
  expect(line.nearest(3, 9, 1.5)).toEqual([4]);
  expect(line.nearest(99, 9)).toEqual([9, 5, 4, 0, -2]);
});
