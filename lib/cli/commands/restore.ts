import { checkBackup, restore } from "@/lib/backup/restore";
import { withDatabase } from "@/lib/db/reach";
import { DATA_DIR_UNUSED, type DataOptions, findData, nameOf } from "../data-place";
import { printLine } from "../output";

export async function run(file: string, options: DataOptions & { check?: boolean }): Promise<void> {
  const { isDemo, madeAt } = await checkBackup(file);
  if (options.check) return printLine(`${file}, made at ${madeAt}, is whole and can be restored.`);
  if (options.demo && !isDemo) {
    throw new Error(`${file} holds a real installation's data. Restore it without --demo.`);
  }
  // With no place named, a demo goes where `start --demo` will look for it.
  const demo = options.demo || (isDemo && !process.env.DATABASE_URL);
  const place = findData({ ...options, demo }, process.env);
  if ("url" in place && options.dataDir) printLine(DATA_DIR_UNUSED);

  const { rows, skipped } = await withDatabase(place, (url) => restore(url, file));
  printLine(`Restored ${rows.toLocaleString("en")} rows, as of ${madeAt}, to ${nameOf(place)}.`);
  if (skipped.length > 0) {
    printLine(`These tables are not Hookwork's, and were left out: ${skipped.join(", ")}.`);
  }
  if (isDemo) printLine("It is a demo, so it starts only with --demo, from a data folder.");
}
