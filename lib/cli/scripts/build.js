import { existsSync, readdirSync, rmSync } from "node:fs";
import { makeIfStale } from "./fingerprint.js";
import { removePackageLinks } from "./portable.js";
import { inProject, run } from "./project.js";

const SETTINGS = ["package.json", "package-lock.json", "tsconfig.json"];

/**
 * Writes the Prisma client.
 * @returns {Promise<void>}
 */
export function generate() {
  const schema = "prisma/schema.prisma";
  const sources = [schema, "node_modules/prisma/package.json"];
  return makeIfStale({ job: "generation", sources, output: "lib/db/generated" }, () => {
    const prisma = inProject("node_modules/prisma/build/index.js");
    const args = ["generate", "--no-hints", "--schema", schema];
    return run("Generating the database client", [process.execPath, prisma, ...args], {
      // Generating never runs the native schema engine, but downloads it unless some file is named.
      PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
      CHECKPOINT_DISABLE: "1",
    });
  });
}

/**
 * Bundles the `hookwork` command, the server's worker, the editor's thread and the reader of
 * uploads into dist/.
 * @returns {Promise<void>}
 */
export async function buildCli() {
  await generate();
  const target = { job: "bundle", sources: ["lib", ...SETTINGS], output: "dist" };
  await makeIfStale(target, async () => {
    const esbuild = await import("esbuild");
    const { metafile } = await esbuild.build({
      absWorkingDir: inProject("."),
      entryPoints: {
        hookwork: "lib/cli/main.ts",
        worker: "lib/server/worker.ts",
        workshop: "lib/course/authoring/workshop/thread.ts",
        "upload-watchdog": "lib/lms/uploads/watchdog.ts",
        "upload-reader": "lib/lms/uploads/reader.ts",
      },
      outdir: "dist",
      chunkNames: "chunks/[name]-[hash]",
      bundle: true,
      splitting: true,
      format: "esm",
      platform: "node",
      target: "node20",
      // Other packages are bundled, which starts faster. These hold native code or their own files.
      external: ["next", "pg", "@prisma/*", "@node-rs/argon2"],
      // Bundled CommonJS packages call require() for Node's own modules.
      banner: {
        js:
          'import { createRequire as requireFrom } from "node:module";' +
          "const require = requireFrom(import.meta.url);",
      },
      metafile: true,
      logLevel: "warning",
    });
    await esbuild.stop();
    removeOldChunks(Object.keys(metafile.outputs));
  });
}

/**
 * Builds the command and the web application.
 * @returns {Promise<void>}
 */
export async function build() {
  await buildCli();
  const sources = ["app", "lib", "public", "next.config.js", ...SETTINGS];
  await makeIfStale({ job: "build", sources, output: ".next" }, async () => {
    console.error("Building the web application…");
    await runNext("build");
    removePackageLinks();
  });
}

/**
 * @param {string} command
 * @returns {Promise<void>}
 */
export function runNext(command) {
  const next = inProject("node_modules/next/dist/bin/next");
  return run(`next ${command}`, [process.execPath, next, command], {
    NODE_ENV: "production",
    NEXT_TELEMETRY_DISABLED: "1",
  });
}

/**
 * @param {string[]} outputs
 * @returns {void}
 */
function removeOldChunks(outputs) {
  if (!existsSync(inProject("dist/chunks"))) return;
  for (const name of readdirSync(inProject("dist/chunks"))) {
    if (!outputs.includes(`dist/chunks/${name}`)) rmSync(inProject(`dist/chunks/${name}`));
  }
}
