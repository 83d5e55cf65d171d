import { describe, expect, test } from "vitest";
import { loadProblem } from "@/lib/catalogue";
import { firstDeparture, isSameAnswer, markSheet, slipTitle, toleranceOf } from "@/lib/marking";
import { compileProblem, parseTemplate } from "@/lib/problem";
import { describeTolerance } from "@/lib/quantity";
import { solveFlywheel } from "../../support/flywheel";
import { shaft, SHAFT_GIVENS } from "../../support/shaft";

// The students' values are worked here in millimetres and newtons, apart from the engine.

/** "verdict" or "verdict mistake" for each part that was answered. */
function marker(problem, shown) {
  return (typed, options) => {
    const { parts } = markSheet(problem, shown, typed, options);
    return Object.keys(typed).map((id) => `${parts[id].verdict} ${parts[id].mistake ?? ""}`.trim());
  };
}
const MPa = (value, figures = 4) => `${value.toPrecision(figures)} MPa`;
const mm = (value, figures = 4) => `${value.toPrecision(figures)} mm`;

describe("the S link", () => {
  const problem = loadProblem("open-s-link");
  const shown = { d: "25 mm", ra: "75 mm", rb: "100 mm", P: "1 kN" };
  const mark = marker(problem, shown);
  const direct = 1000 / 490.874;
  const stressB = (e) => direct + (direct * 100 * (12.5 - e)) / (e * 87.5);
  const right = { e_a: "0.5245 mm", sigma_a: "57.85 MPa" };
  const from = (e_b, stress) => ({
    ...right,
    e_b,
    sigma_b: MPa(stress),
    sigma_max: MPa(stress),
    tau_max: MPa(stress / 2),
  });

  test("e rounded from 0.392 to 0.4 mm loses that part alone", () => {
    const typed = from("0.4 mm", stressB(0.4));
    expect(mark(typed).slice(2)).toEqual([
      "incorrect rounded-too-early",
      "carried",
      "carried",
      "carried",
    ]);
    const { score, parts } = markSheet(problem, shown, typed);
    expect(score).toBeCloseTo(5 / 6);
    expect(parts.e_b.message).toMatch(/more figures in e_b/);
    expect(parts.sigma_b.message).toMatch(/neutral axis at B.*still wrong/);
    expect(firstDeparture(problem, parts)).toBe("e_b");
    expect(markSheet(problem, shown, typed, { carriedCredit: 0.5 }).score).toBeCloseTo(3.5 / 6);
  });

  test.each(["0.3922 mm", ""])("so does a stress worked from 0.4 mm when e is “%s”", (e_b) => {
    const typed = from(e_b, stressB(0.4));
    expect(mark(typed).slice(3)).toEqual(["incorrect rounded-too-early", "carried", "carried"]);
    expect(markSheet(problem, shown, typed).parts.sigma_b.message).toMatch(/more figures in e_b/);
  });

  test("a slip made in one bend alone is named there", () => {
    expect(mark(from("0.3922 mm", stressB(0.39216) - direct))).toEqual([
      ...["correct", "correct", "correct"],
      ...["incorrect axial-left-out", "carried", "carried"],
    ]);
  });

  test("a slip on top of a carried value is named", () => {
    const typed = { e_b: "0.3 mm", sigma_b: MPa(stressB(0.3) - direct) };
    expect(mark(typed)).toEqual(["incorrect", "incorrect axial-left-out"]);
    expect(mark({ ...typed, sigma_b: MPa(-stressB(0.3)) })[1]).toBe("incorrect wrong-sign");
  });

  test.each([
    ["-73.92 MPa", "incorrect wrong-sign"],
    ["73.92 kPa", "incorrect power-of-ten"],
    ["739 MPa", "incorrect power-of-ten"],
    ["75.2 MPa", "incorrect near-miss"],
    ["101.3 MPa", "incorrect"],
    ["0 MPa", "incorrect"],
  ])("%s for 73.92 MPa is %s", (sigma_b, expected) => {
    expect(mark({ sigma_b })).toEqual([expected]);
  });

  test.each([-0.3922, 392.2])("nothing carries from the impossible e of %s mm", (e) => {
    expect(mark({ e_b: mm(e), sigma_b: MPa(stressB(e)) })[1]).toBe("incorrect");
  });

  test("the message names the impossible value", () => {
    const { parts } = markSheet(problem, shown, { e_b: "392.2 mm", sigma_b: MPa(stressB(392.2)) });
    expect(parts.sigma_b.message).toMatch(/but e_b is then zero or impossible/);
  });

  test("a maximum and a half of made-up numbers earn nothing", () => {
    const typed = { sigma_b: "999 MPa", sigma_max: "999 MPa", tau_max: "499.5 MPa" };
    expect(markSheet(problem, shown, typed).score).toBe(0);
    expect(markSheet(problem, shown, { ...typed, sigma_a: "888 MPa" }).score).toBe(0);
    expect(mark({ ...typed, ...right }).slice(0, 3)).toEqual(["incorrect", "carried", "carried"]);
  });

  test("a half carries through a maximum that was left blank", () => {
    const typed = { e_b: "0.3 mm", sigma_b: MPa(stressB(0.3)), tau_max: MPa(stressB(0.3) / 2) };
    expect(mark(typed)).toEqual(["incorrect", "carried", "carried"]);
  });

  test("the instructor's tolerance for a part wins over the assignment's", () => {
    const options = { tolerance: "2%", partTolerances: { sigma_b: "3 sf" } };
    expect(mark({ sigma_a: "58.9 MPa", sigma_b: "73.9 MPa" }, options)).toEqual([
      "correct",
      "correct",
    ]);
    expect(mark({ sigma_b: "74.0 MPa" }, options)[0]).toMatch(/^incorrect/);
    const told = (index, settings) =>
      describeTolerance(toleranceOf(problem, problem.parts[index], settings));
    expect([told(1, options), told(3, options)]).toEqual(["within 2%", "to 3 significant figures"]);
    expect(() => told(1, { partTolerances: { sigma_a: "1 mm" } })).toThrow(/does not suit/);
  });

  test("a bare number is read in the printed unit only if the instructor allows it", () => {
    expect(mark({ sigma_b: "73.9" })).toEqual(["invalid"]);
    expect(mark({ sigma_b: "73.9" }, { bareNumbers: true })).toEqual(["correct"]);
    expect(mark({ sigma_b: "10.72" }, { bareNumbers: true, units: "us" })).toEqual(["correct"]);
  });

  test("an answer is the same however it is spelt", () => {
    const same = (a, b) => isSameAnswer(problem, problem.parts[1], a, b);
    expect(same("70 MPa", "7e7 N/m²")).toBe(true);
    expect(same("70 MPa", "70.01 MPa")).toBe(false);
  });
});

