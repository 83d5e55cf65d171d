import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { spawn } from "node:child_process";
import path from "node:path";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { startEmbeddedDatabase } from "@/lib/db/embedded";
import { query } from "../../support/database";
import { temporaryFolder } from "../../support/folders";
import { eventually, postgresPid, stillRunning } from "../../support/processes";

async function start(dataDir: string) {
  const database = await startEmbeddedDatabase(dataDir);
  onTestFinished(database.stop);
  return database;
}

afterEach(() => vi.unstubAllEnvs());

test("is private, durable and UTF-8, in an awkward folder and locale", async () => {
  vi.stubEnv("LC_ALL", "xx_XX.ISO-8859-1");
  vi.stubEnv("PGDATA", temporaryFolder());
  const dataDir = path.join(temporaryFolder(), `Zoë's "$data" folder`, "x".repeat(200));
  const { url } = await start(dataDir);

  const [settings] = await query(
    url,
    `SELECT current_setting('listen_addresses') AS address, current_setting('fsync') AS fsync,
            current_setting('synchronous_commit') AS commit, lower('ÉΣ') AS lower`,
  );
  expect(settings).toEqual({ address: "127.0.0.1", fsync: "on", commit: "on", lower: "éσ" });
  expect(statSync(path.join(dataDir, "postgres-password")).mode & 0o777).toBe(0o600);

  const guess = new URL(url);
  guess.password = "password";
  await expect(query(guess.href, "SELECT 1")).rejects.toThrow("password authentication failed");
});

test("starts where unshare is missing, and the data moves between the two ways", async () => {
  const dataDir = temporaryFolder();
  const tools = temporaryFolder();
  writeFileSync(path.join(tools, "unshare"), "#!/bin/sh\nexit 1\n", { mode: 0o755 });
  vi.stubEnv("PATH", `${tools}${path.delimiter}${process.env.PATH}`);
  const first = await start(dataDir);
  await query(first.url, "CREATE TABLE kept AS SELECT 7 AS n");
  await first.stop();

  vi.unstubAllEnvs();
  const second = await start(dataDir);
  expect(await query(second.url, "SELECT n FROM kept")).toEqual([{ n: 7 }]);
});

test("clears away a first start that was interrupted", async () => {
  const dataDir = temporaryFolder();
  mkdirSync(path.join(dataDir, "postgres-draft-abc", "base"), { recursive: true });
  writeFileSync(path.join(dataDir, "postgres-password"), "half", { mode: 0o600 });

  const { url } = await start(dataDir);
  expect(await query(url, "SELECT 1 AS one")).toEqual([{ one: 1 }]);
  expect(readdirSync(dataDir)).not.toContain("postgres-draft-abc");
});

test("recovers from being killed, and from the files that a power cut leaves", async () => {
  const dataDir = temporaryFolder();
  const pidFile = path.join(dataDir, "postgres", "postmaster.pid");
  const first = await start(dataDir);
  await query(first.url, "CREATE TABLE kept AS SELECT 7 AS n");
  const killed = postgresPid(dataDir);
  const leftOver = readFileSync(pidFile, "utf8");

  process.kill(killed, "SIGKILL");
  await eventually(async () => {
    expect(postgresPid(dataDir)).not.toBe(killed);
    expect(await query(first.url, "SELECT n FROM kept")).toEqual([{ n: 7 }]);
  });
  await first.stop();

  // After a reboot the old process id may belong to any other program.
  const bystander = spawn("sleep", ["300"]);
  onTestFinished(() => void bystander.kill());
  for (const content of [leftOver.replace(/^\d+/, String(bystander.pid)), ""]) {
    writeFileSync(pidFile, content);
    writeFileSync(path.join(dataDir, "postgres-process"), `${bystander.pid}-1`);
    writeFileSync(path.join(dataDir, "lock", `${bystander.pid}-1`), "");
    const next = await start(dataDir);
    expect(await query(next.url, "SELECT n FROM kept")).toEqual([{ n: 7 }]);
    await next.stop();
  }
  expect(stillRunning([bystander.pid!])).toHaveLength(1);
});
