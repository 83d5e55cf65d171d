import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, inject, test } from "vitest";
import { db } from "@/lib/db/client";
import { enqueue, enqueueAll } from "@/lib/jobs/enqueue";
import { openQueue } from "@/lib/jobs/runner";
import { createDatabase, query, useDatabase } from "../../support/database";

const database = useDatabase();
const jobsNamed = (name: string) =>
  query(database.url, "SELECT *, start_after > now() AS waits FROM pgboss.job WHERE name = $1", [
    name,
  ]);

test("a job is stored with its transaction, runs once, and leaves no row", async () => {
  const seen: unknown[] = [];
  const queue = await openQueue(database.url, { note: async (data) => void seen.push(data) });
  const undone = db().$transaction(async (tx) => {
    await enqueue(tx, "note" as never, { n: 0 } as never);
    throw new Error("undone");
  });
  await expect(undone).rejects.toThrow("undone");
  await db().$transaction((tx) => enqueueAll(tx, "note" as never, [{ n: 1 }, { n: 2 }] as never));

  expect(await queue.drain()).toEqual([]);
  await queue.close();
  expect(seen).toHaveLength(2);
  expect(seen).toEqual(expect.arrayContaining([{ n: 1 }, { n: 2 }]));
  expect(await jobsNamed("note")).toEqual([]);
});

test("a job that throws waits, and is then tried again", async () => {
  let tries = 0;
  const queue = await openQueue(database.url, {
    flaky: async () => {
      if (++tries === 1) throw new Error("not yet");
    },
  });
  await enqueue(db(), "flaky" as never, {} as never);
  expect(await queue.drain()).toEqual([new Error("not yet")]);
  expect(await jobsNamed("flaky")).toMatchObject([{ state: "retry", waits: true }]);

  await query(database.url, "UPDATE pgboss.job SET start_after = now()");
  expect(await queue.drain()).toEqual([]);
  await queue.close();
  expect(tries).toBe(2);
});

test("closing tells the job in hand, and waits for it", async () => {
  const steps: string[] = [];
  const queue = await openQueue(database.url, {
    slow: async (_data, stopping) => {
      steps.push("began");
      while (!stopping.aborted) await sleep(10);
      steps.push("ended");
    },
  });
  await enqueue(db(), "slow" as never, {} as never);
  queue.work();
  await expect.poll(() => steps, { timeout: 20_000 }).toEqual(["began"]);
  await queue.close();
  expect(steps).toEqual(["began", "ended"]);
  expect(await jobsNamed("slow")).toEqual([]);
});

test("the owner of a database needs no other privilege", async () => {
  const role = `owner_${randomUUID().slice(0, 8)}`;
  await query(inject("clusterUrl"), `CREATE ROLE ${role}`);
  const url = new URL(await createDatabase(`OWNER ${role}`));
  url.searchParams.set("options", `-c role=${role}`);
  await (await openQueue(url.href, { note: async () => {} })).close();
  const owners = "SELECT DISTINCT tableowner FROM pg_tables WHERE schemaname = 'pgboss'";
  expect(await query(url.href, owners)).toEqual([{ tableowner: role }]);
});

test("replicas that start together on a new database all open the queue", async () => {
  const url = await createDatabase();
  const handlers = { note: async () => {} };
  const queues = await Promise.all([1, 2, 3, 4].map(() => openQueue(url, handlers)));
  await Promise.all(queues.map((queue) => queue.close()));
  expect(await query(url, "SELECT name FROM pgboss.queue")).toEqual([{ name: "note" }]);
});
