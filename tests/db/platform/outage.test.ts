import { expect, test } from "vitest";
import { closeDb, db, Prisma } from "@/lib/db/client";
import { query } from "@/lib/db/direct";
import { isOutage } from "@/lib/db/outage";
import { probePort } from "@/lib/system/ports";
import { useDatabase } from "../../support/database";

const database = useDatabase();
const CUT = "SELECT pg_terminate_backend(pg_backend_pid())";

const errorOf = (work: Promise<unknown>) =>
  work.then(
    () => expect.unreachable(),
    (error) => error,
  );

const CALLS = {
  "a query": () => db().user.count(),
  "raw SQL": () => db().$queryRaw`SELECT 1`,
  "a direct statement": () => query(Prisma.sql`SELECT 1`),
  "a transaction": () => db().$transaction((tx) => tx.user.count()),
};

test.each(Object.entries(CALLS))("%s with no server to reach is an outage", async (_, call) => {
  await closeDb();
  process.env.DATABASE_URL = `postgresql://nobody@127.0.0.1:${await probePort("127.0.0.1")}/none`;
  const error = await errorOf(call());
  await closeDb();
  process.env.DATABASE_URL = database.url;
  expect(isOutage(error)).toBe(true);
});

test("so is a connection cut in a query, before the next one, or before the commit", async () => {
  const cutQuietly = (tx) => tx.$executeRawUnsafe(CUT).catch(() => {});
  const cuts = [
    () => db().$executeRawUnsafe(CUT),
    () => query(Prisma.raw(CUT)),
    () => db().$transaction((tx) => cutQuietly(tx).then(() => tx.user.count())),
    () => db().$transaction(cutQuietly),
  ];
  for (const cut of cuts) expect(isOutage(await errorOf(cut()))).toBe(true);
});

test("a fault in the query, or another server's refusal, is not", async () => {
  expect(isOutage(await errorOf(db().$queryRaw`SELECT 1/0`))).toBe(false);
  expect(isOutage(await errorOf(query(Prisma.sql`SELECT 1/0`)))).toBe(false);
  expect(isOutage(await errorOf(db().user.findFirstOrThrow()))).toBe(false);
  const port = await probePort("127.0.0.1");
  expect(isOutage(await errorOf(fetch(`http://127.0.0.1:${port}`)))).toBe(false);
});
