import type { Client } from "pg";

/** Every table's rows, as JSON text. */
export type Snapshot = Record<string, string>;

export async function snapshotsOf(client: Client) {
  const { rows } = await client.query(
    `SELECT tablename FROM pg_tables WHERE schemaname = 'public'`,
  );
  const tables: string[] = rows.map((row) => row.tablename);
  const columns = tables.map(
    (table) =>
      `(SELECT coalesce(json_agg(t ORDER BY t::text), '[]')::text FROM "${table}" t) AS "${table}"`,
  );
  // Turns off foreign keys and triggers on this connection, so tables can be refilled in any order.
  await client.query("SET session_replication_role = replica");

  async function take(): Promise<Snapshot> {
    return (await client.query({ name: "snapshot", text: `SELECT ${columns.join()}` })).rows[0];
  }

  async function changedSince(snapshot: Snapshot) {
    const current = await take();
    return tables.filter((table) => current[table] !== snapshot[table]);
  }

  async function restore(snapshot: Snapshot) {
    for (const table of await changedSince(snapshot)) {
      await client.query(`DELETE FROM "${table}"`);
      await client.query(
        `INSERT INTO "${table}" SELECT * FROM json_populate_recordset(NULL::"${table}", $1)`,
        [snapshot[table]],
      );
    }
  }

  return { take, changedSince, restore };
}
