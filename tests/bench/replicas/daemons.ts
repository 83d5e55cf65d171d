// Debian's PostgreSQL, PgBouncer and nginx, each run from a temporary folder on a loopback port.
import { execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { chownSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { withConnection } from "@/lib/db/connect";
import { packageRoot } from "@/lib/paths";
import { probePort } from "@/lib/system/ports";
import { scratchFolder } from "../support/site";

const HOST = "127.0.0.1";
const POSTGRES = "/usr/lib/postgresql";
const PGBOUNCER = "/usr/sbin/pgbouncer";
const NGINX = "/usr/sbin/nginx";

export interface Daemon {
  url: string;
  stop: () => Promise<unknown>;
}

export function checkInstalled() {
  const missing = [POSTGRES, PGBOUNCER, NGINX].find((file) => !existsSync(file));
  if (missing) throw new Error(`${missing} is missing: apt-get install postgresql pgbouncer nginx`);
}

/** A folder, and the user to run in it. PostgreSQL and PgBouncer refuse to run as root. */
function newHome() {
  const cwd = scratchFolder();
  if (process.getuid?.() !== 0) return { cwd };
  const idOf = (flag: string) => Number(execFileSync("id", [flag, "nobody"]));
  const user = { uid: idOf("-u"), gid: idOf("-g") };
  chownSync(cwd, user.uid, user.gid);
  return { cwd, ...user };
}

type Home = ReturnType<typeof newHome>;

/** Copies a settings file from this folder, filling in its {{names}}. */
function configure({ cwd }: Home, file: string, values: Record<string, string | number>) {
  const text = readFileSync(path.join(packageRoot(), "tests/bench/replicas", file), "utf8");
  const filled = text.replace(/\{\{(\w+)\}\}/g, (_, name) => String(values[name]));
  writeFileSync(path.join(cwd, file), filled);
}

async function launch(
  home: Home,
  [program, ...args]: string[],
  url: string,
  probe: () => Promise<unknown>,
): Promise<Daemon> {
  const child = spawn(program!, args, { ...home, stdio: ["ignore", "ignore", "pipe"] });
  let output = "";
  child.stderr.on("data", (text) => (output += text));
  const exited = once(child, "close");
  const interrupt = () => child.kill("SIGINT");
  process.prependOnceListener("exit", interrupt);

  for (let tries = 1; ; tries++) {
    try {
      await probe();
      return { url, stop: () => (interrupt(), exited) };
    } catch (error) {
      if (child.exitCode !== null || tries === 300) throw new Error(`${error}\n${output}`);
      await sleep(100);
    }
  }
}

function launchDatabase(home: Home, command: string[], url: string) {
  return launch(home, command, url, () => withConnection(url, (one) => one.query("SELECT 1")));
}

export async function startPostgres() {
  const home = newHome();
  const bin = path.join(POSTGRES, String(Math.max(...readdirSync(POSTGRES).map(Number))), "bin");
  const [port, password] = [await probePort(HOST), randomUUID()];
  writeFileSync(path.join(home.cwd, "password"), password);
  const flags = ["-U", "hookwork", "--pwfile=password", "-A", "scram-sha-256", "-E", "UTF8"];
  execFileSync(`${bin}/initdb`, ["-D", "data", "--no-locale", ...flags], home);
  const command = [`${bin}/postgres`, "-D", "data", "-h", HOST, "-p", String(port), "-k", ""];
  const url = `postgresql://hookwork:${password}@${HOST}:${port}/postgres`;
  return launchDatabase(home, command, url);
}

export async function startPgBouncer(databaseUrl: string) {
  const home = newHome();
  const url = new URL(databaseUrl);
  const port = await probePort(HOST);
  configure(home, "pgbouncer.ini", { port, databasePort: url.port });
  writeFileSync(path.join(home.cwd, "users.txt"), `"${url.username}" "${url.password}"\n`);
  url.port = String(port);
  return launchDatabase(home, [PGBOUNCER, "pgbouncer.ini"], url.href);
}

export async function startNginx(first: string, second: string) {
  const home = newHome();
  const port = await probePort(HOST);
  configure(home, "nginx.conf", { port, first: new URL(first).host, second: new URL(second).host });
  const url = `http://${HOST}:${port}`;
  const command = [NGINX, "-p", home.cwd, "-c", "nginx.conf", "-e", "stderr"];
  return launch(home, command, url, () => fetch(`${url}/api/health`));
}
