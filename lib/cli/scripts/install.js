import { existsSync, readFileSync } from "node:fs";
import { exclusively, inProject, run } from "./project.js";

// npm writes this last, as its record of what it installed.
const RECORD = "node_modules/.package-lock.json";

/**
 * Installs the packages of the lockfile, unless they are already there.
 * @returns {Promise<void>}
 */
export async function install() {
  if (isInstalled()) return;
  await exclusively("install", async () => {
    if (isInstalled()) return;
    console.error("Installing packages…");
    const npm = process.env.npm_execpath?.endsWith("npm-cli.js")
      ? [process.execPath, process.env.npm_execpath]
      : ["npm"];
    // `npm ci` empties node_modules first, which only an unfinished install calls for.
    const command = existsSync(inProject(RECORD)) ? ["install", "--no-save"] : ["ci"];
    const flags = ["--include=dev", "--include=optional", "--ignore-scripts"];
    const quiet = ["--no-audit", "--no-fund", "--loglevel=error"];
    await run("Installing packages", [...npm, ...command, ...flags, ...quiet]);
  });
}

/** @returns {boolean} */
function isInstalled() {
  if (!existsSync(inProject(RECORD))) return false;
  const installed = packagesIn(RECORD);
  return Object.entries(packagesIn("package-lock.json")).every(([folder, wanted]) => {
    if (folder === "") return true;
    const found = installed[folder];
    if (!found) return wanted.optional === true;
    return found.version === wanted.version && existsSync(inProject(folder));
  });
}

/**
 * @param {string} lockfile
 * @returns {Record<string, { version: string, optional?: boolean }>}
 */
function packagesIn(lockfile) {
  return JSON.parse(readFileSync(inProject(lockfile), "utf8")).packages;
}
