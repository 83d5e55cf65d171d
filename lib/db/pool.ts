import pg from "pg";
import { doubtDatabase } from "./outage";

/** A connection that knows whether what it prepares will still be there at its next statement. */
export type Connection = pg.PoolClient & { keepsStatements?: boolean };

/** The connections that Prisma and the direct statements share. */
export function createPool(): pg.Pool {
  const connectionString = process.env.DATABASE_URL;
  if (!connectionString) throw new Error("DATABASE_URL is not set: run `hookwork start`.");
  const pool = new pg.Pool({
    connectionString,
    application_name: "hookwork",
    max: 10,
    connectionTimeoutMillis: 15_000,
    idleTimeoutMillis: 300_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    onConnect: setUp,
  });
  return pool.on("error", doubtDatabase);
}

async function setUp(client: pg.ClientBase & { processID?: number }): Promise<void> {
  // A lost connection also fails the query in hand, which is where it is reported.
  client.on("error", () => {});
  // Prisma writes and reads times as ISO text with no offset, whatever the server's settings.
  // SET is used because poolers such as PgBouncer track it, and may refuse start-up options.
  await client.query("SET TimeZone = 'UTC'; SET DateStyle = 'ISO'");
  // A pooler greets its clients with a made-up process id, and moves them between connections.
  const { rows } = await client.query<{ pid: number }>("SELECT pg_backend_pid() AS pid");
  Object.assign(client, { keepsStatements: rows[0]?.pid === client.processID });
}
