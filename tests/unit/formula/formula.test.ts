import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  checkDimension,
  compileCondition,
  compileFormula,
  dimensionOf,
  FormulaError,
  namesIn,
  parseCondition,
  parseFormula,
} from "@/lib/formula";
import { parseUnit } from "@/lib/quantity";

const values = new Map(Object.entries({ x: 3, y: 2, inch: 0.0254, order: 5 }));

describe("evaluating", () => {
  it.each([
    ["1 + 2*3", 7],
    ["2^3^2", 512],
    ["-x^2", -9],
    ["-2^2", -4],
    ["(-x)^2", 9],
    ["2^-y^2", 1 / 16],
    ["2^-y*x", 0.75],
    ["12/x/y", 2],
    ["x - y - 1", 0],
    ["2\u00a0× x − y – 1", 3],
    ["x*-y", -6],
    ["cbrt(-27) + 8^(1/3)", -1],
    ["cos(pi) + ln(exp(2)) + log10(1e3)", 4],
    ["max(x, y, 7) - min(x, y)", 5],
    ["round(-2.5)", -3],
    ["if(x > y and y > 0, 1, 2)", 1],
    ["5[mm] + 2 [cm]", 0.025],
    ["sin(30[deg])", 0.5],
    ["order + .5", 5.5],
  ])("%s is %d", (text, expected) => {
    expect(compileFormula(parseFormula(text))(values)).toBeCloseTo(expected, 12);
  });

  it.each([
    ["x > y or x < 0 and y < 0", true],
    ["2 < x <= 3", true],
    ["0 < x < y", false],
    ["inch > 25.4[mm]", false],
    ["0.1 + 0.2 == 0.3", true],
    ["sqrt(-1) != 1", false],
    ["1/0 > x", true],
  ])("%s is %s", (text, expected) => {
    expect(compileCondition(parseCondition(text))(values)).toBe(expected);
  });

  it("lists each name once, without pi", () => {
    expect(namesIn(parseFormula("pi*b*sqrt(a) + b"))).toEqual(["b", "a"]);
  });
});

describe("refusing", () => {
  it.each([
    ["", /empty/],
    ["2x", /operator is missing/],
    ["a b", /operator is missing/],
    ["2(a + b)", /operator is missing/],
    ["(a + b", /not closed/],
    ["a + b)", /not opened/],
    ["e = a", /right-hand side/],
    ["a**2", /with \^/],
    ["a % 2", /not allowed/],
    ["a.b", /only numbers/],
    ["a ? 1 : 2", /only numbers/],
    ["'a'", /quoted text/],
    ["constructor(1)", /not a function/],
    ["__proto__", /not a name/],
    ["log(2)", /ln or log10/],
    ["sqrt(1, 2)", /takes 1 value/],
    ["1e999", /too large/],
    ["5[blorp]", /blorp/],
    ["a < b", /comparison stands/],
    ["if(0 < if(0 < x < 1, 1, 2) < 3, 1, 2)", /apart/],
    ["1+".repeat(500) + "1", /at most 1000 characters/],
    ["-".repeat(40) + "1", /nested at most 32/],
  ])("%s", (text, message) => {
    expect(() => parseFormula(text)).toThrow(message);
  });

  it("answers any text with a formula or a FormulaError", () => {
    const token = fc.constantFrom(..."x 2 . e pi + - * / ^ ( ) [ ] mm , < and if sqrt".split(" "));
    fc.assert(
      fc.property(fc.array(token, { maxLength: 12 }), (tokens) => {
        try {
          const expression = parseFormula(tokens.join(""));
          const ones = new Map(namesIn(expression).map((name) => [name, 1]));
          return typeof compileFormula(expression)(ones) === "number";
        } catch (error) {
          return error instanceof FormulaError;
        }
      }),
      { seed: 1, numRuns: 5000 },
    );
  });
});

describe("dimensions", () => {
  const units = new Map(Object.entries({ r: "m", P: "N", E: "Pa", nu: "" }));
  const ofName = (name) => (units.has(name) ? parseUnit(units.get(name)).dimension : undefined);

  it.each([
    ["(P*r/E)^(1/3)", "m"],
    ["cbrt(r^2)^1.5", "m"],
    ["sqrt(P/E) + 5[mm]", "m"],
    ["max(P/r^2, 0)", "Pa"],
    ["if(r > 0, P, -P)*sign(E)", "N"],
    ["nu^nu*atan2(r, r)", ""],
    ["0", "N"],
  ])("%s is in %s", (text, unit) => {
    const check = (expected) =>
      checkDimension(parseFormula(text), parseUnit(expected).dimension, ofName);
    expect(() => check(unit)).not.toThrow();
    if (text !== "0") expect(() => check("kg")).toThrow(/but a mass is expected/);
  });

  it.each([
    ["P + r", "The formula adds a length to a force."],
    ["r - 1", "The formula subtracts a pure number from a length."],
    ["ln(r)", "The value given to ln must be a pure number, not a length."],
    ["r^nu", "The power of a length must be a fixed number."],
    ["2^r", "An exponent must be a pure number, not a length."],
    ["if(r > P, 1, 2)", "The formula compares a length with a force."],
    ["q", "The name q is not known here."],
  ])("refuses %s", (text, message) => {
    expect(() => dimensionOf(parseFormula(text), ofName)).toThrow(message);
  });
});
