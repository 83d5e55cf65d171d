import { describe, expect, test } from "vitest";
import { loadProblemFile } from "@/lib/catalogue";
import { certify } from "@/lib/certification";
import { drawVariant, drawWithRecord, type Variant } from "@/lib/problem";
import { typesetProblem, typesetSolution } from "@/lib/typeset/problem";
import { shaft } from "../../support/shaft";

const taperedBar = loadProblemFile("tests/fixtures/problem-files/tapered-bar.yaml");
const lever = loadProblemFile("tests/fixtures/problem-files/vanishing-denominator.yaml");

const seeds = (count: number) => Array.from({ length: count }, (_, index) => String(index));
const checkOf = (problem, id) => certify(problem, "si").checks.find((check) => check.id === id)!;
const lengths = (...values: number[]) => ({ "givens.L.si": { values, unit: "mm" } });
const lengthsDrawn = (problem) =>
  new Set(seeds(40).map((seed) => drawVariant(problem, seed, "si").shown.L));

function plotOf(formula: string) {
  const x = { name: "z", label: "Place", from: 0, to: 1 };
  return { caption: "Twist", x, y: { label: "Twist" }, curves: [{ label: "Twist", formula }] };
}

describe("a figure that divides by zero", () => {
  test("is drawn again, and every other seed keeps its numbers", () => {
    let redrawn = 0;
    for (const seed of seeds(300)) {
      const first = drawWithRecord(taperedBar, seed).variant.shown;
      const { shown } = drawVariant(taperedBar, seed);
      expect(shown.a).not.toBe(shown.b);
      if (first.a === first.b) redrawn++;
      else expect(shown).toEqual(first);
    }
    expect(redrawn).toBeGreaterThan(0);
  });

  test("fails certification, which quotes the numbers", () => {
    const { passed, advice } = checkOf(taperedBar, "figure");
    expect(passed).toBe(false);
    expect(advice).toMatch(/^L\*a\/\(a-b\) has no finite value.* a="(\d+) mm" b="\1 mm"/);
  });

  test("leaves a gap on the page of numbers that are already stored", () => {
    const shown = { P: "10 kN", L: "300 mm", a: "60 mm", b: "60 mm" };
    const page = typesetProblem(taperedBar, { units: "si", shown, choices: {} }, ".");
    expect(page.figure).toEqual([null]);
    expect(page.givens.map(({ name }) => name)).toEqual(["P", "L", "a", "b"]);
  });
});

describe("a plot that fails", () => {
  const plots = { sound: plotOf("z"), steep: plotOf("z*1[mm]/(L - 60[mm] - 40[mm])") };
  const problem = shaft({ ...lengths(100, 500), plots });

  test("is never handed out", () => {
    expect(lengthsDrawn(problem)).toEqual(new Set(["500 mm"]));
  });

  test("leaves the steps and the other plots of a stored variant", () => {
    const sound = drawVariant(problem, "a", "si");
    const stored: Variant = { ...sound, shown: { ...sound.shown, L: "100 mm" } };
    const { steps, plots } = typesetSolution(problem, stored, ".");
    expect(steps.length).toBeGreaterThan(0);
    expect(plots).toEqual([expect.objectContaining({ caption: "Twist" }), null]);
  });

  test("for all numbers is a fault of the problem", () => {
    const never = shaft({ ...lengths(100), plots });
    expect(() => drawVariant(never, "a", "si")).toThrow("has no finite value");
  });
});

describe("a zero that floating point misses", () => {
  test.each([
    ["a denominator", "1[mm]/(L - 60[mm] - 40[mm])"],
    ["a cosine", "1/cos(L/100[mm]*pi/2)"],
    ["a sine", "1/sin(L/100[mm]*pi)"],
    ["a tangent", "tan(L/100[mm]*pi/2)"],
    ["a logarithm's argument", "ln((L - 60[mm] - 40[mm])/1[mm])"],
  ])("is not handed out in %s", (_, formula) => {
    const problem = shaft({ ...lengths(100, 530), "steps.x": { formula, unit: "" } });
    expect(lengthsDrawn(problem)).toEqual(new Set(["530 mm"]));
  });

  const gap = { ...lengths(100, 530), "steps.x": { formula: "L - 60[mm] - 40[mm]", unit: "mm" } };

  test("is not an answer, unless the tolerance is absolute", () => {
    expect(lengthsDrawn(shaft({ ...gap, "parts.x": { label: "Gap" } })).size).toBe(1);
    const absolute = { label: "Gap", tolerance: "0.1 mm" };
    expect(lengthsDrawn(shaft({ ...gap, "parts.x": absolute })).size).toBe(2);
  });

  test("is kept where it does no harm", () => {
    expect(lengthsDrawn(shaft(gap)).size).toBe(2);
  });

  test("is reported by certification, though its even sample has none", () => {
    const { passed, finding } = checkOf(lever, "sound");
    const [, whole, a, b] = finding.match(/F has no finite .*L="(\d+) mm" a="(\d+) mm" b="(\d+)/)!;
    expect(passed).toBe(true);
    expect(Number(a) + Number(b)).toBe(Number(whole));
  });
});
