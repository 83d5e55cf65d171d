import { pipeline } from "node:stream/promises";
import type { Client } from "pg";
import { from as copyFrom } from "pg-copy-streams";
import { withConnection } from "@/lib/db/connect";
import { applyNext, beginMigrating, checksumOf, readMigrations } from "@/lib/db/migrate";
import type { Migration } from "@/lib/db/migrate";
import { damaged, SectionReader, tooNew } from "./file";
import { hasQueue, writeJobs } from "./jobs";
import { type Manifest, manifestSchema } from "./manifest";
import { listTables, prepareForCopy, quoted, withColumns } from "./tables";

export interface Restored {
  rows: number;
  /** Tables that someone had added to the database, and that no migration creates. */
  skipped: string[];
}

/** Reads the whole file, and says what is wrong with it if it cannot be restored. */
export function checkBackup(file: string): Promise<Manifest> {
  return withBackup(file, async (reader, manifest) => {
    for (let left = manifest.tables.length + 1; left > 0; left--) await reader.skip();
    await reader.finish();
    migrationsOf(file, manifest);
    return manifest;
  });
}

/**
 * Fills an empty database, in one transaction, with the tables as they were when the backup was
 * made. Later migrations are left to the next start.
 */
export function restore(url: string, file: string): Promise<Restored> {
  return withBackup(file, (reader, manifest) =>
    withConnection(url, async (client) => {
      // An error leaves the transaction open, and closing the connection rolls it back.
      await beginMigrating(client);
      await prepareForCopy(client);
      if ((await listTables(client)).length > 0 || (await hasQueue(client))) throw notEmpty();
      const migrations = migrationsOf(file, manifest);
      while (await applyNext(client, migrations));

      const restored = await withoutChecks(client, () => loadTables(client, reader, manifest));
      for (const { name, value } of manifest.sequences) {
        await client.query("SELECT setval(to_regclass($1), $2)", [quoted([name]), value]);
      }
      await writeJobs(client, JSON.parse(await reader.text()));
      await reader.finish();
      await client.query("COMMIT");
      return restored;
    }),
  );
}

function notEmpty(): Error {
  return new Error(
    "That database is not empty, and restore never overwrites data. " +
      "Name a new folder with --data-dir, or an empty database with DATABASE_URL.",
  );
}

async function withBackup<T>(
  file: string,
  work: (reader: SectionReader, manifest: Manifest) => Promise<T>,
): Promise<T> {
  const reader = new SectionReader(file);
  try {
    return await work(reader, parseManifest(file, await reader.text()));
  } finally {
    await reader.close();
  }
}

function parseManifest(file: string, text: string): Manifest {
  try {
    return manifestSchema.parse(JSON.parse(text));
  } catch {
    throw damaged(file);
  }
}

function migrationsOf(file: string, manifest: Manifest): Migration[] {
  const known = readMigrations();
  return manifest.migrations.map(({ name, checksum }) => {
    const migration = known.find((candidate) => candidate.name === name);
    if (!migration) throw tooNew(file);
    if (checksumOf(migration) !== checksum) {
      throw new Error(`The migration ${name} has changed since ${file} was made.`);
    }
    return migration;
  });
}

/** Lets tables be filled in any order, with no superuser. Every foreign key is checked at the end. */
async function withoutChecks<T>(client: Client, load: () => Promise<T>): Promise<T> {
  const { rows: changes } = await client.query<{ lift: string; restore: string }>(`
    SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS lift,
      format('ALTER TABLE %s ADD CONSTRAINT %I %s',
        conrelid::regclass, conname, pg_get_constraintdef(pg_constraint.oid)) AS restore
    FROM pg_constraint JOIN pg_namespace ON pg_namespace.oid = connamespace
    WHERE contype = 'f' AND nspname = current_schema()
    UNION ALL
    SELECT format('ALTER TABLE %I DISABLE TRIGGER USER', tablename),
      format('ALTER TABLE %I ENABLE TRIGGER USER', tablename)
    FROM pg_tables WHERE schemaname = current_schema() AND tableowner = current_user`);
  for (const change of changes) await client.query(change.lift);
  const result = await load();
  for (const change of changes) await client.query(change.restore);
  return result;
}

async function loadTables(
  client: Client,
  reader: SectionReader,
  manifest: Manifest,
): Promise<Restored> {
  const created = (await listTables(client)).map(({ name }) => name);
  // Migrations may have written rows, which the backup has too.
  await client.query(`TRUNCATE ${quoted(created)}`);
  const restored: Restored = { rows: 0, skipped: [] };
  for (const table of manifest.tables) {
    if (!created.includes(table.name)) {
      restored.skipped.push(table.name);
      await reader.skip();
      continue;
    }
    const copy = client.query(copyFrom(`COPY ${withColumns(table)} FROM STDIN`));
    await pipeline(reader.section(), copy);
    restored.rows += copy.rowCount;
  }
  // Without statistics, the first queries after a restore would be planned blind.
  await client.query(`ANALYZE ${quoted(created)}`);
  return restored;
}
