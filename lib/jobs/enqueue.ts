import PgBoss from "pg-boss";
import type { Transaction } from "@/lib/db/client";
import type { JobData, JobName } from "./handlers";

// The waits double from 10 s, so the last try comes between 11 and 23 hours after the first.
const RETRIES = { retryLimit: 12, retryDelay: 10, retryBackoff: true };
// A job whose process was killed is tried again after this long.
const PRESUMED_LOST_SECONDS = 600;

/** The job is stored if the transaction commits, and not otherwise. */
export function enqueue<Name extends JobName>(
  tx: Transaction,
  name: Name,
  data: JobData<Name>,
): Promise<void> {
  return enqueueAll(tx, name, [data]);
}

/** One job for each item, in one statement. */
export async function enqueueAll<Name extends JobName>(
  tx: Transaction,
  name: Name,
  items: JobData<Name>[],
): Promise<void> {
  if (items.length === 0) return;
  async function executeSql(sql: string, values: unknown[]): Promise<{ rows: unknown[] }> {
    await tx.$executeRawUnsafe(sql, ...values.map((value) => value ?? null));
    return { rows: [] };
  }
  await new PgBoss({ db: { executeSql } }).insert(
    items.map((data) => ({ name, data, ...RETRIES, expireInSeconds: PRESUMED_LOST_SECONDS })),
  );
}