describe("the flywheel, with p0 2.5% high and carried into the rest", () => {
  const problem = loadProblem("flywheel");
  const shown = {
    ...{ ri: "25 mm", ro: "150 mm", delta: "50 µm", omega: "5000 rpm" },
    ...{ E: "207 GPa", nu: "0.3", rho: "7860 kg/m^3" },
  };
  const givens = { ri: 0.025, ro: 0.15, delta: 50e-6, E: 207e9, nu: 0.3, rho: 7860 };
  const { p0, radial, hoop, loose } = solveFlywheel({ ...givens, omega: 523.599 }, 1.025);
  const typed = {
    p0: MPa(p0 / 1e6),
    sigma_r: MPa(radial / 1e6),
    sigma_t: MPa(hoop / 1e6),
    omega_loose: `${loose.toPrecision(4)} rad/s`,
  };

  test.each([
    ["1%", 0.75, /Contact pressure at rest”. That earlier answer is still wrong/],
    ["3%", 1, /Contact pressure at rest”. That earlier answer is within tolerance/],
  ])("at %s on p0 scores %s", (tolerance, expected, message) => {
    const { score, parts } = markSheet(problem, shown, typed, {
      partTolerances: { p0: tolerance },
    });
    expect(score).toBe(expected);
    expect(parts.sigma_t.message).toMatch(message);
    expect(firstDeparture(problem, parts)).toBe("p0");
  });
});

