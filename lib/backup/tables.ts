import pg from "pg";
import type { Table } from "./manifest";

/** The tables as the database itself lists them, so that a new one needs no change here. */
export async function listTables(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    SELECT relname AS name, array_agg(attname::text ORDER BY attnum) AS columns
    FROM pg_class
    JOIN pg_namespace ON pg_namespace.oid = relnamespace AND nspname = current_schema()
    JOIN pg_attribute ON attrelid = pg_class.oid
    WHERE relkind = 'r' AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
      AND NOT EXISTS (SELECT FROM pg_depend WHERE objid = pg_class.oid AND deptype = 'e')
    GROUP BY relname ORDER BY relname`);
  return rows;
}

export function quoted(names: string[]): string {
  return names.map(pg.escapeIdentifier).join(", ");
}

export function withColumns({ name, columns }: Table): string {
  return `${quoted([name])} (${quoted(columns)})`;
}

/** Has values written and read the same way on every server, however long that takes. */
export async function prepareForCopy(client: pg.Client): Promise<void> {
  await client.query(`
    SET LOCAL TimeZone = 'UTC';
    SET LOCAL DateStyle = 'ISO';
    SET LOCAL IntervalStyle = 'postgres';
    SET LOCAL extra_float_digits = 3;
    SET LOCAL statement_timeout = 0;
    SET LOCAL idle_in_transaction_session_timeout = 0`);
}
