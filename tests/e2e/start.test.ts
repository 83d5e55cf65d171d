import { existsSync } from "node:fs";
import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { runCli } from "../support/cli";
import { createDatabase, query } from "../support/database";
import { temporaryFolder } from "../support/folders";
import { send } from "../support/http";
import { childrenOf, eventually, familyOf, postgresPid, stillRunning } from "../support/processes";
import { type ServerOptions, startServer, type TestServer } from "../support/server";

async function start(options: ServerOptions = {}) {
  const server = await startServer(options);
  onTestFinished(async () => void (await server.stop()));
  return server;
}

async function health(server: TestServer, headers = {}) {
  return (await send(`${server.url}/api/health`, headers)).status;
}

function refusal(...flags: string[]) {
  const { status, stderr } = runCli(["start", ...flags], { cwd: temporaryFolder() });
  expect(status).toBe(1);
  expect(stderr).toMatch(/^hookwork: .*\n$/);
  return stderr;
}

test("a real installation keeps its port and its data to itself", async () => {
  const server = await start();
  expect(await health(server)).toBe(200);
  expect(server.setupLink).toContain(`${server.url}/`);
  expect(server.output()).not.toContain(new URL(server.databaseUrl).password);

  const { port } = new URL(server.url);
  const unused = path.join(temporaryFolder(), "data");
  expect(refusal("--port", port, "--data-dir", unused)).toContain(`Port ${port} is already in use`);
  expect(existsSync(unused)).toBe(false);

  const sameData = ["--port", "0", "--data-dir", server.dataDir];
  expect(refusal(...sameData)).toContain(`in use by another Hookwork (process ${server.pid})`);
  expect(await health(server)).toBe(200);

  expect(await server.stop()).toBe(0);
  expect(refusal(...sameData, "--demo")).toMatch(/real.*demo/);
});

test("the demo stays on loopback and apart from real data", async () => {
  const real = await createDatabase();
  const server = await start({ demo: true, env: { DATABASE_URL: real } });
  expect(server.output()).toContain("DATABASE_URL is not used");
  expect(server.output()).toMatch(/Role +Email +Password\n.*@/);
  expect(server.setupLink).toBeNull();
  expect(await query(real, "SELECT 1 FROM pg_tables WHERE schemaname = 'public'")).toEqual([]);
  expect(await health(server)).toBe(200);
  expect(await health(server, { host: "rebound.invalid" })).toBe(403);

  await server.stop();
  expect(refusal("--port", "0", "--data-dir", server.dataDir)).toContain("--demo");
});

test("with DATABASE_URL, it uses that database and its health follows it", async () => {
  const [url, neighbour] = [await createDatabase(), await createDatabase()];
  const name = new URL(url).pathname.slice(1);
  const server = await start({ env: { DATABASE_URL: url } });
  expect(existsSync(path.join(server.dataDir, "postgres"))).toBe(false);
  expect(await query(url, `SELECT "isDemo" FROM "Installation"`)).toEqual([{ isDemo: false }]);
  expect(await health(server)).toBe(200);

  await query(neighbour, `ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
  await query(
    neighbour,
    "SELECT pg_terminate_backend(pid, 30000) FROM pg_stat_activity WHERE datname = $1",
    [name],
  );
  expect(await health(server)).toBe(503);
  await query(neighbour, `ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
  expect(await health(server)).toBe(200);
});

test("dead workers are replaced", async () => {
  const env = { DATABASE_URL: await createDatabase() };
  const server = await start({ env, args: ["--workers", "2"] });
  const workers = childrenOf(server.pid);
  expect(workers).toHaveLength(2);

  workers.forEach((pid) => process.kill(pid, "SIGKILL"));
  await eventually(async () => {
    expect(childrenOf(server.pid).filter((pid) => !workers.includes(pid))).toHaveLength(2);
    expect(await health(server)).toBe(200);
  });
});

describe("stopping", () => {
  test.each([
    ["Ctrl-C", (pid: number) => process.kill(-pid, "SIGINT")],
    ["SIGTERM to the main process", (pid: number) => process.kill(pid, "SIGTERM")],
  ])("%s leaves no process and a cleanly closed database", async (_name, signal) => {
    const server = await start({ ownGroup: true });
    expect(await health(server)).toBe(200);
    const family = familyOf(server.pid);
    expect(family).toContain(postgresPid(server.dataDir));

    signal(server.pid);
    expect(await server.exited).toBe(0);
    await eventually(() => expect(stillRunning(family)).toEqual([]));
    expect(existsSync(path.join(server.dataDir, "postgres", "postmaster.pid"))).toBe(false);
    expect(server.output()).toMatch(/Press Ctrl-C to stop.\nHookwork has stopped.\n$/);
  });

  test.each([
    ["the main process", (server: TestServer) => [server.pid]],
    [
      "all but PostgreSQL",
      (server: TestServer) => [...childrenOf(server.pid, /read _|worker\.js/), server.pid],
    ],
    ["every process", (server: TestServer) => [...childrenOf(server.pid), server.pid]],
  ])("it comes back with its data after kill -9 of %s", async (_name, victims) => {
    const first = await start();
    await query(first.databaseUrl, "CREATE TABLE kept AS SELECT 7 AS n");
    const family = familyOf(first.pid);
    const pids = victims(first);
    // Frozen first, so that none can tidy up after another.
    pids.forEach((pid) => process.kill(pid, "SIGSTOP"));
    pids.forEach((pid) => process.kill(pid, "SIGKILL"));
    await first.exited;

    const second = await start({ dataDir: first.dataDir });
    expect(await query(second.databaseUrl, "SELECT n FROM kept")).toEqual([{ n: 7 }]);
    expect(await health(second)).toBe(200);
    await eventually(() => expect(stillRunning(family)).toEqual([]));
  });
});
