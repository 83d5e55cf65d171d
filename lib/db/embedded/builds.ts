import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, realpathSync } from "node:fs";
import path from "node:path";
import { OLDEST_POSTGRES } from "../migrate";
import { PACKAGED_MAJOR, packagedBinaries } from "./packaged";

/** Debian and Ubuntu keep each major version in a folder here, off the PATH. */
const DEBIAN_FOLDER = "/usr/lib/postgresql";

/** A copy of PostgreSQL's programs. */
export interface Build {
  /** The folder that holds bin/. */
  binaries: string;
  major: number;
  /** Whether it came from npm. */
  packaged: boolean;
}

/**
 * The builds that suit a cluster, or a new one, best first. The machine's own come before npm's,
 * which is a third party's build and gets no security updates with the system.
 */
export function findBuilds(clusterMajor: number | null): Build[] {
  const suited = candidates().filter(({ major }) =>
    clusterMajor === null ? major >= OLDEST_POSTGRES : major === clusterMajor,
  );
  if (suited.length > 0) return suited;

  const need =
    clusterMajor === null
      ? `Hookwork needs PostgreSQL ${OLDEST_POSTGRES} or later`
      : `This data folder opens only in PostgreSQL ${clusterMajor}`;
  const setting = process.env.HOOKWORK_POSTGRES;
  throw new Error(
    setting
      ? `${need}, which is not what HOOKWORK_POSTGRES (${setting}) holds.`
      : `${need}, which was not found. Install it, or name its folder in HOOKWORK_POSTGRES.`,
  );
}

function candidates(): Build[] {
  const setting = process.env.HOOKWORK_POSTGRES;
  if (setting === "packaged") return packagedBuild();
  if (setting) return buildIn(path.resolve(setting));
  const folders = new Set([...foldersOnPath(), ...debianFolders()]);
  return [...[...folders].flatMap(buildIn), ...packagedBuild()];
}

function packagedBuild(): Build[] {
  const binaries = packagedBinaries();
  return binaries ? [{ binaries, major: PACKAGED_MAJOR, packaged: true }] : [];
}

function buildIn(binaries: string): Build[] {
  if (!existsSync(path.join(binaries, "bin", "initdb"))) return [];
  const server = path.join(binaries, "bin", "postgres");
  const { stdout } = spawnSync(server, ["--version"], { encoding: "utf8" });
  const major = /\(PostgreSQL\) (\d+)/.exec(stdout ?? "")?.[1];
  return major ? [{ binaries, major: Number(major), packaged: false }] : [];
}

function foldersOnPath(): string[] {
  return (process.env.PATH ?? "")
    .split(path.delimiter)
    .filter((folder) => path.isAbsolute(folder))
    .map((folder) => path.join(folder, "postgres"))
    .filter((server) => existsSync(server))
    .map((server) => path.resolve(realpathSync(server), "../.."));
}

function debianFolders(): string[] {
  const majors = existsSync(DEBIAN_FOLDER) ? readdirSync(DEBIAN_FOLDER) : [];
  const newestFirst = majors.sort((a, b) => Number(b) - Number(a));
  return newestFirst.map((major) => path.join(DEBIAN_FOLDER, major));
}
