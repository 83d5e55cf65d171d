import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Client } from "pg";
import { packageRoot } from "@/lib/paths";
import { withConnection } from "./connect";

export const OLDEST_POSTGRES = 15;
// Any number will do, so long as every Hookwork uses the same.
const MIGRATION_LOCK = 4_665_967;

export interface Migration {
  name: string;
  sql: string;
}

interface Applied {
  name: string;
  checksum: string;
}

export interface ServerFacts {
  major: number;
  encoding: string;
}

export function readMigrations(): Migration[] {
  const folder = path.join(packageRoot(), "prisma", "migrations");
  return readdirSync(folder)
    .filter((name) => /^\d{4}_/.test(name))
    .sort()
    .map((name) => ({ name, sql: readFileSync(path.join(folder, name, "migration.sql"), "utf8") }));
}

/** Applies the migrations that the database lacks, each all or nothing, and returns their names. */
export function migrate(
  url: string,
  migrations: Migration[] = readMigrations(),
): Promise<string[]> {
  return withConnection(url, async (client) => {
    const names: string[] = [];
    for (;;) {
      // An error leaves the transaction open, and closing the connection rolls it back.
      await beginMigrating(client);
      const name = await applyNext(client, migrations);
      await client.query("COMMIT");
      if (!name) return names;
      names.push(name);
    }
  });
}

/** Opens a transaction during which no other Hookwork changes the tables. */
export async function beginMigrating(client: Client): Promise<void> {
  const { rows } = await client.query<ServerFacts>(`
    SELECT current_setting('server_version_num')::int / 10000 AS major,
           current_setting('server_encoding') AS encoding`);
  rows.forEach(checkServer);
  // The lock is a transaction's, not a session's, so that it holds through a pooler.
  await client.query("BEGIN ISOLATION LEVEL READ COMMITTED");
  await client.query("SELECT pg_advisory_xact_lock($1)", [MIGRATION_LOCK]);
}

/** Applies the first migration that the database lacks, if any, and returns its name. */
export async function applyNext(client: Client, migrations: Migration[]): Promise<string | null> {
  const next = nextMigration(migrations, await readApplied(client));
  if (next) await apply(client, next);
  return next?.name ?? null;
}

export function checkServer({ major, encoding }: ServerFacts): void {
  if (major < OLDEST_POSTGRES) {
    throw new Error(`Hookwork needs PostgreSQL ${OLDEST_POSTGRES} or later, and this is ${major}.`);
  }
  if (encoding !== "UTF8") {
    throw new Error(`The database's encoding is ${encoding}. Create it with ENCODING 'UTF8'.`);
  }
}

async function readApplied(client: Client): Promise<Applied[]> {
  await client.query(`
    CREATE TABLE IF NOT EXISTS hookwork_migrations (
      name text PRIMARY KEY,
      checksum text NOT NULL,
      applied_at timestamptz NOT NULL DEFAULT now()
    )`);
  return (await client.query<Applied>("SELECT name, checksum FROM hookwork_migrations")).rows;
}

function nextMigration(migrations: Migration[], applied: Applied[]): Migration | undefined {
  for (const { name, checksum } of applied) {
    const migration = migrations.find((known) => known.name === name);
    if (!migration) {
      throw new Error(
        `The database is newer than this Hookwork: it has the migration ${name}. Upgrade Hookwork.`,
      );
    }
    if (checksumOf(migration) !== checksum) {
      throw new Error(`The migration ${name} has changed since it was applied to this database.`);
    }
  }
  return migrations.find(({ name }) => !applied.some((done) => done.name === name));
}

async function apply(client: Client, migration: Migration): Promise<void> {
  await client.query(migration.sql).catch((error: Error) => {
    throw new Error(`The migration ${migration.name} failed and was undone: ${error.message}`);
  });
  await client.query("INSERT INTO hookwork_migrations (name, checksum) VALUES ($1, $2)", [
    migration.name,
    checksumOf(migration),
  ]);
}

// Git may check the same file out with either line ending.
export function checksumOf({ sql }: Migration): string {
  return createHash("sha256").update(sql.replaceAll("\r\n", "\n")).digest("hex");
}
