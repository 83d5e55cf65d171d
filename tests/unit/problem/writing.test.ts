import { describe, expect, it } from "vitest";
import { listGivens, workSolution, writeStatement } from "@/lib/problem";
import { shaft, SHAFT_GIVENS } from "../../support/shaft";

const variant = { units: "si", shown: SHAFT_GIVENS, choices: { material: "A*B steel" } } as const;
const withGivens = (changes) => ({ ...variant, shown: { ...SHAFT_GIVENS, ...changes } });

describe("the statement", () => {
  it("fills in givens and materials, inside and outside mathematics", () => {
    const problem = shaft({ statement: "{{material}}, {{D}}, {{ d.value }}, $2 {{L.value}}$" });
    expect(writeStatement(problem, withGivens({ L: "1.5 m" }), ",")).toBe(
      "A\\*B steel, ${D = 40\\,\\mathrm{mm}}$, ${20\\,\\mathrm{mm}}$, $2 {1{,}5\\,\\mathrm{m}}$",
    );
  });

  it("asks for more figures exactly when the template does", () => {
    expect(writeStatement(shaft({ keepFigures: 6 }), variant)).toMatch(/six significant figures/);
    expect(writeStatement(shaft(), variant)).not.toMatch(/figures/);
  });

  it("lists the givens as a person writes them", () => {
    const texts = listGivens(shaft(), withGivens({ G: "11500000 psi" })).map(({ text }) => text);
    expect(texts).toEqual(["40 mm", "20 mm", "1 m", "500 N·m", "11.5×10⁶ psi"]);
  });
});

describe("the worked solution", () => {
  it("gives each step in symbols, in numbers and as a result", () => {
    expect(workSolution(shaft(), variant)[1]).toEqual({
      name: "tau",
      part: "tau",
      explanation: "The stress grows with the radius, so it is largest at the surface.",
      symbol: "\\tau",
      formula: "\\frac{T\\,D}{2 J}",
      substituted:
        "\\frac{500\\,\\mathrm{N{\\cdot}m} \\times 40\\,\\mathrm{mm}}{2 \\times 235600\\,\\mathrm{mm^{4}}}",
      result: "42.44\\,\\mathrm{MPa}",
    });
  });

  it("prints enough figures for a subtraction of near equals, and no idle step", () => {
    const steps = {
      rc: { formula: "(D + d)/2", unit: "mm" },
      rn: { formula: "(D - d)/ln(D/d)", unit: "mm" },
      idle: { formula: "D/d" },
      e: { formula: "rc - rn", unit: "mm" },
    };
    const problem = shaft({ steps, parts: { e: { label: "e" } }, slips: {}, sound: [] });
    const lines = workSolution(problem, withGivens({ D: "110 mm", d: "100 mm" }));
    expect(lines.map(({ name }) => name)).toEqual(["rc", "rn", "e"]);
    // 10/ln 1.1 = 104.9205869
    expect(lines[2].substituted).toBe("105\\,\\mathrm{mm} - 104.92059\\,\\mathrm{mm}");
    expect(lines[2].result).toBe("0.07941\\,\\mathrm{mm}");
  });

  it.each([
    ["20 mm", ["wall", "size"], "2 \\mathit{wall}", "20\\,\\mathrm{mm}"],
    ["0 mm", ["size"], "2 D", "80\\,\\mathrm{mm}"],
  ])("prints only the branch of an if that d = %s takes", (d, names, formula, result) => {
    const steps = {
      wall: { formula: "(D - d)/2", unit: "mm" },
      size: { formula: "2*if(d > 0, if(d < D, wall, L), D)", unit: "mm" },
    };
    const parts = { size: { label: "Size" } };
    const problem = shaft({ steps, parts, slips: {}, sound: [], "givens.d.domain": "any" });
    const lines = workSolution(problem, withGivens({ d }));
    expect(lines.map(({ name }) => name)).toEqual(names);
    expect(lines.at(-1)).toMatchObject({ formula, result });
  });

  it("turns rpm into rad/s before a formula uses it, and back for an answer", () => {
    const problem = shaft({
      "givens.n": { label: "Speed", si: { values: [3000], unit: "rpm" } },
      "steps.half": { formula: "n/2", unit: "rpm" },
      parts: { half: { label: "Half speed" } },
    });
    const [conversion, half] = workSolution(problem, withGivens({ n: "3000 rpm" }));
    expect(conversion.formula).toBe("3000\\,\\mathrm{rpm}");
    expect(half.substituted).toBe("\\frac{314.2\\,\\mathrm{rad/s}}{2}");
    expect(half.result).toBe("157.1\\,\\mathrm{rad/s} = 1500\\,\\mathrm{rpm}");
  });
});
