import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runCli } from "../support/cli";

const FIXTURES = "tests/fixtures";

function parseLines(text) {
  return text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

test.each([
  ["check", "more-typed-answers.jsonl", (result) => result.verdict],
  [
    "grade",
    "formula-answers.jsonl",
    (result, row) => result.parts[Object.keys(row.typed)[0]].verdict,
  ],
])("%s gives each line of %s its verdict", (command, file, verdictOf) => {
  const input = readFileSync(`${FIXTURES}/${file}`, "utf8");
  const { status, stdout, stderr } = runCli([command], { input, cwd: FIXTURES });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  const results = parseLines(stdout);
  const missed = parseLines(input).filter(
    (row, i) => ![row.expect].flat().includes(verdictOf(results[i], row)),
  );
  expect(missed).toEqual([]);
});
