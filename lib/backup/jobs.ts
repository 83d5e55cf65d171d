// Jobs are kept as pg-boss takes them, not as it stores them, so a later pg-boss can take them too.
import type { Client } from "pg";
import PgBoss from "pg-boss";

export async function hasQueue(client: Client): Promise<boolean> {
  const { rows } = await client.query("SELECT FROM pg_namespace WHERE nspname = 'pgboss'");
  return rows.length > 0;
}

/** Those that are waiting, and those in hand, which are safe to run again. */
export async function readJobs(client: Client): Promise<PgBoss.JobInsert[]> {
  if (!(await hasQueue(client))) return [];
  const { rows } = await client.query<PgBoss.JobInsert>(`
    SELECT id, name, data, priority, singleton_key AS "singletonKey",
      retry_limit AS "retryLimit", retry_delay AS "retryDelay", retry_backoff AS "retryBackoff",
      extract(epoch FROM expire_in)::int AS "expireInSeconds", start_after AS "startAfter"
    FROM pgboss.job WHERE state IN ('created', 'retry', 'active') ORDER BY created_on`);
  return rows;
}

/** Creates the queue and its jobs inside the caller's transaction. */
export async function writeJobs(client: Client, jobs: PgBoss.JobInsert[]): Promise<void> {
  await client.query(PgBoss.getConstructionPlans().replace(/^\s*BEGIN;|COMMIT;\s*$/g, ""));
  const executeSql: PgBoss.Db["executeSql"] = (sql, values) => client.query(sql, values);
  const boss = new PgBoss({ db: { executeSql } });
  for (const name of new Set(jobs.map((job) => job.name))) await boss.createQueue(name);
  // Left to itself, pg-boss would discard the jobs of an old backup as stale.
  const keepUntil = new Date(Date.now() + 30 * 24 * 3_600_000);
  if (jobs.length > 0) await boss.insert(jobs.map((job) => ({ ...job, keepUntil })));
}
