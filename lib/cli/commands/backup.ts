import { accessSync, constants, statSync } from "node:fs";
import path from "node:path";
import { backUp } from "@/lib/backup/backup";
import { holdsDatabase, withDatabase } from "@/lib/db/reach";
import { DATA_DIR_UNUSED, type DataOptions, findData, nameOf } from "../data-place";
import { printLine } from "../output";

export async function run(file: string, options: DataOptions & { force?: boolean }): Promise<void> {
  const place = findData(options, process.env);
  if ("url" in place && options.dataDir) printLine(DATA_DIR_UNUSED);
  if ("dataDir" in place && !holdsDatabase(place.dataDir)) {
    throw new Error(
      `There is no Hookwork data in ${place.dataDir}. ` +
        "Say where it is with --data-dir, --demo or DATABASE_URL.",
    );
  }
  const replace = checkTarget(file, options.force ?? false);
  await withDatabase(place, (url) => backUp(url, file, replace));
  const size = Math.ceil(statSync(file).size / 1024).toLocaleString("en");
  printLine(`Backed up ${nameOf(place)} to ${file} (${size} kB).`);
}

/** Returns whether there is a file to replace. An empty one, as `mktemp` leaves, needs no --force. */
function checkTarget(file: string, force: boolean): boolean {
  const folder = path.dirname(path.resolve(file));
  try {
    accessSync(`${folder}${path.sep}`, constants.W_OK);
  } catch {
    throw new Error(`The folder ${folder} does not exist, or cannot be written to.`);
  }
  const existing = statSync(path.resolve(file), { throwIfNoEntry: false });
  if (!existing) return false;
  if (!existing.isFile()) throw new Error(`"${file}" is not a file. Name the file to write.`);
  if (force || existing.size === 0) return true;
  throw new Error(`${file} already exists. Choose another name, or replace it with --force.`);
}
