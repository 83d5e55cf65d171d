import { closeSync, existsSync, mkdirSync, openSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { logger } from "@/lib/log";
import { takeLock } from "@/lib/system/lock";
import { probePort } from "@/lib/system/ports";
import { runningPid } from "@/lib/system/processes";
import { createCluster, removeDrafts } from "./create-cluster";
import {
  clusterMajor,
  type DataFolder,
  dataFolder,
  HOST,
  readIfPresent,
  readPidFile,
  urlOf,
} from "./data-folder";
import { startPostmaster, stopPostmaster } from "./postmaster";
import { chooseRunner, handOver, releaseRunner } from "./runner";

const START_TRIES = 5;
const RETRY_MS = 500;

export interface EmbeddedDatabase {
  url: string;
  stop: () => Promise<void>;
}

/** Runs PostgreSQL on a data folder, creating it if need be, and restarts it if it dies. */
export async function startEmbeddedDatabase(dataDir: string): Promise<EmbeddedDatabase> {
  const folder = dataFolder(dataDir);
  const cleanUps = [await lockFolder(folder)];
  async function stop(): Promise<void> {
    for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  }

  try {
    await stopPostmaster(folder);
    await removeDrafts(folder);
    const runner = chooseRunner(clusterMajor(folder));
    cleanUps.push(() => releaseRunner(runner));
    const log = openSync(folder.log, "a", 0o600);
    cleanUps.push(() => closeSync(log));
    if (!existsSync(folder.cluster)) await createCluster(folder, runner, log);
    handOver(runner, folder.cluster);

    const port = await probePort(HOST);
    const start = (): Promise<NodeJS.EventEmitter> => startPostmaster(folder, runner, port, log);
    cleanUps.push(() => stopPostmaster(folder));
    cleanUps.push(keepAlive(await withRetries(start), start));
    return { url: urlOf(folder, port), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** The address of the PostgreSQL that another process runs on a data folder. */
export function runningDatabaseUrl(dataDir: string): string | null {
  const folder = dataFolder(dataDir);
  const state = readPidFile(folder);
  // A crash leaves the file behind, and its port may be another program's by now.
  const isRunning = state?.ready && runningPid(readIfPresent(folder.process)) === state.pid;
  return isRunning ? urlOf(folder, state.port) : null;
}

async function lockFolder(folder: DataFolder): Promise<() => void | Promise<void>> {
  let lock;
  try {
    mkdirSync(folder.root, { recursive: true, mode: 0o700 });
    lock = await takeLock(folder.lock, 1000);
  } catch (error) {
    throw new Error(`Cannot use ${folder.root} as the data folder: ${(error as Error).message}`);
  }
  if ("release" in lock) return lock.release;
  throw new Error(
    `The data folder ${folder.root} is in use by another Hookwork (process ${lock.holder}). ` +
      "Stop that one, or choose another folder with --data-dir.",
  );
}

// After a crash, PostgreSQL refuses to start until the last of its old processes has gone.
async function withRetries<T>(start: () => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await start();
    } catch (error) {
      if (tries === START_TRIES) throw error;
      await sleep(RETRY_MS * tries);
    }
  }
}

/** Starts the process again whenever it exits, until the returned function is called. */
function keepAlive(
  first: NodeJS.EventEmitter,
  start: () => Promise<NodeJS.EventEmitter>,
): () => Promise<void> {
  let wanted = true;
  let restarting = Promise.resolve();

  async function restart(): Promise<void> {
    if (wanted) logger.error("PostgreSQL stopped unexpectedly. Starting it again.");
    for (let wait = RETRY_MS; wanted; wait = Math.min(2 * wait, 5000)) {
      try {
        return watch(await start());
      } catch (error) {
        logger.error({ err: error }, "PostgreSQL could not be started again.");
        await sleep(wait);
      }
    }
  }
  function watch(child: NodeJS.EventEmitter): void {
    child.once("exit", () => (restarting = restart()));
  }

  watch(first);
  return () => {
    wanted = false;
    return restarting;
  };
}
