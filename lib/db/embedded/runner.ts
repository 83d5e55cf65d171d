import { type ChildProcess, execFileSync, spawn, spawnSync } from "node:child_process";
import { closeSync, openSync, rmSync, statSync } from "node:fs";
import path from "node:path";
import { type Build, findBuilds } from "./builds";
import { copyBinaries, linkLibraries } from "./packaged";

/** A way to run PostgreSQL's programs, which refuse to run as root. */
export interface Runner extends Build {
  /** Whether `binaries` is a temporary copy. */
  copied: boolean;
  /** A command that runs the program in its turn. */
  wrapper: string[];
  user?: { uid: number; gid: number };
}

const isRoot = process.getuid?.() === 0;

/** The first build that runs here. A cluster opens only in the major version that made it. */
export function chooseRunner(clusterMajor: number | null): Runner {
  const faults: string[] = [];
  for (const build of findBuilds(clusterMajor)) {
    const runner = runInPlace(build, faults) ?? (build.packaged ? runCopy(build, faults) : null);
    if (runner) return runner;
  }
  throw new Error(`PostgreSQL cannot run here (${faults.at(-1)}). Set DATABASE_URL instead.`);
}

function runInPlace(build: Build, faults: string[]): Runner | null {
  // initdb passes its own path to a shell, inside double quotes.
  if (/["$`]/.test(build.binaries) || !linkLibraries(build.binaries)) {
    faults.push(`it cannot be run from ${build.binaries}`);
    return null;
  }
  return firstWay({ ...build, copied: false }, faults);
}

function runCopy(build: Build, faults: string[]): Runner | null {
  const copy = copyBinaries(build.binaries);
  // Root's umask may have kept the files from other users.
  if (isRoot) execFileSync("chmod", ["-R", "a+rX", copy]);
  const runner = firstWay({ ...build, binaries: copy, copied: true }, faults);
  if (!runner) rmSync(copy, { recursive: true });
  return runner;
}

function firstWay(place: Omit<Runner, "wrapper">, faults: string[]): Runner | null {
  for (const way of isRoot ? waysForRoot() : [{ wrapper: [] }]) {
    const runner = { ...place, ...way };
    const fault = faultOf(runner);
    if (fault === null) return runner;
    faults.push(fault);
  }
  return null;
}

export function releaseRunner(runner: Runner): void {
  if (runner.copied) rmSync(runner.binaries, { recursive: true, force: true });
}

/** Gives a cluster's files to the user that PostgreSQL will run as, which it insists on. */
export function handOver(runner: Runner, cluster: string): void {
  const { uid, gid } = runner.user ?? { uid: 0, gid: 0 };
  if (isRoot && statSync(cluster).uid !== uid) {
    execFileSync("chown", ["-R", `${uid}:${gid}`, cluster]);
  }
}

/** Starts a program on a cluster, in a process group of its own so that Ctrl-C passes it by. */
export function spawnProgram(
  runner: Runner,
  program: string,
  args: string[],
  options: { cluster: string; log: number; env?: Record<string, string> },
): ChildProcess {
  const cluster = openSync(options.cluster, "r");
  // Through this link, another user can reach a cluster inside a folder that only root may enter.
  const data = isRoot && process.platform === "linux" ? "/proc/self/fd/3" : options.cluster;
  const [command, commandArgs] = commandLine(runner, program, args);
  try {
    return spawn(command, commandArgs, {
      ...runner.user,
      cwd: "/",
      env: { ...plainEnv(), PGDATA: data, ...options.env },
      stdio: ["pipe", options.log, options.log, cluster],
      detached: true,
      windowsHide: true,
    });
  } finally {
    closeSync(cluster);
  }
}

// In a user namespace root only seems to be nobody, and the files stay root's. Where namespaces
// are forbidden, PostgreSQL really runs as nobody.
function waysForRoot(): Pick<Runner, "wrapper" | "user">[] {
  const uid = Number(execFileSync("id", ["-u", "nobody"], { encoding: "utf8" })) | 0;
  const gid = Number(execFileSync("id", ["-g", "nobody"], { encoding: "utf8" })) | 0;
  return [
    { wrapper: ["unshare", "--user", `--map-user=${uid}`, `--map-group=${gid}`] },
    { wrapper: [], user: { uid, gid } },
  ];
}

function faultOf(runner: Runner): string | null {
  const [command, args] = commandLine(runner, "postgres", ["--version"]);
  const result = spawnSync(command, args, { ...runner.user, env: plainEnv(), encoding: "utf8" });
  return result.status === 0 ? null : (result.error?.message ?? result.stderr.trim());
}

function commandLine(runner: Runner, program: string, args: string[]): [string, string[]] {
  const file = path.join(runner.binaries, "bin", program);
  const [wrapper, ...wrapperArgs] = runner.wrapper;
  return wrapper ? [wrapper, [...wrapperArgs, file, ...args]] : [file, args];
}

// The operator's locale and PG* settings must not shape the cluster.
function plainEnv(): NodeJS.ProcessEnv {
  const env = { ...process.env, LC_ALL: "C", TZ: "UTC" };
  for (const name of Object.keys(env)) {
    if (name.startsWith("PG")) Reflect.deleteProperty(env, name);
  }
  return env;
}
