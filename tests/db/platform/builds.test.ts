import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { startEmbeddedDatabase } from "@/lib/db/embedded";
import { findBuilds } from "@/lib/db/embedded/builds";
import { PACKAGED_MAJOR } from "@/lib/db/embedded/packaged";
import { query } from "../../support/database";
import { temporaryFolder } from "../../support/folders";

afterEach(() => void vi.unstubAllEnvs());

/** A folder whose programs only say their version. */
function installation(version: string) {
  const folder = temporaryFolder();
  mkdirSync(path.join(folder, "bin"));
  for (const program of ["postgres", "initdb"]) {
    const script = `#!/bin/sh\necho "${program} (PostgreSQL) ${version}"\n`;
    writeFileSync(path.join(folder, "bin", program), script, { mode: 0o755 });
  }
  return folder;
}

test("prefers the machine's own PostgreSQL to npm's, and passes over one that is too old", () => {
  const [old, recent] = [installation("14.9"), installation("16.4 (Debian 16.4-1)")];
  vi.stubEnv("HOOKWORK_POSTGRES", "");
  vi.stubEnv("PATH", [old, recent].map((folder) => `${folder}/bin`).join(path.delimiter));

  const builds = findBuilds(null);
  expect(builds[0]).toEqual({ binaries: recent, major: 16, packaged: false });
  expect(builds.at(-1)).toMatchObject({ packaged: true });
  expect(builds.map((build) => build.binaries)).not.toContain(old);
});

test("says which version a data folder needs", async () => {
  const dataDir = temporaryFolder();
  mkdirSync(path.join(dataDir, "postgres"));
  writeFileSync(path.join(dataDir, "postgres", "PG_VERSION"), "97\n");

  vi.stubEnv("HOOKWORK_POSTGRES", "");
  await expect(startEmbeddedDatabase(dataDir)).rejects.toThrow(
    "This data folder opens only in PostgreSQL 97, which was not found.",
  );
  vi.stubEnv("HOOKWORK_POSTGRES", installation("16.4"));
  await expect(startEmbeddedDatabase(dataDir)).rejects.toThrow("not what HOOKWORK_POSTGRES");
});

test("data made with npm's PostgreSQL still opens once the machine has another", async () => {
  const dataDir = temporaryFolder();
  vi.stubEnv("HOOKWORK_POSTGRES", "packaged");
  const first = await startEmbeddedDatabase(dataDir);
  onTestFinished(first.stop);
  await query(
    first.url,
    `CREATE TABLE kept AS
     SELECT current_setting('server_version_num')::int / 10000 AS major, lower('ÉΣ') AS lower`,
  );
  await first.stop();

  vi.stubEnv("HOOKWORK_POSTGRES", "");
  vi.stubEnv("PATH", `${installation("16.4")}/bin${path.delimiter}${process.env.PATH}`);
  const second = await startEmbeddedDatabase(dataDir);
  onTestFinished(second.stop);
  expect(await query(second.url, "SELECT * FROM kept")).toEqual([
    { major: PACKAGED_MAJOR, lower: "éσ" },
  ]);
});
