import { describe, expect, it } from "vitest";
import { certify } from "@/lib/certification";
import { checkSound } from "@/lib/certification/soundness";
import { drawWithRecord } from "@/lib/problem";
import { shaft } from "../../support/shaft";

const COUNT = 200;

function failures(changes) {
  const { checks } = certify(shaft(changes), "si", COUNT);
  const failed = checks.filter(({ passed }) => !passed);
  return Object.fromEntries(failed.map(({ id, advice }) => [id, advice]));
}

const asking = (formula, unit, part = {}) => ({
  "steps.x": { formula, unit },
  "parts.x": { label: "Extra", ...part },
});

describe("certification", () => {
  it.each(["si", "us"] as const)("passes a sound template in %s units", (units) => {
    const { checks, passed, variants } = certify(shaft(), units);
    expect({ passed, variants }).toEqual({ passed: true, variants: 1000 });
    expect(checks.map(({ id }) => id).join(" ")).toBe(
      "dimensions examples draws sound figure near-zero distinct rounding neighbour copied zeros ones",
    );
  });

  it("fails a rule that cannot be met", () => {
    expect(failures({ "sound.0.rule": "D > 1[m]" })).toEqual({
      draws: expect.stringContaining("D > 1[m] does not hold"),
    });
  });

  it("fails a rule that is met too seldom", () => {
    expect(failures({ "sound.0.rule": "T == 500[N*m] and L < 1[m]" })).toEqual({
      draws: expect.stringContaining("could run out. Most fail at sound.0"),
    });
  });

  it("fails a variant that breaks a rule", () => {
    const draws = [drawWithRecord(shaft(), "a")];
    const problem = shaft({ "sound.0.rule": "tau < 1[Pa]" });
    expect(checkSound({ problem, units: "si", draws })).toMatchObject({ passed: false, value: 0 });
  });

  it("fails a figure that cannot be drawn at one end of a range", () => {
    const curves = [{ label: "Twist", formula: "z" }];
    const x = { name: "z", label: "Place", from: 0, to: "sqrt(L/1[m] - 0.35)" };
    const plots = { twist: { caption: "Twist", x, y: { label: "Twist" }, curves } };
    expect(failures({ plots })).toEqual({ figure: expect.stringContaining('L="0.3 m"') });
  });

  it("fails an answer that nearly cancels, unless its tolerance is absolute", () => {
    const formula = "D - 2*d + 0.01[mm]";
    expect(failures(asking(formula, "mm"))["near-zero"]).toMatch(/^x is only/);
    expect(failures(asking(formula, "mm", { tolerance: "0.1 mm" }))).toEqual({});
  });

  it("fails too few distinct variants", () => {
    const fixed = {
      "givens.D.si": { values: [50], unit: "mm" },
      "givens.L.si": { values: [1], unit: "m" },
      "givens.d.si.step": 10,
    };
    expect(failures(fixed).distinct).toContain("D 1, d 3, L 1");
  });

  it("fails a subtraction that four figures spoil, until the template asks for more", () => {
    const changes = {
      "steps.rn": { formula: "(L + sqrt(L^2 - D^2))/2", unit: "mm" },
      ...asking("L - rn", "mm"),
    };
    const [, figures] = /Set keepFigures: (\d+)/.exec(failures(changes).rounding);
    expect(failures({ ...changes, keepFigures: Number(figures) })).toEqual({});
  });

  it("fails an answer that neighbours share", () => {
    expect(failures(asking("G/2", "GPa"))).toEqual({
      neighbour: expect.stringContaining("passes most is x"),
    });
    expect(failures(asking("3[mm]", "mm")).copied).toContain("x (100.0%)");
  });

  it("fails an answer that a zero or a one earns", () => {
    expect(failures(asking("d/1000", "mm", { tolerance: "0.5 mm" }))).toHaveProperty("zeros");
    expect(failures(asking("1 + d/L/100", ""))).toHaveProperty("ones");
  });
});
