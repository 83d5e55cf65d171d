import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runCli } from "../support/cli";

const parseLines = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
const GOOD = JSON.stringify({ typed: "50 µm", reference: "0.05 mm" });

test("each sample answer gets its verdict, in order, over many reads of the pipe", () => {
  const input = readFileSync("tests/fixtures/typed-answers.jsonl", "utf8").repeat(30);
  const { status, stdout, stderr } = runCli(["check"], { input });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(parseLines(stdout)).toEqual(
    parseLines(input).map((row) => ({ verdict: row.expect, message: expect.any(String) })),
  );
});

test("a byte order mark, CRLF, blank lines and a missing last newline do no harm", () => {
  const { stdout } = runCli(["check"], { input: `\ufeff${GOOD}\r\n\r\n${GOOD}` });
  expect(parseLines(stdout).map(({ verdict }) => verdict)).toEqual(["correct", "correct"]);
});

test("a huge answer is invalid, and the next line is still marked", () => {
  const huge = JSON.stringify({ typed: "9".repeat(2e6), reference: "1 mm" });
  const { stdout } = runCli(["check"], { input: `${huge}\n${GOOD}\n` });
  expect(parseLines(stdout).map(({ verdict }) => verdict)).toEqual(["invalid", "correct"]);
});

test.each([
  ["{typed", /not valid JSON/],
  ["[]", /JSON object/],
  ['{"typed": "1 mm"}', /"reference" is missing/],
  ['{"typed": 1, "reference": "1"}', /"typed" must be a string/],
  ['{"typed": "1", "reference": "1 foo"}', /foo/],
  ['{"typed": "1", "reference": "1", "decimal": ";"}', /"decimal"/],
])("the bad line %s ends the run with one line that names it", (line, cause) => {
  const { status, stdout, stderr } = runCli(["check"], { input: `${GOOD}\n\n${line}\n${GOOD}\n` });
  expect(status).toBe(1);
  expect(parseLines(stdout)).toHaveLength(1);
  expect(stderr).toMatch(/^hookwork: Line 3: .*\n$/);
  expect(stderr).toMatch(cause);
});

test("null is a blank answer, and a tolerance may have a decimal comma", () => {
  const input = [
    { typed: null, reference: "10 mm" },
    { typed: "10,5 mm", reference: "10 mm", tolerance: "0,5 mm" },
    { typed: "10,26 mm", reference: "10 mm", tolerance: "2,5%" },
  ];
  const { stdout } = runCli(["check"], {
    input: input.map((row) => JSON.stringify(row)).join("\n"),
  });
  expect(parseLines(stdout).map(({ verdict }) => verdict)).toEqual([
    "blank",
    "correct",
    "incorrect",
  ]);
});

test("an error passes none of the input's control characters to the terminal", () => {
  const input = JSON.stringify({ typed: "1 mm", reference: "\u001b[2J1 mm" });
  expect(runCli(["check"], { input }).stderr).toMatch(/^\P{Cc}*\[2J1 mm\P{Cc}*\n$/u);
});
