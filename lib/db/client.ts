import { PrismaPg } from "@prisma/adapter-pg";
import type { Pool } from "pg";
import { type Prisma, PrismaClient } from "./generated/client";
import { createPool } from "./pool";

export * from "./generated/client";
export type Transaction = Prisma.TransactionClient;

interface Database {
  pool: Pool;
  prisma: PrismaClient;
}

// Next bundles this module more than once, and the copies must share one pool.
const shared: typeof globalThis & { hookworkDb?: Database } = globalThis;

/** The process's client for DATABASE_URL. It connects at its first query. */
export function db(): PrismaClient {
  return (shared.hookworkDb ??= open()).prisma;
}

export function connections(): Pool {
  return (shared.hookworkDb ??= open()).pool;
}

/** Closes the connections. The next `db()` reads DATABASE_URL afresh. */
export async function closeDb(): Promise<void> {
  const database = shared.hookworkDb;
  shared.hookworkDb = undefined;
  await database?.prisma.$disconnect();
  await database?.pool.end();
}

function open(): Database {
  const pool = createPool();
  const transactionOptions = { maxWait: 15_000, timeout: 30_000 };
  return { pool, prisma: new PrismaClient({ adapter: new PrismaPg(pool), transactionOptions }) };
}
