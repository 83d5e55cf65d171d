import { mkdtempSync } from "node:fs";
import path from "node:path";
import { inject } from "vitest";

/** A new empty folder, which is removed at the end of the run. */
export function temporaryFolder() {
  return mkdtempSync(path.join(inject("scratch"), "folder-"));
}
