import { tmpdir } from "node:os";
import { expect, test } from "vitest";
import manifest from "@/package.json";
import { runCli } from "../support/cli";

test("--version prints the package's version from any folder", () => {
  const result = runCli(["--version"], { cwd: tmpdir() });
  expect(result).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: "" });
});

test("an unknown option is one line on standard error", () => {
  const result = runCli(["--verson"]);
  expect(result.status).toBe(1);
  expect(result.stdout).toBe("");
  expect(result.stderr).toMatch(/^hookwork: unknown option '--verson'.*\n$/);
});
