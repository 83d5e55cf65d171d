// These scripts run before anything is installed, so they import packages only once they need them.
import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { takeLock } from "../../system/lock.js";

const root = fileURLToPath(new URL("../../..", import.meta.url));

/**
 * @param {string} relative
 * @returns {string}
 */
export function inProject(relative) {
  return path.resolve(root, relative);
}

/**
 * Runs a program in the project's folder, and throws if it fails. Stopping this process stops it.
 * @param {string} name what to call it in an error
 * @param {string[]} commandLine
 * @param {Record<string, string>} [env]
 * @returns {Promise<void>}
 */
export async function run(name, [command = "", ...args], env = {}) {
  const child = spawn(command, args, {
    cwd: root,
    env: { ...process.env, ...env },
    stdio: "inherit",
  });
  let stopped = false;
  /** @type {(signal: NodeJS.Signals) => void} */
  const forward = (signal) => {
    stopped = true;
    child.kill(signal);
  };
  process.on("SIGINT", forward).on("SIGTERM", forward);
  const [code] = await once(child, "exit");
  process.off("SIGINT", forward).off("SIGTERM", forward);
  if (stopped) throw new Error(`${name} was stopped.`);
  if (code !== 0) throw new Error(`${name} failed.`);
}

/**
 * Does a job while no other process in this checkout does it.
 * @param {string} job
 * @param {() => Promise<void>} work
 * @returns {Promise<void>}
 */
export async function exclusively(job, work) {
  const folder = inProject(`.hookwork/locks/${job}`);
  let lock = await takeLock(folder, 2000);
  while ("holder" in lock) {
    console.error(`Waiting for process ${lock.holder} to finish its ${job}…`);
    lock = await takeLock(folder, 60_000);
  }
  try {
    await work();
  } finally {
    lock.release();
  }
}
