// What the server's processes use, as Linux counts it.
import { readFileSync } from "node:fs";
import { childrenOf, familyOf, postgresPid } from "../../support/processes";
import type { Figure } from "./report";
import type { Site } from "./site";

const MS_PER_TICK = 10;

export function workersOf(site: Site) {
  return childrenOf(site.pid, /worker\.js/);
}

/** User and system time, the process's own and that of its children that have ended. */
function cpuMs(pid: number) {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ").at(-1)!.split(" ");
    return MS_PER_TICK * fields.slice(11, 15).reduce((sum, ticks) => sum + Number(ticks), 0);
  } catch {
    return 0;
  }
}

function cpuOf(site: Site) {
  const total = (pids: number[]) => pids.reduce((sum, pid) => sum + cpuMs(pid), 0);
  return {
    app: total([site.pid, ...workersOf(site)]),
    database: total(familyOf(postgresPid(site.dataDir))),
  };
}

export interface Cost {
  seconds: number;
  appMs: number;
  databaseMs: number;
}

export async function costOf(site: Site, work: () => Promise<unknown>): Promise<Cost> {
  const before = cpuOf(site);
  const start = performance.now();
  await work();
  const seconds = (performance.now() - start) / 1000;
  const after = cpuOf(site);
  return { seconds, appMs: after.app - before.app, databaseMs: after.database - before.database };
}

export function cpuFigures(each: string, { appMs, databaseMs }: Cost, count: number): Figure[] {
  return [
    { name: `CPU for ${each}: app`, value: appMs / count, unit: "ms" },
    { name: `CPU for ${each}: PostgreSQL`, value: databaseMs / count, unit: "ms" },
  ];
}

/** The most that any one of the app's processes has held since it started. */
export function peakMemory(site: Site): Figure {
  const peaks = [site.pid, ...workersOf(site)].map((pid) => {
    const status = readFileSync(`/proc/${pid}/status`, "utf8");
    return Number(status.match(/VmHWM:\s+(\d+) kB/)![1]) / 1024;
  });
  return { name: "peak memory so far", value: Math.max(...peaks), unit: "MB", atMost: 512 };
}
