import { expect, test } from "vitest";
import { loadProblem } from "@/lib/catalogue";
import { readFormulaAnswer } from "@/lib/marking";
import { markFormula } from "@/lib/marking/mark-formula";
import { compileProblem, parseTemplate } from "@/lib/problem";
import { parseTolerance } from "@/lib/quantity";

function mark(problem, text, tolerance = "1%") {
  const part = problem.parts.find(({ id }) => id === "law");
  const reading = readFormulaAnswer(part, text);
  expect(reading).toMatchObject({ kind: "formula" });
  return markFormula(problem, part, reading.evaluate, parseTolerance(tolerance));
}

function asking(formula, ranges, slips = {}) {
  const variables = Object.fromEntries(
    Object.entries(ranges).map(([name, [from, to]]) => [name, { from, to }]),
  );
  return compileProblem(
    parseTemplate({
      format: 1,
      id: "sample-law",
      title: "Sample",
      topic: "mixed",
      summary: "Sample.",
      statement: "{{d}}",
      givens: { d: { label: "Sample", si: { values: [1, 2], unit: "mm" } } },
      steps: { s: { formula: "2*d", unit: "mm", explain: "Sample." } },
      parts: { s: { label: "Sample" }, law: { label: "Law", formula, variables } },
      slips,
    }),
  );
}

const BEAM = {
  P: [10, 1000],
  L: [0.5, 2],
  E: [70e9, 210e9],
  I: [1e-9, 1e-7],
  G: [26e9, 80e9],
  A: [1e-4, 1e-3],
};
const NO_SHEAR = { title: "No shear", hint: "Add shear.", steps: { law: "P*L^3/(3*E*I)" } };
const CANTILEVER = asking("P*L^3/(3*E*I) + P*L/(G*A)", BEAM, { "no-shear": NO_SHEAR });

/** A problem, right answers and wrong ones, each separated by " ; ". */
const CASES = [
  [
    CANTILEVER,
    "PL^3/3EI + PL/GA ; PL(L^2 GA + 3EI)/(3EIGA) ; 0.333PL^3/EI + PL/GA ; 0.33PL^3/EI + PL/AG ; " +
      "(PL^3/3EI)(1 + 3EI/(GAL^2)) ; (0.333PL^3/EI)(1 + 3EI/(GAL^2))",
    "PL^3/3EI ; 0.334PL^3/EI ; PL^3/3EI + 2PL/GA ; PL^3/3EI + 1.2PL/GA ; PL^3/3EI - PL/GA ; " +
      "PL^3/3EI + PL/EA ; PL^3/3EI + PL^2/GA ; PL^3/3EI + 1.1PL/GA ; PL^3/3EI + PL/GA + PL/EA",
  ],
  [
    asking("P*L^3/(3*E*I) + 10*P*L/(9*G*A)", { ...BEAM, I: [1e-10, 1e-9] }),
    "PL^3/3EI + 1.11PL/GA ; 0.3333PL^3/EI + 1.1PL/GA ; PL^3/3EI + PL/(0.9GA)",
    "PL^3/3EI ; PL^3/3EI + PL/GA",
  ],
  [
    asking("sqrt(s^2 + 3*t^2)", { s: [100, 200], t: [1, 3] }),
    "(s^2 + 3t^2)^0.5 ; sqrt(s^2 + (1.73t)^2) ; s sqrt(1 + 3(t/s)^2)",
    "s ; sqrt(s^2 + 4t^2) ; sqrt(s^2 + t^2)",
  ],
  [
    asking("pi*(D^4 - d^4)/32", { D: [0.1, 0.2], d: [0.005, 0.02] }),
    "0.0982(D^4 - d^4) ; 0.098D^4 - 0.0982d^4 ; (22/7)(D^2 - d^2)(D^2 + d^2)/32",
    "pi D^4/32 ; pi(D^4 + d^4)/32",
  ],
  [
    asking("x^2 + 0.667*x + 0.111", { x: [1, 5] }),
    "(x + 1/3)^2 ; x^2 + 2x/3 + 1/9",
    "x^2 + 0.667x",
  ],
  [
    asking("exp(-x)*sin(x + pi/6)", { x: [0, 2] }),
    "2.718^(-x) sin(x + 0.524) ; exp(-x)(0.866 sin x + 0.5 cos x) ; exp(-x) sin(x + 30°)",
    "exp(-x) sin(x)",
  ],
  [asking("sin(x)", { x: [0, 0.1] }), "2 sin(x/2) cos(x/2) ; sqrt(1 - cos^2 x)", "x ; tan x"],
  [
    loadProblem("thin-ring"),
    "0.149Pr^3/EI ; 0.15Pr^3/EI ; (0.785 - 0.637)Pr^3/EI ; Pr^3/(6.72EI) ; (π^2 - 8)Pr^3/(4πEI)",
    "0.14Pr^3/EI ; 0.149Pr^3/EI + Pr/E",
  ],
  [
    loadProblem("quarter-ring"),
    "0.785Pr^3/EI ; 0.79Pr^3/EI ; 3.14Pr^3/4EI ; 11Pr^3/14EI",
    "Pr^3/EI",
  ],
  [loadProblem("semicircular-beam"), "4.71Pr^3/EI ; 4.7Pr^3/EI ; 9.42Pr^3/2EI", "5Pr^3/EI"],
  [
    loadProblem("u-spring"),
    "(P/EI)(0.667l^3 + 3.14rl^2 + 4r^2l + 1.57r^3) ; (P/6EI)(4l^3 + 18.8rl^2 + 24r^2l + 9.42r^3) ; " +
      "(2P/EI)(0.33l^3 + r(1.57l^2 + 2rl + 0.79r^2)) ; (P/EI)(0.67l^3 + 3.14rl^2 + 4r^2l + 1.57r^3)",
    "(P/EI)(3.14rl^2 + 4r^2l + 1.57r^3) ; (P/EI)(0.667l^3 + 3.14rl^2 + 4r^2l)",
  ],
  [
    loadProblem("piston-ring"),
    "sin(phi/2)^0.667 ; sin(phi/2)^0.67 ; ((1 - cos phi)/2)^0.333 ; 0.794(1 - cos phi)^(1/3) ; " +
      "0.79(1 - cos phi)^0.333 ; cos(phi/2 - 1.571)^(2/3)",
    "sin(phi/2)^0.7",
  ],
];

const rows = (column) => CASES.flatMap((row) => row[column].split(" ; ").map((t) => [t, row[0]]));

test.each(rows(1))("%s is right", (text, problem) => {
  expect(mark(problem, text).verdict).toBe("correct");
  expect(mark(problem, text, "5%").verdict).toBe("correct");
});

test.each(rows(2))("%s is wrong", (text, problem) => {
  expect(mark(problem, text).verdict).toBe("incorrect");
});

test("a slip is named only when it is the very formula that was typed", () => {
  expect(mark(CANTILEVER, "0.333PL^3/EI").mistake).toBe("no-shear");
  expect(mark(CANTILEVER, "PL^3/3EI + 2PL/GA")).toMatchObject({
    mistake: null,
    message: expect.stringMatching(/small term/),
  });
});

test("a looser tolerance allows rougher constants, and still no missing term", () => {
  expect(mark(CANTILEVER, "0.3PL^3/EI + PL/GA", "12%").verdict).toBe("correct");
  expect(mark(CANTILEVER, "PL^3/3EI", "12%").verdict).toBe("incorrect");
});
