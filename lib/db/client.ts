import { PrismaPg } from "@prisma/adapter-pg";
import type { ClientBase } from "pg";
import { type Prisma, PrismaClient } from "./generated/client";
import { doubtDatabase } from "./outage";

export * from "./generated/client";
export type Transaction = Prisma.TransactionClient;

// Next bundles this module more than once, and the copies must share one pool.
const shared: typeof globalThis & { hookworkDb?: PrismaClient } = globalThis;

/** The process's client for DATABASE_URL. It connects at its first query. */
export function db(): PrismaClient {
  shared.hookworkDb ??= createClient();
  return shared.hookworkDb;
}

/** Closes the connections. The next `db()` reads DATABASE_URL afresh. */
export async function closeDb(): Promise<void> {
  const client = shared.hookworkDb;
  shared.hookworkDb = undefined;
  await client?.$disconnect();
}

function createClient(): PrismaClient {
  const connectionString = process.env.DATABASE_URL;
  if (!connectionString) throw new Error("DATABASE_URL is not set: run `hookwork start`.");
  const pool = {
    connectionString,
    application_name: "hookwork",
    max: 10,
    connectionTimeoutMillis: 15_000,
    idleTimeoutMillis: 300_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    onConnect: switchToUtc,
  };
  const adapter = new PrismaPg(pool, { onPoolError: doubtDatabase });
  return new PrismaClient({ adapter, transactionOptions: { maxWait: 15_000, timeout: 30_000 } });
}

// The adapter writes and reads times as ISO text with no offset, whatever the server's settings.
// SET is used because poolers such as PgBouncer track it, and may refuse start-up options.
async function switchToUtc(client: ClientBase): Promise<void> {
  await client.query("SET TimeZone = 'UTC'; SET DateStyle = 'ISO'");
}
