import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { runningDatabaseUrl } from "@/lib/db/embedded";
import { CLI_PATH, cleanEnv } from "./cli";
import { temporaryFolder } from "./folders";

export interface ServerOptions {
  demo?: boolean;
  /** By default a new folder. It outlasts `stop`, so a second server can start on it. */
  dataDir?: string;
  cwd?: string;
  env?: Record<string, string>;
  /** More flags. A `--port` here replaces the free one. */
  args?: string[];
  /** Starts it in a process group of its own, as a shell would. */
  ownGroup?: boolean;
}

export type TestServer = Awaited<ReturnType<typeof startServer>>;

/** Runs the built `hookwork start` until it serves. If it exits first, throws its output. */
export async function startServer(options: ServerOptions = {}) {
  const { demo = false, dataDir = temporaryFolder(), env = {}, args = [] } = options;
  const flags = ["--port", "0", "--data-dir", dataDir, ...(demo ? ["--demo"] : []), ...args];
  const child = spawn(process.execPath, [CLI_PATH, "start", ...flags], {
    cwd: options.cwd ?? temporaryFolder(),
    env: cleanEnv(env),
    detached: options.ownGroup,
  });
  const exited = once(child, "close").then(([code]) => code as number | null);
  const kill = () => child.kill("SIGTERM");
  process.once("exit", kill);
  void exited.then(() => process.off("exit", kill));

  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => (output += text));
  }
  while (!output.includes("Press Ctrl-C")) {
    const code = await Promise.race([exited, sleep(25)]);
    if (code !== undefined) throw new Error(`hookwork start exited with ${code}:\n${output}`);
  }

  return {
    url: output.match(/running at (\S+)/)![1]!,
    setupLink: output.match(/works once:\s+(\S+)/)?.[1] ?? null,
    dataDir,
    databaseUrl: runningDatabaseUrl(dataDir) ?? env.DATABASE_URL!,
    pid: child.pid!,
    /** Resolves to the exit code. */
    exited,
    output: () => output,
    stop() {
      kill();
      return exited;
    },
  };
}
