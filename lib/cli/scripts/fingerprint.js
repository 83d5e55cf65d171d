import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { exclusively, inProject } from "./project.js";

/**
 * Makes a folder from its sources, unless it was last made from the same content.
 * @param {{ job: string, sources: string[], output: string }} target
 * @param {() => Promise<void>} make
 * @returns {Promise<void>}
 */
export async function makeIfStale({ job, sources, output }, make) {
  const stamp = inProject(`${output}/.fingerprint`);
  const isFresh = () => existsSync(stamp) && readFileSync(stamp, "utf8") === fingerprint(sources);
  if (isFresh()) return;
  await exclusively(job, async () => {
    if (isFresh()) return;
    const before = fingerprint(sources);
    rmSync(stamp, { force: true });
    await make();
    writeFileSync(stamp, before);
  });
}

/**
 * @param {string[]} sources
 * @returns {string}
 */
function fingerprint(sources) {
  const hash = createHash("sha256");
  for (const file of sources.flatMap(filesUnder)) {
    hash.update(`${file}\0`).update(readFileSync(inProject(file)));
  }
  return hash.digest("hex");
}

/**
 * @param {string} source
 * @returns {string[]}
 */
function filesUnder(source) {
  const stats = statSync(inProject(source), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [source] : [];
  return readdirSync(inProject(source))
    .filter((name) => !name.startsWith("."))
    .sort()
    .flatMap((name) => filesUnder(`${source}/${name}`));
}