describe("the piston ring", () => {
  const problem = loadProblem("piston-ring");
  const shown = { r: "50 mm", b: "3 mm", p: "0.1 MPa", E: "110 GPa", delta: "2 mm", phi: "60 deg" };
  const mark = marker(problem, shown);
  const depth = (moment) => Math.cbrt((12 * moment * 2500) / (110e3 * 3 * 2));

  test("an error carries through a part that was left blank", () => {
    const typed = { M_max: "2.3 N m", h_phi: mm(depth(2300) * 0.5 ** (2 / 3)) };
    expect(mark(typed)).toEqual(["incorrect", "carried"]);
  });

  test("at 60°, where two slips give one depth, neither is named", () => {
    expect(mark({ h_phi: mm(depth(1500) * 0.75 ** (1 / 3)) })).toEqual(["incorrect"]);
  });

  test.each([
    ["∛((1 - cos φ)/2)", "correct"],
    ["sin(phi/2)^0.667", "correct"],
    ["sin(phi/2)^0.6", "incorrect"],
    ["sin(phi/2)^2/3", "incorrect"],
    ["sin(phi/2)^(2/3) * sqrt(3 - phi)/sqrt(3 - phi)", "incorrect"],
    ["1/0", "incorrect"],
    ["-sin(phi/2)^(2/3)", "incorrect wrong-sign"],
    ["sin(phi)^(2/3)", "incorrect whole-angle"],
    ["sin(phi/2)", "incorrect square-root"],
    ["h0 sin(phi/2)^(2/3)", "invalid"],
  ])("the law %s is %s", (law, expected) => {
    expect(mark({ law })).toEqual([expected]);
  });

  test("equivalent formulas are one answer", () => {
    const same = (a, b) => isSameAnswer(problem, problem.parts.at(-1), a, b);
    expect(same("sin(phi)", "2 sin(φ/2) cos(φ/2)")).toBe(true);
    expect(same("sin(phi)", "1.001 sin(phi)")).toBe(false);
  });
});

