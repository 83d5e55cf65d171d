import { db } from "@/lib/db/client";
import { TooManyRequestsError } from "@/lib/service/errors";
import type { Actor } from "./actor";

/** Several times what the fastest typist causes. */
const REQUESTS_PER_MINUTE = 1200;
// A process tells the database of a user's requests this many at a time, so most cost no query.
const BATCH = 20;
const MINUTE_MS = 60_000;

interface Tally {
  untold: number;
  refusedUntil: number;
}

const tallies = new Map<string, Tally>();
let forgetsAt = 0;

/**
 * Counts a request against its user's limit, which all processes share. It never counts by
 * address, which a whole class may have in common.
 */
export async function countRequest({ id, now }: Actor): Promise<void> {
  const tally = tallyOf(id, now);
  if (now.getTime() < tally.refusedUntil) throw new TooManyRequestsError();
  if (++tally.untold < BATCH) return;
  tally.untold = 0;
  const { count, resetsAt } = await addBatch(`requests ${id}`, now);
  if (count > REQUESTS_PER_MINUTE) tally.refusedUntil = resetsAt.getTime();
}

function tallyOf(userId: string, now: Date): Tally {
  if (now.getTime() >= forgetsAt) {
    tallies.clear();
    forgetsAt = now.getTime() + MINUTE_MS;
  }
  const tally = tallies.get(userId) ?? { untold: 0, refusedUntil: 0 };
  tallies.set(userId, tally);
  return tally;
}

async function addBatch(key: string, now: Date): Promise<{ count: number; resetsAt: Date }> {
  const [row] = await db().$queryRaw<[{ count: number; resetsAt: Date }]>`
    INSERT INTO "Throttle" AS t (key, count, "resetsAt")
    VALUES (${key}, ${BATCH}, ${new Date(now.getTime() + MINUTE_MS)})
    ON CONFLICT (key) DO UPDATE SET
      count = excluded.count + CASE WHEN t."resetsAt" > ${now} THEN t.count ELSE 0 END,
      "resetsAt" = CASE WHEN t."resetsAt" > ${now} THEN t."resetsAt" ELSE excluded."resetsAt" END
    RETURNING count, "resetsAt"`;
  return row;
}
