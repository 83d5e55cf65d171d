import { describe, expect, it } from "vitest";
import { certify } from "@/lib/certification";
import { checkExamples } from "@/lib/certification/examples";
import { shaft, SHAFT_GIVENS } from "../../support/shaft";

// By hand: J = π(40⁴ − 20⁴)/32 = 235 619 mm⁴, τ = 42.441 MPa = 6.1556 ksi, θ = 1.5198°.
const pinned = (example) =>
  shaft({ examples: [{ source: "Example 3.1", givens: SHAFT_GIVENS, ...example }] });

describe("a pinned example", () => {
  it.each([
    { answers: { J: "2.36 × 10⁵ mm⁴", tau: "42.4 MPa", theta: "1.520°" } },
    { answers: { tau: "6.16 ksi", theta: "0.0265 rad" } },
    { answers: { tau: "42.7 MPa" }, tolerance: "1%" },
  ])("is met by %j", (example) => {
    expect(checkExamples(pinned(example))).toMatchObject({ passed: true, value: 1 });
  });

  it.each(["42.5 MPa", "42.40 MPa", "-42.4 MPa", "0 MPa"])("is missed by %s", (tau) => {
    expect(checkExamples(pinned({ answers: { tau } })).advice).toContain(
      `Example 3.1: the steps give tau = 42.4413 MPa, but the example has ${tau}`,
    );
  });

  it("fails the certificate if its givens are impossible", () => {
    const problem = pinned({ givens: { ...SHAFT_GIVENS, d: "50 mm" }, answers: { tau: "1 MPa" } });
    const failed = certify(problem, "si", 50).checks.find(({ id }) => id === "examples");
    expect(failed).toMatchObject({ passed: false, advice: expect.stringContaining("The bore d") });
  });

  it.each([
    [{ answers: { sigma: "1 MPa" } }, "examples.0.answers.sigma: There is no step sigma."],
    [{ answers: { tau: 42.4 } }, "examples.0.answers.tau: The unit is missing."],
    [{ answers: {} }, "examples.0.answers: Give at least one"],
    [{ answers: { tau: "1 MPa" }, tolerance: "1 mm" }, "examples.0.tolerance: The tolerance is"],
    [{ answers: { tau: "1 MPa" }, givens: {} }, "examples.0.givens.D: Give the example's value"],
  ])("is refused at its field for %j", (example, message) => {
    expect(() => pinned(example)).toThrow(message);
  });
});

describe("the spread of an answer", () => {
  function spreadOfStep(formula) {
    const problem = shaft({ "steps.x": { formula, unit: "mm" }, "parts.x": { label: "Extra" } });
    return certify(problem, "si", 300).spread.find(({ part }) => part === "x");
  }

  it("counts every variant in round bins, in the part's unit", () => {
    const { unit, bins } = spreadOfStep("D");
    expect(unit).toBe("mm");
    expect(bins.map(({ from }) => from)).toEqual([30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80]);
    expect(bins.every(({ from, to }) => to === from + 5)).toBe(true);
    expect(bins.reduce((sum, { count }) => sum + count, 0)).toBe(300);
  });

  it("is one bin for an answer that never varies", () => {
    expect(spreadOfStep("4[mm]").bins).toEqual([{ from: 4, to: 4, count: 300 }]);
  });
});
