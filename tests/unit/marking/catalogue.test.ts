import { describe, expect, test } from "vitest";
import { catalogueIds, loadProblem } from "@/lib/catalogue";
import { markSheet, typeAnswer } from "@/lib/marking";
import { drawVariant, inDomain, partUnit, rework, solve } from "@/lib/problem";
import { parseUnit } from "@/lib/quantity";

const VARIANTS = 60;

const cases = catalogueIds().flatMap((id) =>
  loadProblem(id).unitSystems.map((units) => ({ id, units })),
);

describe.each(cases)("$id in $units units", ({ id, units }) => {
  const problem = loadProblem(id);
  const numeric = problem.parts.filter(({ kind }) => kind === "number");
  const variants = Array.from(
    { length: VARIANTS },
    (_, i) => drawVariant(problem, `marking-${i}`, units).shown,
  );

  const sheetOf = (valueOf) =>
    Object.fromEntries(
      numeric.map((part) => {
        const unit = partUnit(part, units);
        return [part.id, `${(valueOf(part.id) / parseUnit(unit).factor).toPrecision(6)} ${unit}`];
      }),
    );
  const lostParts = ({ parts }) => Object.keys(parts).filter((part) => parts[part].credit === 0);
  const mean = (numbers) => numbers.reduce((sum, x) => sum + x, 0) / numbers.length;

  test("honest work earns full marks, with either decimal mark", () => {
    for (const shown of variants) {
      for (const decimal of [".", ","]) {
        const typed = typeAnswer(problem, shown, { decimal });
        expect(markSheet(problem, shown, typed, { decimal }).score).toBe(1);
      }
    }
  });

  test.each(problem.slips)("$id is named, and costs only the parts it is made in", (slip) => {
    const hasHiddenStep = [...slip.steps.keys()].some(
      (name) => !problem.parts.some((part) => part.id === name),
    );
    let [lost, named] = [0, 0];
    for (const shown of variants) {
      const sheet = markSheet(problem, shown, typeAnswer(problem, shown, { slip: slip.id }));
      const wrong = Object.entries(sheet.parts).filter(([, mark]) => mark.verdict === "incorrect");
      for (const [, mark] of wrong) expect([slip.id, null]).toContain(mark.mistake);
      lost += wrong.length;
      named += wrong.filter(([, mark]) => mark.mistake === slip.id).length;

      // Where two slips give one value none is named, and then less may be carried.
      if (wrong.some(([, mark]) => mark.mistake === null)) continue;
      const others = wrong.filter(([part]) => !slip.steps.has(part));
      expect(others.length, JSON.stringify(shown)).toBeLessThanOrEqual(hasHiddenStep ? 1 : 0);
    }
    expect(lost).toBeGreaterThan(0);
    expect(named / lost).toBeGreaterThan(0.8);
  });

  test.each(numeric)("work that is consistent with a wrong $id loses that part alone", (part) => {
    let tried = 0;
    for (const [i, shown] of variants.entries()) {
      const solved = solve(problem, shown);
      // The error goes both ways, since one of them may make a small difference negative.
      const wrong = solved.get(part.id) * (i % 2 === 0 ? 1.13 : 0.87);
      const values = rework(problem, solved, { fixed: new Map([[part.id, wrong]]) });
      const isPossible =
        problem.steps.every(({ name, domain }) => inDomain(values.get(name), domain)) &&
        problem.possible.every((rule) => rule.holds(values));
      if (!isPossible) continue;
      const sheet = markSheet(
        problem,
        shown,
        sheetOf((name) => values.get(name)),
      );
      if (sheet.parts[part.id].verdict === "correct") continue;
      tried++;
      const others = numeric.filter((other) => other !== part).map(({ id }) => sheet.parts[id]);
      for (const mark of others.filter(({ credit }) => credit === 0)) {
        expect(mark.message).toMatch(/so short a step/);
      }
      expect(lostParts(sheet)).toContain(part.id);
    }
    expect(tried).toBeGreaterThan(0);
  });

  test("a copied sheet, zeros and ones each earn under 15%", () => {
    const all = (text) =>
      Object.fromEntries(
        problem.parts.map((part) => [part.id, `${text} ${partUnit(part, units)}`]),
      );
    const scores = (sheetFor) =>
      variants.map((shown, i) => markSheet(problem, shown, sheetFor(i)).score);
    const copy = (i) => {
      const neighbour = solve(problem, variants.at(i - 1));
      return sheetOf((name) => neighbour.get(name));
    };
    expect(mean(scores(copy))).toBeLessThan(0.15);
    expect(mean(scores(() => all("0")))).toBeLessThan(0.15);
    expect(mean(scores(() => all("1")))).toBeLessThan(0.15);
  });

  test("a wrong value with no cause is given none, except where it lands on a slip by chance", () => {
    const guesses = variants.flatMap((shown, i) => {
      const solved = solve(problem, shown);
      const factor = (i % 2 === 0 ? 1.1 : 0.3) * 3 ** ((i * Math.SQRT2) % 1);
      const typed = sheetOf((name) => solved.get(name) * factor);
      return numeric.map(({ id }) => markSheet(problem, shown, { [id]: typed[id] }).parts[id]);
    });
    expect(mean(guesses.map(({ mistake }) => Number(mistake !== null)))).toBeLessThan(0.05);
  });

  test("no message changes with the student's numbers, so none can give an answer away", () => {
    const fixedTexts = [...problem.slips.map(({ hint }) => hint), ...numeric.map((p) => p.label)];
    for (const shown of variants.slice(0, 10)) {
      const solved = solve(problem, shown);
      const sheets = [
        ...[-1, 1000, 1.02, 1.5].map((factor) => sheetOf((name) => solved.get(name) * factor)),
        ...problem.slips.map((slip) => typeAnswer(problem, shown, { slip: slip.id })),
      ];
      for (const typed of sheets) {
        for (const { message } of Object.values(markSheet(problem, shown, typed).parts)) {
          const rest = fixedTexts.reduce((text, fixed) => text.replace(fixed, ""), message);
          expect(rest).not.toMatch(/\b\d/);
        }
      }
    }
  });
});
