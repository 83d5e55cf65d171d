import katex from "katex";
import { describe, expect, it } from "vitest";
import { catalogueIds, loadProblem } from "@/lib/catalogue";
import { answersOf, drawVariant, solve, workSolution, writeStatement } from "@/lib/problem";
import { parseQuantity } from "@/lib/quantity";
import { EXAMPLES } from "../../support/examples";

const mathsIn = (markdown) => [...markdown.matchAll(/\$+([^$]+)\$+/g)].map((match) => match[1]);

describe.each(catalogueIds())("%s", (id) => {
  const example = EXAMPLES.find(({ template }) => template === id);

  it("has the id of its file, and the givens and answers of its example, in order", () => {
    const problem = loadProblem(id);
    expect(problem.template.id).toBe(id);
    expect(problem.givens.map(({ name }) => name)).toEqual(Object.keys(example.shown));
    const answers = answersOf(problem, solve(problem, example.shown));
    expect(Object.keys(answers)).toEqual(Object.keys(example.answers));
  });

  it("meets the example's answers to 1e-6, and published figures to the last digit", () => {
    const values = solve(loadProblem(id), example.shown);
    for (const [name, expected] of Object.entries(example.answers)) {
      expect(Math.abs(values.get(name) / expected - 1), name).toBeLessThan(1e-6);
    }
    for (const [name, text] of Object.entries(example.published ?? {})) {
      const [printed] = text.split(" ");
      const decimals = printed.split(".")[1]?.length ?? 0;
      const { factor } = parseQuantity(text).unit;
      expect((values.get(name) / factor).toFixed(decimals), name).toBe(printed);
    }
  });

  it("offers both systems of units, a figure and slips", () => {
    const { unitSystems, template, slips } = loadProblem(id);
    expect(unitSystems).toEqual(["si", "us"]);
    expect(template.figure).toBeDefined();
    expect(slips.length).toBeGreaterThan(0);
  });

  it.each([
    ["si", "."],
    ["si", ","],
    ["us", "."],
  ] as const)("is stated and explained in sound TeX (%s, %s)", (units, decimal) => {
    const problem = loadProblem(id);
    const variant = drawVariant(problem, "tex", units);
    const lines = workSolution(problem, variant, decimal);
    expect(lines.filter(({ explanation }) => explanation === "")).toEqual([]);
    expect(lines.flatMap(({ part }) => part ?? []).sort()).toEqual(
      problem.parts.map((part) => part.id).sort(),
    );
    const pieces = [
      ...mathsIn(writeStatement(problem, variant, decimal)),
      ...lines.flatMap((line) => mathsIn(line.explanation)),
      ...lines.flatMap((line) => [line.symbol, line.formula, line.substituted, line.result]),
    ];
    for (const tex of pieces.filter(Boolean)) {
      expect(() => katex.renderToString(tex, { strict: "error" }), tex).not.toThrow();
    }
  });
});
