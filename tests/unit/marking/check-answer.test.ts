import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checkAnswer } from "@/lib/marking";

const rows = readFileSync("tests/fixtures/typed-answers.jsonl", "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

test.each(rows)("$typed for $reference is $expect", (row) => {
  const { verdict, message } = checkAnswer(row.typed, row.reference, row);
  expect(verdict).toBe(row.expect);
  expect(message).not.toBe("");
});

test.each([
  ["106 MPa", "106.2 MPa", "3 sf", "correct"],
  ["106.7 MPa", "106.2 MPa", "3 sf", "correct"],
  ["107 MPa", "106.2 MPa", "3 sf", "incorrect"],
  ["99.4 ksi", "99.9 ksi", "2 sf", "correct"],
  ["0.33 mm", "0.3 mm", "10%", "correct"],
  ["0.3300001 mm", "0.3 mm", "10%", "incorrect"],
  ["1e-30 MPa", "0 MPa", "1%", "incorrect"],
  ["268 Hz", "1684 rad/s", "1%", "correct"],
  ["1684 Hz", "1684 rad/s", "1%", "incorrect"],
])("%s for %s within %s is %s", (typed, reference, tolerance, verdict) => {
  expect(checkAnswer(typed, reference, { tolerance }).verdict).toBe(verdict);
});

test.each(["1 N", "0.5", "-1%", "100%", "0 sf", "tight"])(
  "%s is no tolerance for a length",
  (tolerance) => {
    expect(() => checkAnswer("1 mm", "1 mm", { tolerance })).toThrow(/tolerance/);
  },
);