describe("a curved beam, where e is a small difference", () => {
  const step = (formula, unit, domain = "positive") => ({
    symbol: "x",
    formula,
    unit,
    domain,
    explain: "Sample.",
  });
  const given = (unit) => ({ label: "Sample", symbol: "x", si: { values: [1, 2], unit } });
  const problem = compileProblem(
    parseTemplate({
      format: 1,
      id: "sample-beam",
      title: "Sample beam",
      topic: "curved-beams",
      summary: "Sample.",
      statement: "{{ri}}, {{h}}, {{b}}, {{M}}",
      givens: { ri: given("mm"), h: given("mm"), b: given("mm"), M: given("N*m") },
      possible: [{ rule: "rn > ri", message: "The neutral axis lies in the section." }],
      steps: {
        A: step("b*h", "mm^2"),
        rc: step("ri + h/2", "mm"),
        Am: step("b*ln((ri + h)/ri)", "mm"),
        rn: step("A/Am", "mm"),
        e: step("rc - rn", "mm"),
        sigma: step("M*(rn - ri)/(A*e*ri)", "MPa", "any"),
        width: step("Am/ln((ri + h)/ri)", "mm"),
      },
      parts: Object.fromEntries(
        ["A", "rc", "rn", "e", "sigma", "width"].map((id) => [id, { label: id }]),
      ),
      slips: {
        log10: { title: "log10 for ln", hint: "Use ln.", steps: { Am: "b*log10((ri + h)/ri)" } },
      },
    }),
  );
  const shown = { ri: "200 mm", h: "60 mm", b: "25 mm", M: "900 N*m" };
  const mark = marker(problem, shown);
  const neutral = 60 / Math.log(1.3);
  const stress = (rn, e, area = 1500) => (9e5 * (rn - 200)) / (area * e * 200);
  const start = { A: "1500 mm2", rc: "230 mm" };

  test.each([mm(neutral, 6), ""])("rn rounded to 229 mm, and typed as “%s”", (rn) => {
    const typed = { ...start, rn, e: "1.00 mm", sigma: MPa(stress(229, 1)) };
    expect(mark(typed).slice(3)).toEqual(["incorrect rounded-too-early", "carried"]);
  });

  test("rn rounded to 229 mm costs one part if its tolerance refuses that, and else none", () => {
    const typed = { ...start, rn: "229 mm", e: "1.00 mm", sigma: MPa(stress(229, 1)) };
    expect(mark(typed, { partTolerances: { rn: "0.1%" } }).slice(2)).toEqual([
      "incorrect rounded-too-early",
      "carried",
      "carried",
    ]);
    expect(mark(typed).slice(2)).toEqual(["correct", "carried rounded-too-early", "carried"]);
    const { parts } = markSheet(problem, shown, typed);
    expect(parts.e.message).toMatch(/“rn”.*within tolerance.*Keep more figures in rn\.$/);
    expect(firstDeparture(problem, parts)).toBe("rn");
  });

  test("the figures hidden in right answers do not excuse a wrong difference", () => {
    expect(mark({ ...start, rn: "229 mm", e: "1.48 mm" })[3]).toBe("incorrect");
  });

  test("a near miss shows no work when all else is wrong", () => {
    const typed = { A: "1500 mm2", rc: "260.0 mm", rn: "222.0 mm", e: "38.0 mm" };
    expect(mark(typed)[3]).toBe("carried");
    expect(mark({ ...typed, A: "2100 mm2" })[3]).toBe("incorrect");
  });

  test("a student may type three figures and keep more in the calculator", () => {
    const rn = 224.46;
    const typed = { ...start, rn: mm(rn, 3), e: mm(230 - rn, 3), sigma: MPa(stress(rn, 230 - rn)) };
    expect(mark(typed).slice(3)).toEqual(["carried", "carried"]);
    expect(mark({ ...typed, rn: "224.00 mm" })[3]).toBe("incorrect");
  });

  test("a wrong answer that never entered the working does not spoil the carry", () => {
    const typed = { ...start, A: "150 mm2", e: "2.5 mm", sigma: MPa(stress(neutral, 2.5)) };
    expect(mark(typed).at(-1)).toBe("carried");
  });

  test("a slip in a working step is paid for once, and is traced to that step", () => {
    const rn = 60 / Math.log10(1.3);
    const typed = {
      ...start,
      rn: mm(rn),
      e: mm(230 - rn),
      sigma: MPa(stress(rn, 230 - rn)),
      width: mm(25 / Math.LN10),
    };
    expect(mark(typed).slice(2)).toEqual(["incorrect log10", "carried", "carried", "carried"]);
    expect(firstDeparture(problem, markSheet(problem, shown, typed).parts)).toBe("Am");
    expect(slipTitle(problem, "log10")).toBe("log10 for ln");
  });

  test.each([0, 150])("nothing carries from an rn of %s mm, which is outside the section", (rn) => {
    expect(mark({ rc: "230 mm", rn: mm(rn), e: mm(230 - rn) })[2]).toBe("incorrect");
  });
});

test("rounding is not blamed where a right answer shows that the value was not rounded", () => {
  const problem = shaft({
    "steps.R": { formula: "D/2", unit: "mm" },
    "steps.J.formula": "pi*(R^4 - (d/2)^4)/2",
    "steps.tau.formula": "T*R/J",
  });
  const mark = marker(problem, { ...SHAFT_GIVENS, D: "41 mm" });
  const polar = (radius) => (Math.PI * (radius ** 4 - 10 ** 4)) / 2;
  const tau = MPa((500e3 * 20) / polar(20));
  expect(mark({ tau })).toEqual(["incorrect rounded-too-early"]);
  expect(mark({ tau, J: `${polar(20.5).toPrecision(5)} mm^4` })).toEqual(["incorrect", "correct"]);
});
