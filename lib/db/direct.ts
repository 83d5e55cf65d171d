// The few statements that every student's request runs go straight to the driver, and are prepared
// once for each connection. Through Prisma, each would cost more than marking the answers does.
import { createHash } from "node:crypto";
import type { QueryArrayResult } from "pg";
import { connections, db, type Prisma, type Transaction } from "./client";
import { DirectQueryError } from "./outage";
import type { Connection } from "./pool";

type Row = Record<string, unknown>;

const names = new Map<string, string>();

/** The statement's text must not depend on its values. In a transaction it goes through Prisma. */
export async function query<T>(sql: Prisma.Sql, tx: Transaction = db()): Promise<T[]> {
  if (tx !== db()) return tx.$queryRaw<T[]>(sql);
  return (await send(sql)).rows as T[];
}

/**
 * For `SELECT a.*, b.*` and the like. Each row is a list with one object for each table, or null
 * where an outer join found nothing. Computed columns that stand together make one object too.
 */
export async function queryJoined<T extends (object | null)[]>(sql: Prisma.Sql): Promise<T[]> {
  const { fields, rows } = await send(sql, "array");
  return rows.map((values) => {
    const parts: (Row | null)[] = [];
    fields.forEach(({ name, tableID }, index) => {
      if (tableID !== fields[index - 1]?.tableID) parts.push(values[index] === null ? null : {});
      const part = parts.at(-1);
      if (part) part[name] = values[index];
    });
    return parts as T;
  });
}

async function send({ text, values }: Prisma.Sql, rowMode?: "array"): Promise<QueryArrayResult> {
  let connection: Connection | undefined;
  try {
    connection = await connections().connect();
    const name = connection.keepsStatements ? nameOf(text) : undefined;
    const statement = { name, text, values, rowMode };
    const result = await connection.query(statement);
    connection.release();
    return result;
  } catch (cause) {
    // It may be broken, so it is closed.
    connection?.release(true);
    throw new DirectQueryError(cause as Error);
  }
}

function nameOf(text: string): string {
  const name = names.get(text) ?? createHash("sha256").update(text).digest("base64url");
  names.set(text, name);
  return name;
}
