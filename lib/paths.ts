import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

let root: string | undefined;

/** The folder that holds Hookwork's package.json, wherever this code was bundled and started. */
export function packageRoot(): string {
  root ??= findRoot(path.dirname(fileURLToPath(import.meta.url)));
  return root;
}

// Next writes a package.json of its own into .next, so the marker is a file that only the root has.
function findRoot(folder: string): string {
  if (existsSync(path.join(/* turbopackIgnore: true */ folder, "next.config.js"))) return folder;
  const parent = path.dirname(folder);
  if (parent === folder) throw new Error("Hookwork's files are incomplete: install it again.");
  return findRoot(parent);
}
