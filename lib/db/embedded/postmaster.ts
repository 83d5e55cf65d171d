import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { identify, runningPid } from "@/lib/system/processes";
import { type DataFolder, explainFailure, HOST, readIfPresent, readPidFile } from "./data-folder";
import { type Runner, spawnProgram } from "./runner";

const SETTINGS = [
  `listen_addresses=${HOST}`,
  "unix_socket_directories=",
  "max_connections=400",
  "fsync=on",
  "synchronous_commit=on",
  "full_page_writes=on",
  "log_checkpoints=off",
  "jit=off",
];

/** Starts PostgreSQL's main process and waits until it takes connections. */
export async function startPostmaster(
  folder: DataFolder,
  runner: Runner,
  port: number,
  log: number,
): Promise<ChildProcess> {
  const stale = readPidFile(folder);
  if (!stale) rmSync(path.join(folder.cluster, "postmaster.pid"), { force: true });
  const args = [...SETTINGS, `port=${port}`].flatMap((setting) => ["-c", setting]);
  const child = spawnProgram(runner, "postgres", args, {
    cluster: folder.cluster,
    log,
    // After a crash the recorded id may be some other program's. This has PostgreSQL disregard
    // it but, unlike deleting the file, still check that none of its old processes is at work.
    env: stale ? { PG_GRANDPARENT_PID: String(stale.pid) } : {},
  });
  await once(child, "spawn");
  const pid = Number(child.pid);
  writeFileSync(folder.process, identify(pid) ?? "");
  stopWithThisProcess(child);

  while (child.exitCode === null && child.signalCode === null) {
    const state = readPidFile(folder);
    if (state?.pid === pid && state.port === port && state.ready) return child;
    await sleep(25);
  }
  throw new Error(`The database did not start: ${explainFailure(folder)}`);
}

/** Stops the folder's PostgreSQL if it runs, whether this process or a dead one started it. */
export async function stopPostmaster(folder: DataFolder): Promise<void> {
  const identity = readIfPresent(folder.process);
  const pid = runningPid(identity);
  // SIGINT is the fast shutdown: it ends sessions and writes a checkpoint.
  if (pid !== null) interrupt(pid);
  while (runningPid(identity) !== null) await sleep(25);
  rmSync(folder.process, { force: true });
}

function interrupt(pid: number): void {
  try {
    process.kill(pid, "SIGINT");
  } catch (error) {
    if (identify(pid) !== null) throw error;
  }
}

// However this process ends, its end of the pipe closes, and the waiting shell stops PostgreSQL.
function stopWithThisProcess(postmaster: ChildProcess): void {
  if (process.platform === "win32") return;
  const watcher = spawn("/bin/sh", ["-c", `read _; kill -INT ${postmaster.pid}`], {
    stdio: ["pipe", "ignore", "ignore"],
    detached: true,
  });
  postmaster.once("exit", () => watcher.kill("SIGKILL"));
}
