import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { inProject } from "./project.js";

const LINKS = ".next/node_modules";
const SERVER = ".next/server";

/**
 * Next imports each package that it leaves unbundled through a link such as `pg-587764f78a6c7a9c`,
 * and an npm package can hold no links. This has the build import them by their own names.
 * @returns {void}
 */
export function removePackageLinks() {
  if (!existsSync(inProject(LINKS))) return;
  const aliases = readdirSync(inProject(LINKS)).flatMap((name) =>
    name.startsWith("@") ? readdirSync(inProject(`${LINKS}/${name}`)) : [name],
  );
  for (const name of readdirSync(inProject(SERVER), { recursive: true, encoding: "utf8" })) {
    if (!name.endsWith(".js")) continue;
    const file = inProject(`${SERVER}/${name}`);
    const before = readFileSync(file, "utf8");
    let after = before;
    for (const alias of aliases) after = after.replaceAll(alias, alias.replace(/-[\da-f]+$/, ""));
    if (after !== before) writeFileSync(file, after);
  }
  rmSync(inProject(LINKS), { recursive: true });
}
