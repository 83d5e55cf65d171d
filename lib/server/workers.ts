import cluster, { type Worker } from "node:cluster";
import { existsSync } from "node:fs";
import path from "node:path";
import { logger } from "@/lib/log";
import { packageRoot } from "@/lib/paths";
import { type ServerSettings, workerEnv } from "./settings";

const REPLACE_AFTER_MS = 500;
// Longer than a worker gives its last requests, so this ends only one that is stuck.
const KILL_AFTER_MS = 15_000;
// On a large machine V8 lets garbage grow to three times what is in use before it collects any.
const HEAP_FLAGS = ["--heap-growing-percent=30"];

export interface Workers {
  /** Resolves when all are listening, and rejects if one dies first. */
  ready: Promise<unknown>;
  stop: () => Promise<void>;
}

export function checkBuilt(): void {
  if (!existsSync(path.join(packageRoot(), ".next", "BUILD_ID"))) {
    throw new Error("The web application is not built: run `npm run build`.");
  }
}

/** Starts the processes that share the port, and replaces any that dies. */
export function startWorkers(count: number, settings: ServerSettings, authSecret: string): Workers {
  cluster.setupPrimary({
    exec: path.join(packageRoot(), "dist", "worker.js"),
    execArgv: [...process.execArgv, ...HEAP_FLAGS],
    args: [JSON.stringify(settings)],
    cwd: packageRoot(),
  });
  const alive = new Set<Worker>();
  let stopped = false;

  function fork(): Worker {
    const worker = cluster.fork(workerEnv(settings, authSecret));
    alive.add(worker);
    // A message to a worker that has just died fails. Its exit is handled below.
    worker.on("error", () => {});
    worker.once("exit", (code, signal) => {
      alive.delete(worker);
      if (!stopped) setTimeout(() => replace(signal ?? `exit code ${code}`), REPLACE_AFTER_MS);
    });
    return worker;
  }

  function replace(cause: string): void {
    if (stopped) return;
    logger.error(`A worker stopped (${cause}). Starting another.`);
    fork();
  }

  const listening = Array.from({ length: count }, () => untilListening(fork()));
  return {
    ready: Promise.all(listening),
    async stop(): Promise<void> {
      stopped = true;
      await Promise.all([...alive].map(stopWorker));
    },
  };
}

function untilListening(worker: Worker): Promise<unknown> {
  return new Promise((resolve, reject) => {
    worker.once("listening", resolve);
    worker.once("exit", () => reject(new Error("The web server did not start.")));
  });
}

async function stopWorker(worker: Worker): Promise<void> {
  const timer = setTimeout(() => worker.process.kill("SIGKILL"), KILL_AFTER_MS);
  const exited = new Promise((resolve) => worker.once("exit", resolve));
  worker.process.kill("SIGTERM");
  await exited;
  clearTimeout(timer);
}
