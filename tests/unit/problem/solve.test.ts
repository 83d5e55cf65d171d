import { describe, expect, it } from "vitest";
import { loadProblem } from "@/lib/catalogue";
import { answersOf, drawVariant, GivenError, rework, solve } from "@/lib/problem";
import { shaft, SHAFT_GIVENS } from "../../support/shaft";

const problem = shaft();
const seeds = Array.from({ length: 300 }, (_, index) => `seed ${index}`);

describe("solving", () => {
  // By hand: J = π(40⁴ − 20⁴)/32 = 75 000π mm⁴.
  const expected = { J: 2.3561945e-7, tau: 42.441318e6, theta: 0.026525824 };

  it.each([
    SHAFT_GIVENS,
    { D: "4cm", d: "20000 µm", L: "39.37007874 in", T: "0.5 kN·m", G: "8e4 N/mm^2" },
  ])("takes any units of the right kind", (shown) => {
    const answers = answersOf(problem, solve(problem, shown));
    expect(Object.keys(answers)).toEqual(["J", "tau", "theta"]);
    for (const name in expected) expect(answers[name] / expected[name]).toBeCloseTo(1, 6);
  });

  it("takes givens outside the ranges and the sound rules", () => {
    const values = solve(problem, { ...SHAFT_GIVENS, d: "0 mm", T: "500 kN*m" });
    expect(values.get("tau") / 39.788736e9).toBeCloseTo(1, 6);
  });

  it.each([
    [{ D: "-4 mm" }, "D = -4 mm is impossible: it must be greater than zero."],
    [{ D: "4 N" }, "D = 4 N is a force. Give a length, in a unit such as mm."],
    [{ D: "4" }, "D = 4 is a pure number. Give a length"],
    [{ D: "wide" }, "D: "],
    [{ D: "25.4 mm", d: "1 in" }, "(D = 25.4 mm, d = 1 in). The bore d must be smaller"],
    [{ D: "1e100 m" }, "J has no finite value with D = 1e100 m, d = 20 mm."],
    [{ constructor: "1 m" }, 'There is no given called "constructor".'],
  ])("names the cause with %j", (changes, message) => {
    const attempt = () => solve(problem, { ...SHAFT_GIVENS, ...changes });
    expect(attempt).toThrow(GivenError);
    expect(attempt).toThrow(message);
  });

  it("names what is missing", () => {
    expect(() => solve(problem, { D: "4 mm", d: "2 mm", L: "1 m" })).toThrow("T, G are missing.");
  });

  it("works again from a fixed value, with a slip on top", () => {
    const solved = solve(problem, SHAFT_GIVENS);
    const fixed = new Map([["J", 1e-7]]);
    expect(rework(problem, solved, { fixed }).get("tau")).toBeCloseTo(100e6);
    expect(rework(problem, solved, { fixed, slip: problem.slips[0] }).get("tau")).toBeCloseTo(
      200e6,
    );
    expect(solved.get("tau") / expected.tau).toBeCloseTo(1, 6);
  });
});

describe("drawing a variant", () => {
  it("depends on the seed alone", () => {
    expect(drawVariant(shaft(), "a")).toEqual(drawVariant(problem, "a"));
    expect(drawVariant(problem, "b")).not.toEqual(drawVariant(problem, "a"));
  });

  it("shows round numbers, and reaches both ends of a range", () => {
    const lengths = new Set(seeds.map((seed) => drawVariant(problem, seed).shown.L));
    const tenths = "0.3 0.4 0.5 0.6 0.7 0.8 0.9 1 1.1 1.2 1.3 1.4 1.5".split(" ");
    expect([...lengths].sort()).toEqual(tenths.map((number) => `${number} m`));
  });

  it("writes very small and very large givens out in full", () => {
    const tiny = shaft({ "givens.L.us": { values: [1.5e-7], unit: "in" } });
    const { shown } = drawVariant(tiny, "a", "us");
    expect(shown.L).toBe("0.00000015 in");
    expect(["11500000 psi", "3800000 psi"]).toContain(shown.G);
  });

  it("is solved with a given as it is shown", () => {
    const inThirds = shaft({ "givens.T.si": { values: [100 / 3], unit: "N*m" } });
    const { shown } = drawVariant(inThirds, "a", "si");
    expect(shown.T).toMatch(/^33\.3+ /);
    expect(solve(inThirds, shown).get("T")).toBe(parseFloat(shown.T));
    expect(parseFloat(shown.T)).not.toBe(100 / 3);
  });

  it("keeps to the sound rules for the material drawn", () => {
    const limits = { "AISI 1045 steel": 240e6, "6061-T6 aluminium": 128e6 };
    for (const seed of seeds) {
      const { shown, choices } = drawVariant(problem, seed);
      expect(solve(problem, shown).get("tau")).toBeLessThan(limits[choices.material]);
    }
  });

  it("passes over givens for which a step is not finite", () => {
    const rooted = shaft({ "steps.theta.formula": "sqrt(L/1[m] - 1)" });
    for (const seed of seeds) {
      expect(parseFloat(drawVariant(rooted, seed).shown.L)).toBeGreaterThanOrEqual(1);
    }
  });

  it("gives up on a rule that cannot be met, and names it", () => {
    expect(() => drawVariant(shaft({ "sound.0.rule": "D > 1[m]" }), "a")).toThrow(
      "sound.0: No sound variant came up in 2000 draws. Most often: D > 1[m] does not hold.",
    );
  });

  it("uses the template's own units unless told otherwise", () => {
    const { units, shown } = drawVariant(shaft({ defaultUnits: "us" }), "a");
    expect([units, shown.L]).toEqual(["us", expect.stringMatching(/ in$/)]);
    expect(() => drawVariant(shaft({ "givens.L.us": undefined }), "a", "us")).toThrow(
      "no US units",
    );
  });
});

it("solves the catalogue's problems for no load, and for a negative Poisson's ratio", () => {
  const link = { d: "25 mm", ra: "75 mm", rb: "100 mm", P: "0 kN" };
  expect(solve(loadProblem("open-s-link"), link).get("sigma_max")).toBe(0);

  const disk = { ri: "1 m", ro: "2 m", t: "1 mm", E: "1 GPa", rho: "8 kg/m^3" };
  const radialStress = (nu) =>
    solve(loadProblem("rotating-disk"), { ...disk, omega: "1 rad/s", sigma_c: "1 MPa", nu }).get(
      "sigma_r_max",
    );
  expect(radialStress("-0.2")).toBeCloseTo(2.8, 12);
  expect(() => radialStress("-1")).toThrow(/between -1 and 0.5/);
});
