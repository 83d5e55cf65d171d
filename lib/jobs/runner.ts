import PgBoss from "pg-boss";
import { withConnection } from "@/lib/db/connect";
import { logger } from "@/lib/log";
import { repeat } from "@/lib/system/repeat";
import { type Handler, HANDLERS } from "./handlers";

const POLL_MS = 1000;
const UPKEEP_MS = 60_000;
const SET_UP_LOCK = 4_665_968;

export interface Queue {
  /** Runs the jobs that are due until none is left, and gives the errors of those that failed. */
  drain(): Promise<unknown[]>;
  /** From now on runs jobs as they come, each kind one at a time. */
  work(): void;
  /** Waits for the jobs in hand. */
  close(): Promise<void>;
}

/**
 * Connects, and creates what is missing of the `pgboss` schema. Nothing here keeps state in a
 * connection, so it works through a pooler.
 */
export async function openQueue(
  url: string,
  handlers: Record<string, Handler> = HANDLERS,
): Promise<Queue> {
  const boss = new PgBoss({
    connectionString: url,
    application_name: "hookwork jobs",
    max: 2,
    supervise: false,
    schedule: false,
  });
  boss.on("error", (err) => logger.warn({ err }, "The job queue lost a connection."));
  const kinds = Object.entries(handlers);
  // pg-boss's own lock does not stop two replicas from both trying to create its schema.
  await withConnection(url, async (client) => {
    await client.query(`BEGIN; SELECT pg_advisory_xact_lock(${SET_UP_LOCK})`);
    await boss.start();
    for (const [name] of kinds) await boss.createQueue(name);
    await client.query("COMMIT");
  });

  const stopping = new AbortController();
  const loops: ReturnType<typeof repeat>[] = [];

  // pg-boss's own workers take one batch each poll, and may stop before recording its outcome.
  async function drainKind(name: string, handler: Handler, report: Reporter): Promise<number> {
    let count = 0;
    for (; !stopping.signal.aborted; count++) {
      const [job] = await boss.fetch<never>(name);
      if (!job) break;
      try {
        await handler(job.data, stopping.signal);
        await boss.deleteJob(name, job.id);
      } catch (error) {
        report(error, name);
        await boss.fail(name, job.id, { message: String(error) });
      }
    }
    return count;
  }

  return {
    async drain(): Promise<unknown[]> {
      const errors: unknown[] = [];
      for (;;) {
        let count = 0;
        for (const kind of kinds) count += await drainKind(...kind, (error) => errors.push(error));
        if (count === 0) return errors;
      }
    },
    work(): void {
      loops.push(repeat(() => boss.maintain(), UPKEEP_MS));
      for (const kind of kinds) {
        loops.push(repeat(async () => void (await drainKind(...kind, logFailure)), POLL_MS));
      }
    },
    async close(): Promise<void> {
      stopping.abort();
      await Promise.all(loops.map((loop) => loop.stop()));
      await boss.stop({ graceful: false });
    },
  };
}

type Reporter = (error: unknown, name: string) => void;

function logFailure(error: unknown, name: string): void {
  logger.error({ err: error, job: name }, "A job failed.");
}
