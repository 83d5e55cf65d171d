import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, inject } from "vitest";
import { closeDb } from "@/lib/db/client";
import { withConnection } from "@/lib/db/connect";
import { migrate } from "@/lib/db/migrate";
import { openQueue } from "@/lib/jobs/runner";

/** Runs SQL on a connection of its own, and returns the rows. */
export function query(url: string, sql: string, values: unknown[] = []) {
  return withConnection(url, async (client) => (await client.query(sql, values)).rows);
}

/** Makes an empty database on the run's cluster, and returns its URL. */
export async function createDatabase(options = "") {
  const url = new URL(inject("clusterUrl"));
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await query(url.href, `CREATE DATABASE ${name} ${options}`);
  url.pathname = name;
  return url.href;
}

/** Gives the calling file a fresh, migrated database, and points `db()` at it. */
export function useDatabase() {
  const database = { url: "" };
  beforeAll(async () => {
    database.url = await createDatabase();
    await migrate(database.url);
    await (await openQueue(database.url)).close();
    await closeDb();
    process.env.DATABASE_URL = database.url;
  });
  afterAll(() => closeDb());
  return database;
}
