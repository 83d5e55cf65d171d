import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { closeDb } from "@/lib/db/client";
import { startServer, type ServerOptions } from "../../support/server";

export interface Settings {
  workers: number;
  /** The deadline and the throughput are measured in a course that is connected to an LMS. */
  lms: boolean;
  /** Scales a number of students or seconds, for a quick trial. */
  sized: (count: number) => number;
}

export type Site = Awaited<ReturnType<typeof startSite>>;

/** A new folder, which is removed when the run ends. */
export function scratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), "hookwork-bench-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));
  return folder;
}

export async function pointDbAt(url: string) {
  await closeDb();
  process.env.DATABASE_URL = url;
}

/** The production build on a free loopback port, with this process's `db()` pointed at its data. */
export async function startSite({ workers }: Settings, options: ServerOptions = {}) {
  const { dataDir = scratchFolder(), args = [], env } = options;
  const flags = ["--workers", String(workers), ...args];
  const server = await startServer({ dataDir, cwd: dataDir, env, args: flags });
  await pointDbAt(server.databaseUrl);
  return server;
}
