import { expect, test } from "vitest";
import { markSheet } from "@/lib/marking";
import { compileProblem, drawVariant, parseTemplate, readYaml } from "@/lib/problem";

// The figures here are those that docs/problem-format.md states.

const listOf = (count, entry) => Array.from({ length: count }, (_, index) => entry(index));
const mapOf = (count, letter, entry) =>
  Object.fromEntries(listOf(count, (index) => [letter + index, entry(index)]));

const GIVEN = { label: "Given", si: { values: [2] } };
const LEAST = {
  format: 1,
  id: "least",
  title: "Least",
  topic: "limits",
  summary: "The least that is a problem.",
  statement: "Find it.",
  givens: { g0: GIVEN },
  steps: { s0: { formula: "g0" } },
  parts: { s0: { label: "Part" } },
};

const compile = (fields) => compileProblem(parseTemplate({ ...LEAST, ...fields }));
const steps = (count, formula = "g0") => ({ steps: mapOf(count, "s", () => ({ formula })) });
const row = (column, name = "Row") => ({ name, si: { [column]: 1 } });

test.each([
  ["givens", 30, (n) => ({ givens: mapOf(n, "g", () => GIVEN) })],
  ["steps", 100, (n) => steps(n)],
  ["parts", 20, (n) => ({ ...steps(n), parts: mapOf(n, "s", () => ({ label: "Part" })) })],
  [
    "slips",
    30,
    (n) => ({ slips: mapOf(n, "s", () => ({ title: "T", hint: "H", steps: { s0: 1 } })) }),
  ],
  [
    "examples",
    10,
    (n) => ({ examples: listOf(n, () => ({ givens: { g0: 2 }, answers: { s0: 2 } })) }),
  ],
  ["sound rules", 40, (n) => ({ sound: listOf(n, () => ({ rule: "g0 > 0", reason: "R" })) })],
  [
    "possible rules",
    40,
    (n) => ({ possible: listOf(n, () => ({ rule: "g0 > 0", message: "M" })) }),
  ],
  ["tables", 5, (n) => ({ tables: mapOf(n, "t", (index) => [row(`c${index}`)]) })],
  ["rows", 100, (n) => ({ tables: { t: listOf(n, (index) => row("c", `Row ${index}`)) } })],
  ["values", 200, (n) => ({ givens: { g0: { label: "G", si: { values: listOf(n, () => 1) } } } })],
  ["characters in a formula", 1000, (n) => steps(1, "g0".padEnd(n))],
  [
    "characters in all formulas",
    20_000,
    (n) => ({
      steps: { ...steps(20, "g0".padEnd(990)).steps, last: { formula: "g0".padEnd(n - 19_800) } },
    }),
  ],
  ["levels in a formula", 32, (n) => steps(1, "abs(".repeat(n) + "g0" + ")".repeat(n))],
  ["characters in a title", 500, (n) => ({ title: "x".repeat(n) })],
  ["characters in a statement", 10_000, (n) => ({ statement: "x".repeat(n) })],
])("%s: %d are allowed, and one more is refused with the limit", (_, limit, fields) => {
  expect(compile(fields(limit)).parts).not.toEqual([]);
  expect(() => compile(fields(limit + 1))).toThrow(new RegExp(`at most ${limit}\\b`, "i"));
});

test("a file may have 700 kB, however many bytes its letters take", () => {
  const file = (letters) => `a: ${"é".repeat(letters)}x`;
  for (const form of [String, (text) => Buffer.from(text)]) {
    expect(readYaml(form(file(349_998)))).toHaveProperty("a");
    expect(() => readYaml(form(file(349_999)))).toThrow(/at most 700 kB/);
  }
});

test("a file may be nested 30 deep", () => {
  const file = (depth) => "[".repeat(depth) + "1" + "]".repeat(depth);
  expect(readYaml(file(30)).flat(30)).toEqual([1]);
  expect(() => readYaml(file(31))).toThrow(/at most 30 deep/);
});

test.each([
  [{ sound: [{ rule: "g0 > 5", reason: "R" }] }, /2000 draws.*g0 > 5 does not hold/],
  [{ givens: { g0: { label: "G", si: { values: [1e101] } } } }, /g0 is too large/],
  [{ givens: { g0: { label: "G", si: { values: [1e-101] } } } }, /g0 is too small/],
  [steps(1, "g0^900"), /s0 is too large/],
])("the draws end, and name the obstacle (%#)", (fields, message) => {
  expect(() => drawVariant(compile(fields), "1")).toThrow(message);
});

test("a huge problem's search for slips ends early, and its errors still carry", () => {
  const formula = (index) => `1.01*${index === 0 ? "g0" : `s${index - 1}`}` + "+0*g0".repeat(36);
  const asked = listOf(20, (index) => `s${80 + index}`);
  const problem = compile({
    steps: mapOf(100, "s", (index) => ({ formula: formula(index) })),
    parts: Object.fromEntries(asked.map((id) => [id, { label: "Part" }])),
  });
  const right = (id) => 2 * 1.01 ** (Number(id.slice(1)) + 1);
  const typed = Object.fromEntries(
    asked.map((id, i) => [id, String(right(id) * (1.05 + (i % 2) / 2))]),
  );
  const ending = { s98: String(-right("s98")), s99: String(-right("s99")) };

  expect(markSheet(problem, { g0: "2" }, ending).parts.s98.mistake).toBe("wrong-sign");
  const { parts } = markSheet(problem, { g0: "2" }, { ...typed, ...ending });
  expect(parts.s98).toMatchObject({ verdict: "incorrect", mistake: null });
  expect(parts.s99.verdict).toBe("carried");
});
