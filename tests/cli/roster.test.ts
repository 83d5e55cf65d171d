import { expect, test } from "vitest";
import { runCli } from "../support/cli";

test("roster --json prints one object for each student, and nothing else", async () => {
  const { stdout, stderr } = await runCli([
    "roster",
    "tests/fixtures/rosters/canvas.csv",
    "--json",
  ]);
  const lines = stdout.trim().split("\n");
  expect(lines).toHaveLength(4);
  expect(JSON.parse(lines[0]!)).toEqual({
    name: "Inês Gonçalves",
    email: null,
    username: "igoncalves",
    studentId: "0012045",
    section: "A",
  });
  expect(stderr).toBe("");
});

test("a file that is missing is one line of error", async () => {
  expect(await runCli(["roster", "nowhere.csv"])).toMatchObject({
    status: 1,
    stdout: "",
    stderr: "hookwork: Cannot read nowhere.csv: there is no such file.\n",
  });
});
