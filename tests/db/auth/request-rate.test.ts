import { expect, test, vi } from "vitest";
import { db } from "@/lib/db/client";
import { at, DURING, sampleUser } from "../../support/course";
import { useDatabase } from "../../support/database";

useDatabase();

/** A copy of the module with a memory of its own, as another replica has. */
async function replica() {
  vi.resetModules();
  const { countRequest } = await import("@/lib/auth/request-rate");
  return async (actor, requests: number) => {
    let taken = 0;
    for (let sent = 0; sent < requests; sent++) {
      await countRequest(actor).then(
        () => taken++,
        (error) => expect(error.message).toContain("too many requests"),
      );
    }
    return taken;
  };
}

test("replicas share one limit for each user, which starts again after a minute", async () => {
  const [first, second] = [await replica(), await replica()];
  const [runaway, classmate] = [await sampleUser(), await sampleUser()];
  expect(await first(runaway, 700)).toBe(700);
  // 1,200 in all, and the batch of 20 that shows the limit to be passed.
  expect(await second(runaway, 700)).toBe(520);
  expect(await first(runaway, 700)).toBe(20);
  expect(await first(classmate, 100)).toBe(100);
  expect(await second(at(runaway, DURING, 0.9), 1)).toBe(0);
  expect(await second(at(runaway, DURING, 1), 1200)).toBe(1200);
});

test("a student at an ordinary pace costs no query", async () => {
  const [send, student] = [await replica(), await sampleUser()];
  for (const minute of [0, 1, 2]) await send(at(student, DURING, minute), 19);
  expect(await db().throttle.count({ where: { key: { contains: student.id } } })).toBe(0);
});
