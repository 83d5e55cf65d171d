// The entry point of the npm scripts. Each task first installs and builds what it needs.
import { pathToFileURL } from "node:url";
import { build, buildCli, generate, runNext } from "./build.js";
import { install } from "./install.js";
import { inProject, run } from "./project.js";

/** @type {Record<string, (args: string[]) => Promise<void>>} */
const tasks = {
  install,
  generate,
  build,
  "build:cli": buildCli,

  async start() {
    await build();
    // The command runs in this process, so signals reach it, and reads `start …` from its arguments.
    await import(pathToFileURL(inProject("dist/hookwork.js")).href);
  },

  async test(args) {
    await generate();
    const vitest = inProject("node_modules/vitest/vitest.mjs");
    const command = [process.execPath, vitest, "run", ...args];
    // Vitest has already said what failed, and its count stays the last line.
    await run("Testing", command, { NODE_ENV: "test" }).catch(() => (process.exitCode = 1));
  },

  async bench() {
    await build();
    const { buildSync } = await import("esbuild");
    const outfile = inProject("tests/output/bench.js");
    const entryPoints = [inProject("tests/bench/main.ts")];
    buildSync({
      entryPoints,
      outfile,
      bundle: true,
      format: "esm",
      platform: "node",
      packages: "external",
    });
    // Like `start`, it runs in this process. Its arguments follow the task's name.
    process.argv.splice(2, 1);
    await import(pathToFileURL(outfile).href);
  },

  async typecheck() {
    await generate();
    await runNext("typegen");
    await run("Type checking", [process.execPath, inProject("node_modules/typescript/bin/tsc")]);
  },

  async migration([name]) {
    const { writeMigration } = await import("./migration.js");
    await writeMigration(name);
    await generate();
  },
};

/** @returns {void} */
function checkNode() {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    throw new Error(`Hookwork needs Node 20.19 or later, and this is ${process.versions.node}.`);
  }
}

/**
 * npm runs `prepare` when it makes a package, and when it fetches one from git for another folder.
 * It also runs it after an install in this folder, which calls for no build.
 * @returns {boolean}
 */
function isPlainInstall() {
  const { npm_lifecycle_event: script, npm_command: command = "", INIT_CWD: from } = process.env;
  const isHere = inProject(from ?? ".") === inProject(".");
  return script === "prepare" && isHere && !["pack", "publish"].includes(command);
}

try {
  const [name = "", ...args] = process.argv.slice(2);
  const task = tasks[name];
  if (!task) throw new Error(`Name a task: ${Object.keys(tasks).join(", ")}.`);
  checkNode();
  if (!isPlainInstall()) {
    await install();
    await task(args);
  }
} catch (error) {
  console.error(`hookwork: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
