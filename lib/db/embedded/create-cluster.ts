import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import path from "node:path";
import { type DataFolder, explainFailure, HOST, NAME } from "./data-folder";
import { handOver, type Runner, spawnProgram } from "./runner";

const DRAFT = "postgres-draft-";

/** Builds the cluster under another name and renames it last, so a half-made one is never used. */
export async function createCluster(
  folder: DataFolder,
  runner: Runner,
  log: number,
): Promise<void> {
  const cluster = mkdtempSync(path.join(folder.root, DRAFT));
  handOver(runner, cluster);

  async function run(program: string, args: string[], input: string = ""): Promise<void> {
    const child = spawnProgram(runner, program, args, { cluster, log });
    // A program that stops reading has failed, and its exit code says so.
    child.stdin?.on("error", () => {}).end(input);
    const [code] = await once(child, "exit");
    if (code !== 0) throw new Error(`Could not create the database: ${explainFailure(folder)}`);
  }

  await run("initdb", [
    `--username=${NAME}`,
    "--auth=reject",
    "--encoding=UTF8",
    "--locale=C",
    ...unicodeCaseOptions(runner.major),
  ]);
  const password = randomBytes(24).toString("hex");
  await run(
    "postgres",
    ["--single", "-c", "exit_on_error=on", "-c", "log_min_error_statement=panic", "postgres"],
    `ALTER ROLE ${NAME} PASSWORD '${password}'\nCREATE DATABASE ${NAME}\n`,
  );
  const access = `host all ${NAME} ${HOST}/32 scram-sha-256\n`;
  writeFileSync(path.join(cluster, "pg_hba.conf"), access, { flush: true });
  writeFileSync(folder.password, `${password}\n`, { mode: 0o600, flush: true });
  renameSync(cluster, folder.cluster);
}

// Text sorts by code point, which no system upgrade changes, while `lower` knows every alphabet.
function unicodeCaseOptions(major: number): string[] {
  if (major >= 17) return ["--locale-provider=builtin", "--builtin-locale=C.UTF-8"];
  return [`--lc-ctype=${process.platform === "darwin" ? "en_US.UTF-8" : "C.UTF-8"}`];
}

export async function removeDrafts(folder: DataFolder): Promise<void> {
  for (const name of readdirSync(folder.root).filter((entry) => entry.startsWith(DRAFT))) {
    // An orphaned initdb may still be writing there. The next start then tries again.
    await rm(path.join(folder.root, name), { recursive: true, force: true }).catch(() => {});
  }
}
