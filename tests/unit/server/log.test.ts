import { expect, test } from "vitest";
import { describeError, scrub } from "@/lib/log/scrub";

test.each([
  ["at postgresql://app:hunter2@db.invalid/app", "hunter2"],
  ["GET /join?code=ABCDE-23456", "ABCDE"],
  [`GET /welcome/${"t".repeat(43)}`, "ttt"],
  ["cookie: a=b; hookwork.session=hunter2", "hunter2"],
  ['{"password":"hunter two"}', "two"],
])("the log hides the secret in %s", (text, secret) => {
  expect(scrub(text)).not.toContain(secret);
});

test("a logged error keeps its reason, and drops the row that a driver attached", () => {
  const error = Object.assign(new Error("duplicate key"), { code: "23505", detail: "ana@x" });
  expect(describeError(error)).toMatchObject({ message: "duplicate key", code: "23505" });
  expect(JSON.stringify(describeError(error))).not.toContain("ana@x");
});
