import fc from "fast-check";
import katex from "katex";
import { expect, test } from "vitest";
import { compileFormula, dimensionOf, FormulaError, namesIn } from "@/lib/formula";
import { parseCondition, parseFormula, symbolOf, toTex } from "@/lib/formula";
import { readTypedFormula } from "@/lib/formula/typed";
import { parseUnit } from "@/lib/quantity";
import { damaged, fuzzRuns, unlessRefused } from "../../support/fuzz";

const VALUES = new Map([
  ["x", 0.7],
  ["r_i", 1.9],
  ["phi", -2.3],
]);

/** A formula as text, with the value that JavaScript gives it and how tightly it binds. */
interface Written {
  text: string;
  value: number;
  rank: number;
}

const [SUM, PRODUCT, SIGN, POWER, ATOM] = [1, 2, 3, 4, 5];

/** Brackets only where a mathematician needs them, so that precedence is put to the test. */
function atRank({ text, rank }: Written, needed: number): string {
  return rank < needed ? `(${text})` : text;
}

const OPERATORS = [
  ["+", SUM, (a, b) => a + b],
  ["-", SUM, (a, b) => a - b],
  ["*", PRODUCT, (a, b) => a * b],
  ["/", PRODUCT, (a, b) => a / b],
  ["^", POWER, (a, b) => a ** b],
] as const;

const FUNCTIONS = Object.entries({ sqrt: Math.sqrt, sin: Math.sin, abs: Math.abs, ln: Math.log });
const ATOMS = [...VALUES, ["pi", Math.PI], ["2", 2], ["0.5", 0.5], ["3e-1", 0.3]] as const;

const { formula } = fc.letrec<Record<string, Written>>((tie) => ({
  formula: fc.oneof({ maxDepth: 4 }, tie("atom"), tie("pair"), tie("pair"), tie("single")),
  atom: fc.constantFrom(...ATOMS).map(([text, value]) => ({ text, value, rank: ATOM })),
  pair: fc
    .tuple(tie("formula"), fc.constantFrom(...OPERATORS), tie("formula"), fc.constantFrom("", " "))
    .map(([left, [sign, rank, apply], right, gap]) => {
      const [leftRank, rightRank] = rank === POWER ? [ATOM, POWER] : [rank, rank + 1];
      const text = [atRank(left, leftRank), sign, atRank(right, rightRank)].join(gap);
      return { text, value: apply(left.value, right.value), rank };
    }),
  single: fc.oneof(
    tie("formula").map((inner) => ({
      text: `-${atRank(inner, POWER)}`,
      value: -inner.value,
      rank: SIGN,
    })),
    fc.tuple(fc.constantFrom(...FUNCTIONS), tie("formula")).map(([[name, apply], inner]) => ({
      text: `${name}(${inner.text})`,
      value: apply(inner.value),
      rank: ATOM,
    })),
  ),
}));

const PIECES = String.raw`( ) [ ] { } , . ; ^ ** - < <= == = ! ? : ' " \ $ % & | _ e 0 1e308 1e-400
  [mm] [°] and or if( max( this __proto__ constructor φ ² √ − ∞ 😀`.split(/\s+/);

const anyText = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.constantFrom(...PIECES, "x", " ", "\n", "\0") }),
  damaged(
    formula.map(({ text }) => text),
    PIECES,
  ),
);

function expectUsable(expression) {
  const ones = new Map(namesIn(expression).map((name) => [name, 1]));
  expect(compileFormula(expression)(ones)).toBeTypeOf("number");
  unlessRefused([FormulaError], () => dimensionOf(expression, () => parseUnit("mm").dimension));
  katex.renderToString(toTex(expression, symbolOf), { strict: "ignore" });
}

test("an author's formula has the value that JavaScript gives it", () => {
  fc.assert(
    fc.property(formula, ({ text, value }) => {
      expect(compileFormula(parseFormula(text))(VALUES)).toBe(value);
    }),
    fuzzRuns(2000),
  );
});

test("a student's formula has the value that JavaScript gives it", () => {
  fc.assert(
    fc.property(formula, ({ text, value }) => {
      fc.pre(text.length <= 200);
      const reading = readTypedFormula(text, [...VALUES.keys()]);
      expect(reading).toMatchObject({ kind: "formula" });
      expect(compileFormula(reading.expression)(VALUES)).toBe(value);
    }),
    fuzzRuns(2000),
  );
});

test.each([
  ["a formula", parseFormula],
  ["a rule", parseCondition],
])("any text read as %s is refused in words, or can be worked out and typeset", (_, parse) => {
  fc.assert(
    fc.property(anyText, fc.constantFrom("", " < 1"), (text, ending) => {
      const expression = unlessRefused([FormulaError], () => parse(text + ending));
      if (expression) expectUsable(expression);
    }),
    fuzzRuns(4000),
  );
});

test.each(["1e-7[°]", "2e8[deg]^2"])("%s, with its two superscripts, can be typeset", (text) => {
  expectUsable(parseFormula(text));
});

test("whatever a student types is invalid, or a formula in the allowed symbols", () => {
  fc.assert(
    fc.property(anyText, fc.constantFrom(".", ","), (text, decimal) => {
      const reading = readTypedFormula(text, [...VALUES.keys()], decimal);
      if (reading.kind !== "formula") return;
      expect([...VALUES.keys()]).toEqual(expect.arrayContaining(namesIn(reading.expression)));
      expectUsable(reading.expression);
    }),
    fuzzRuns(4000),
  );
});
