import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

export const HOST = "127.0.0.1";
/** The name of both the role and the database. */
export const NAME = "hookwork";

/** The paths inside a data folder. */
export interface DataFolder {
  root: string;
  cluster: string;
  password: string;
  log: string;
  lock: string;
  /** Names the PostgreSQL process last started here. */
  process: string;
}

export function dataFolder(dataDir: string): DataFolder {
  const root = path.resolve(dataDir);
  return {
    root,
    cluster: path.join(root, "postgres"),
    password: path.join(root, "postgres-password"),
    log: path.join(root, "postgres.log"),
    lock: path.join(root, "lock"),
    process: path.join(root, "postgres-process"),
  };
}

export function urlOf(folder: DataFolder, port: number): string {
  const password = readFileSync(folder.password, "utf8").trim();
  return `postgresql://${NAME}:${password}@${HOST}:${port}/${NAME}?sslmode=disable`;
}

/** The major version of PostgreSQL that made the folder's cluster, if it has one. */
export function clusterMajor(folder: DataFolder): number | null {
  return Number(readIfPresent(path.join(folder.cluster, "PG_VERSION"))) || null;
}

/** What PostgreSQL last wrote about itself. It may have died since. */
export function readPidFile(
  folder: DataFolder,
): { pid: number; port: number; ready: boolean } | null {
  const lines = readIfPresent(path.join(folder.cluster, "postmaster.pid")).split("\n");
  const pid = Number(lines[0]);
  return pid > 0 ? { pid, port: Number(lines[3]), ready: lines[7]?.trim() === "ready" } : null;
}

/** PostgreSQL's last complaint, and where to read more. */
export function explainFailure(folder: DataFolder): string {
  const lines = readIfPresent(folder.log).trim().split("\n");
  const complaint = lines.findLast((line) => /FATAL|PANIC|error:/.test(line)) ?? lines.at(-1);
  return `${complaint} (see ${folder.log})`;
}

export function readIfPresent(file: string): string {
  try {
    return readFileSync(file, "utf8");
  } catch (error) {
    if (existsSync(file)) throw error;
    return "";
  }
}
