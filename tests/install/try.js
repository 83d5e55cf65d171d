// Installs Hookwork outside the checkout, from `npm pack` or from a git URL, uses its demo, and
// runs tests against it: the tour of every page, or those that are named after the source.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { browseDemo } from "./demo.js";

const checkout = fileURLToPath(new URL("../..", import.meta.url));
const folder = mkdtempSync(path.join(tmpdir(), "hookwork install "));
const command = path.join(folder, "node_modules", ".bin", "hookwork");

const SOURCES = {
  tarball() {
    run("npm", ["pack", "--loglevel=error", "--pack-destination", folder], checkout);
    return `./${readdirSync(folder).find((name) => name.endsWith(".tgz"))}`;
  },
  // Only what is committed.
  git: () => `git+${pathToFileURL(checkout)}#${run("git", ["rev-parse", "HEAD"], checkout).trim()}`,
};

function run(program, args, cwd = folder) {
  return execFileSync(program, args, {
    cwd,
    env: outsideEnv(),
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
}

// Neither the checkout's programs nor the settings of a real installation.
function outsideEnv() {
  const isOurs = /^(DATABASE_URL|INIT_CWD|HOOKWORK_.*|npm_config_local_prefix)$/;
  const kept = Object.entries(process.env).filter(([name]) => !isOurs.test(name));
  const folders = process.env.PATH.split(path.delimiter);
  const outside = folders.filter((entry) => !entry.startsWith(checkout));
  return { ...Object.fromEntries(kept), PATH: outside.join(path.delimiter) };
}

function testInstalledCopy(tests) {
  execFileSync("npm", ["test", "--", ...tests], {
    cwd: checkout,
    env: { ...process.env, INSTALLED_HOOKWORK: command },
    stdio: "inherit",
  });
}

async function withDemo(work) {
  const server = spawn(command, ["start", "--demo", "--port", "0"], {
    cwd: folder,
    env: outsideEnv(),
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(server, "exit");
  try {
    await work(await addressOf(server));
  } finally {
    server.kill("SIGTERM");
    await exited;
  }
  assert.equal(server.exitCode, 0);
}

async function addressOf(server) {
  let output = "";
  for await (const text of server.stdout.iterator({ destroyOnReturn: false })) {
    output += text;
    if (output.includes("Press Ctrl-C")) return output.match(/running at (\S+)/)[1];
  }
  throw new Error(`The demo did not start:\n${output}`);
}

try {
  const [source = "tarball", ...tests] = process.argv.slice(2);
  assert.ok(Object.hasOwn(SOURCES, source), "Name the source: tarball or git.");
  writeFileSync(path.join(folder, "package.json"), "{}\n");
  run("npm", ["install", "--no-audit", "--no-fund", "--loglevel=error", SOURCES[source]()]);

  const listing = ["templates", "--json"];
  assert.match(run(command, listing), /"id":"flywheel"/);
  await withDemo(async (url) => {
    const count = await browseDemo(url);
    run(command, ["backup", "demo.backup", "--demo"]);
    run(command, ["restore", "demo.backup", "--data-dir", "restored"]);
    console.log(`Installed from the ${source}: the demo served ${count} pages and files.`);
  });
  testInstalledCopy(tests.length > 0 ? tests : ["tests/install"]);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
