import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { DEMO_ACCOUNTS } from "@/lib/demo/accounts";
import { runCli } from "../support/cli";
import { contentsOf } from "../support/contents";
import { createDatabase } from "../support/database";
import { temporaryFolder } from "../support/folders";
import { send } from "../support/http";
import { startServer } from "../support/server";
import { sessionCookie } from "../support/sign-in";

let demo, file: string, cookie: string, contents;

beforeAll(async () => {
  demo = await startServer({ demo: true });
  const { email, password } = DEMO_ACCOUNTS.find(({ role }) => /student/i.test(role))!;
  cookie = await sessionCookie(demo.url, email, password);
  file = path.join(temporaryFolder(), "Zoë's term.backup");
  const result = runCli(["backup", file, "--data-dir", demo.dataDir]);
  expect(result).toMatchObject({ status: 0, stderr: "" });
  contents = await contentsOf(demo.databaseUrl);
});

afterAll(() => demo?.stop());

function refusal(...args: string[]) {
  const { status, stderr } = runCli(args, { cwd: temporaryFolder() });
  expect(status).toBe(1);
  expect(stderr).toMatch(/^hookwork: .*\n$/);
  return stderr;
}

test("a running server's backup is one file that only its owner can read", () => {
  expect(readdirSync(path.dirname(file))).toHaveLength(1);
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(runCli(["restore", file, "--check"]).stdout).toContain("can be restored");
});

test("it gives back every row in an external database", async () => {
  const url = await createDatabase();
  expect(runCli(["restore", file], { env: { DATABASE_URL: url } }).status).toBe(0);
  expect(contents.rows.Submission.length).toBeGreaterThan(10);
  expect(await contentsOf(url)).toEqual(contents);
});

test("a restored demo is still a demo, and its users are still signed in", async () => {
  const dataDir = path.join(temporaryFolder(), "new");
  expect(runCli(["restore", file, "--data-dir", dataDir]).status).toBe(0);
  expect(refusal("start", "--port", "0", "--data-dir", dataDir)).toContain("a demo's data");

  const copy = await startServer({ demo: true, dataDir });
  onTestFinished(async () => void (await copy.stop()));
  expect((await send(`${copy.url}/account`, { cookie })).status).toBe(200);
  expect((await send(`${copy.url}/account`)).status).toBe(307);
});

test("neither command overwrites anything, or makes a folder for nothing", async () => {
  const bytes = readFileSync(file);
  expect(refusal("backup", file, "--data-dir", demo.dataDir)).toContain("already exists");
  expect(readFileSync(file).equals(bytes)).toBe(true);
  expect(refusal("restore", file, "--data-dir", demo.dataDir)).toContain("never overwrites");

  const missing = path.join(temporaryFolder(), "typo");
  expect(refusal("backup", `${file}.2`, "--data-dir", missing)).toContain("no Hookwork data");
  expect(refusal("restore", `${file}.2`, "--data-dir", missing)).toContain("no file");
  expect(existsSync(missing)).toBe(false);
});

test("a stopped server can be backed up too", async () => {
  await demo.stop();
  expect(runCli(["backup", file, "--force", "--data-dir", demo.dataDir]).status).toBe(0);
  const url = await createDatabase();
  expect(runCli(["restore", file], { env: { DATABASE_URL: url } }).status).toBe(0);
  expect((await contentsOf(url)).rows.Answer).toEqual(contents.rows.Answer);
});
