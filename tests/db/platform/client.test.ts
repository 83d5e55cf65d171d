import { expect, test } from "vitest";
import { closeDb, db } from "@/lib/db/client";
import { query, useDatabase } from "../../support/database";
import { eventually } from "../../support/processes";

const database = useDatabase();

test("times are read and written exactly, whatever the server's zone and date style", async () => {
  const name = new URL(database.url).pathname.slice(1);
  await query(database.url, `ALTER DATABASE ${name} SET TimeZone = 'Asia/Kathmandu'`);
  await query(database.url, `ALTER DATABASE ${name} SET DateStyle = 'German'`);
  await closeDb();

  const noon = new Date("2026-03-04T12:00:00Z");
  const rows = await db().$queryRaw`
    SELECT extract(epoch FROM ${noon}::timestamptz)::int AS written,
           to_timestamp(1772625600) AS read`;
  expect(rows).toEqual([{ written: 1772625600, read: noon }]);
});

test("the client outlives its idle connections being cut", async () => {
  const ours = "FROM pg_stat_activity WHERE datname = current_database() AND application_name = $1";
  await db().$queryRaw`SELECT 1`;
  const cut = await query(database.url, `SELECT pg_terminate_backend(pid) ${ours}`, ["hookwork"]);
  expect(cut).not.toEqual([]);
  await eventually(async () => {
    expect(await query(database.url, `SELECT pid ${ours}`, ["hookwork"])).toEqual([]);
  });
  expect(await db().$queryRaw`SELECT 1 AS one`).toEqual([{ one: 1 }]);
});
