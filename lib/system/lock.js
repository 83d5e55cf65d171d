// Plain JavaScript, because the launcher uses it before anything is installed or built.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { identify, runningPid } from "./processes.js";

/**
 * Takes a lock that dies with its process. Each contender leaves a claim in the folder and then
 * looks for others, so two can never both win, and a dead process's claim counts for nothing.
 * @param {string} folder
 * @param {number} patience how many milliseconds to keep trying
 * @returns {Promise<{ release: () => void } | { holder: number }>}
 */
export async function takeLock(folder, patience) {
  const own = identify(process.pid);
  if (own === null) throw new Error("Cannot read the list of processes, which locking needs.");
  const claim = path.join(folder, own);
  const release = () => rmSync(claim, { force: true });
  const deadline = Date.now() + patience;
  mkdirSync(folder, { recursive: true });

  for (;;) {
    writeFileSync(claim, "");
    const holder = findRival(folder, own);
    if (holder === null) return { release };
    release();
    if (Date.now() >= deadline) return { holder };
    await sleep(50 + Math.random() * 150);
  }
}

/**
 * @param {string} folder
 * @param {string} own
 * @returns {number | null}
 */
function findRival(folder, own) {
  for (const claim of readdirSync(folder).filter((name) => name !== own)) {
    const pid = runningPid(claim);
    if (pid !== null) return pid;
    rmSync(path.join(folder, claim), { force: true });
  }
  return null;
}
