import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { inProject } from "./project.js";
import { diffSchemas } from "./schema-diff.js";

const FOLDER = "prisma/migrations";
// Each migration keeps the schema that it leads to, which is where the next one starts.
const SNAPSHOT = "schema.snapshot";

/**
 * Writes the next migration from what has changed in prisma/schema.prisma.
 * @param {string | undefined} name
 * @returns {Promise<void>}
 */
export async function writeMigration(name) {
  if (!name || !/^[a-z][a-z0-9_]*$/.test(name)) {
    throw new Error("Name the migration in lower case: npm run migration -- add_sections");
  }
  mkdirSync(inProject(FOLDER), { recursive: true });
  const last = readdirSync(inProject(FOLDER))
    .filter((entry) => /^\d{4}_/.test(entry))
    .sort()
    .at(-1);
  const before = last ? readFileSync(inProject(`${FOLDER}/${last}/${SNAPSHOT}`), "utf8") : null;
  const schema = readFileSync(inProject("prisma/schema.prisma"), "utf8");
  const sql = await diffSchemas(before, schema);

  const number = String(Number.parseInt(last ?? "0", 10) + 1).padStart(4, "0");
  const folder = `${FOLDER}/${number}_${name}`;
  mkdirSync(inProject(folder));
  writeFileSync(inProject(`${folder}/migration.sql`), sql ?? "");
  writeFileSync(inProject(`${folder}/${SNAPSHOT}`), schema);
  console.log(`Wrote ${folder}/migration.sql${sql ? "" : ", empty: the schema has not changed"}`);
}
