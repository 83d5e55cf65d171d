import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";

const LOCK = new URL("../../../lib/system/lock.js", import.meta.url).href;

// It exits without releasing the lock, as a crashed process would.
const CONTENDER = `
  import { appendFileSync } from "node:fs";
  import { takeLock } from ${JSON.stringify(LOCK)};
  await takeLock("lock", Infinity);
  appendFileSync("log", "in ");
  await new Promise((resolve) => setTimeout(resolve, 50));
  appendFileSync("log", "out ");`;

test("processes that race for a lock hold it one at a time", async () => {
  const cwd = mkdtempSync(path.join(tmpdir(), "hookwork-lock-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const args = ["--input-type=module", "--eval", CONTENDER];
  const contend = () => promisify(execFile)(process.execPath, args, { cwd });

  await Promise.all(Array.from({ length: 6 }, contend));
  expect(readFileSync(path.join(cwd, "log"), "utf8")).toBe("in out ".repeat(6));
});
