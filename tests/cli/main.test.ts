import { spawn } from "node:child_process";
import { once } from "node:events";
import { tmpdir } from "node:os";
import { expect, test } from "vitest";
import manifest from "@/package.json";
import { CLI_PATH, runCli } from "../support/cli";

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

test("it is quiet when the reader of its output has gone", async () => {
  const args = ["variant", "flywheel", "--seed", "1", "--count", "2000", "--json"];
  const child = spawn(process.execPath, [CLI_PATH, ...args]);
  child.stdout.once("data", () => child.stdout.destroy());
  const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: [] });
});
