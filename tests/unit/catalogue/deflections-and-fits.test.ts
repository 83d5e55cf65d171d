import { describe, expect, it } from "vitest";
import { loadProblem } from "@/lib/catalogue";
import { markSheet } from "@/lib/marking";
import { solve } from "@/lib/problem";
import { EXAMPLES } from "../../support/examples";

const shownFor = (id) => EXAMPLES.find(({ template }) => template === id).shown;
const solveWith = (id, changes) => solve(loadProblem(id), { ...shownFor(id), ...changes });

describe("givens at the edge of what is possible", () => {
  it("squeezes a solid shaft evenly", () => {
    const values = solveWith("press-fit", { ri: "0 mm", Eo: "207 GPa", nuo: "0.3" });
    // One material: p = E δ (1 − R²/ro²)/(2R) = 207 GPa × 0.0008 × 0.75/2.
    expect(values.get("p") / 1e6).toBeCloseTo(62.1, 6);
    expect(values.get("sigma_shaft") / 1e6).toBeCloseTo(-62.1, 6);
  });

  it("takes a shaft-basis fit, whose deviations are zero or negative", () => {
    const values = solveWith("fit-limits", {
      shaft_upper: "0 µm",
      shaft_lower: "-13 µm",
      hole_upper: "-13 µm",
      hole_lower: "-34 µm",
    });
    expect(values.get("delta_max") * 1e6).toBeCloseTo(17, 9);
    expect(values.get("p_min")).toBe(0);
  });

  it("opens a U without legs twice as far as a quarter ring deflects", () => {
    const spring = solveWith("u-spring", { ...shownFor("quarter-ring"), l: "0 mm" });
    const quarter = solveWith("quarter-ring", {});
    expect(spring.get("delta") / quarter.get("delta_v")).toBeCloseTo(2, 9);
  });

  it("brings thick theory to thin theory as the ring gets slender", () => {
    const values = solveWith("thick-quarter-ring", { h: "1 mm" });
    expect(values.get("delta") / values.get("delta_thin")).toBeCloseTo(1, 3);
  });

  it.each([
    ["quarter-ring", { h: "400 mm" }, "more than half the depth h"],
    ["semicircular-beam", { d: "300 mm" }, "more than half the rod diameter d"],
    ["thick-quarter-ring", { h: "130 mm" }, "more than half the depth h"],
    ["press-fit", { ri: "25 mm" }, "larger than the bore radius ri"],
    ["press-fit", { ro: "20 mm" }, "larger than the joint radius R"],
    ["fit-limits", { hole_lower: "0.001 in" }, "cannot be less than hole_lower"],
    ["fit-limits", { hole_upper: "0.002 in" }, "no interference fit"],
    ["rotating-disk", { ri: "60 mm" }, "larger than the bore radius ri"],
  ])("%s refuses %j", (id, changes, cause) => {
    expect(() => solveWith(id, changes)).toThrow(cause);
  });
});

describe("deflections typed as formulas", () => {
  it.each([
    ["quarter-ring", "pi P r^3 / (4 E I)", "correct", null],
    ["quarter-ring", "P r^3 / (3 E I)", "incorrect", "straight-cantilever"],
    ["semicircular-beam", "1.5 π P r^3 / (E I)", "correct", null],
    ["semicircular-beam", "pi P r^3 / (2 E I)", "incorrect", "arm-of-other-load"],
    ["u-spring", "P (4 l^3 + 6 pi r l^2 + 24 r^2 l + 3 pi r^3) / (6 E I)", "correct", null],
    [
      "u-spring",
      "P (4 l^3 + 6 pi r l^2 + 24 r^2 l + 3 pi r^3) / (12 E I)",
      "incorrect",
      "one-half-only",
    ],
    ["thin-ring", "(pi^2 - 8) P r^3 / (4 pi E I)", "correct", null],
    ["thin-ring", "(4 - pi) P r^3 / (2 pi E I)", "incorrect", "axes-swapped"],
  ])("%s: %s is %s", (id, law, verdict, mistake) => {
    const { parts } = markSheet(loadProblem(id), shownFor(id), { law });
    expect(parts.law).toMatchObject({ verdict, mistake });
  });
});
