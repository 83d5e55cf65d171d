import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { vi } from "vitest";

/** The running processes, leaving out those that have ended and wait to be collected. */
function processes() {
  return execFileSync("ps", ["-A", "-ww", "-o", "pid=,ppid=,stat=,args="], { encoding: "utf8" })
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state!.startsWith("Z"))
    .map(([pid, parent, , ...args]) => ({
      pid: Number(pid),
      parent: Number(parent),
      command: args.join(" "),
    }));
}

export function childrenOf(pid: number, command = /./) {
  return processes()
    .filter((entry) => entry.parent === pid && command.test(entry.command))
    .map((entry) => entry.pid);
}

/** A process and all that descend from it. */
export function familyOf(pid: number): number[] {
  return [pid, ...childrenOf(pid).flatMap(familyOf)];
}

export function stillRunning(pids: number[]) {
  return processes().filter((entry) => pids.includes(entry.pid));
}

export function postgresPid(dataDir: string) {
  return parseInt(readFileSync(path.join(dataDir, "postgres", "postmaster.pid"), "utf8"));
}

/** Repeats a check until it passes. */
export function eventually<T>(check: () => T | Promise<T>) {
  return vi.waitFor(check, { timeout: 60_000, interval: 100 });
}
