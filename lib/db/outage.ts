import { withConnection } from "./connect";

// Prisma: unreachable, timed out, closed, no transaction in time, too many connections.
const PRISMA_CODE = /^P(1001|1002|1008|1017|2024|2028|2037)$/;
// PostgreSQL: connection faults, resources run out, closed to connections, stopping or starting.
const SQL_STATE = /^(08...|53...|55000|57P0.)$/;
const SOCKET_CODE =
  /^(ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENETUNREACH|EAI_AGAIN)$/;
const ADAPTER_KIND = /^(DatabaseNotReachable|ConnectionClosed|SocketTimeout)$/;
// The driver gives these no code.
const DRIVER_MESSAGE = /^Connection terminated|^timeout exceeded when|is not queryable$/;

interface Fault {
  name?: unknown;
  code?: unknown;
  originalCode?: unknown;
  kind?: unknown;
  message?: unknown;
  cause?: unknown;
  meta?: { driverAdapterError?: unknown };
}

/** A statement that did not go through Prisma failed. */
export class DirectQueryError extends Error {
  override name = "DirectQueryError";
  readonly code: unknown;

  constructor(cause: Error & Fault) {
    super(cause.message, { cause });
    this.code = cause.code;
  }
}

/** Whether a query failed because the database was away or swamped, so that a retry may succeed. */
export function isOutage(error: unknown): boolean {
  if (typeof error !== "object" || error === null) return false;
  const { name, code, originalCode, kind, message, cause, meta }: Fault = error;
  // A socket's code counts only from a query: another server's refusal is no outage of ours.
  const isQuery = "clientVersion" in error || name === "DirectQueryError";
  return (
    PRISMA_CODE.test(String(code)) ||
    SQL_STATE.test(String(originalCode ?? code)) ||
    (isQuery && SOCKET_CODE.test(String(code))) ||
    ADAPTER_KIND.test(String(kind)) ||
    DRIVER_MESSAGE.test(String(message)) ||
    isOutage(meta?.driverAdapterError ?? cause)
  );
}

// Next bundles this module apart from the HTTP server, and the copies must agree.
const shared: typeof globalThis & { hookworkDbInDoubt?: boolean } = globalThis;
let probe: Promise<boolean> | undefined;

/** Has `isDatabaseAway` ask the database itself, until it answers again. */
export function doubtDatabase(): void {
  shared.hookworkDbInDoubt = true;
}

/** Costs nothing while all is well. Otherwise callers share one try at a new connection. */
export async function isDatabaseAway(): Promise<boolean> {
  const url = process.env.DATABASE_URL;
  if (!shared.hookworkDbInDoubt || !url) return false;
  probe ??= failsToAnswer(url).finally(() => (probe = undefined));
  return probe;
}

async function failsToAnswer(url: string): Promise<boolean> {
  try {
    await withConnection(url, (client) => client.query("SELECT 1"));
    shared.hookworkDbInDoubt = false;
    return false;
  } catch {
    return true;
  }
}
