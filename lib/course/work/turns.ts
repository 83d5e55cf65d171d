// Writes to one member's work take turns. Each rewrites the member's row, which both locks it and
// gives it a new version (PostgreSQL's xmin). Staff hold that lock for a transaction. A student's
// own write holds it for one statement, which does nothing if the version is not the one it read.
import { Prisma, type Transaction } from "@/lib/db/client";

/** Holds until the transaction ends. Locks are taken in the order of the ids, to avoid deadlock. */
export async function lockWork(tx: Transaction, ...memberIds: string[]): Promise<void> {
  await tx.$executeRaw`
    UPDATE "Member" SET role = role WHERE id IN (
      SELECT id FROM "Member" WHERE id = ANY(${memberIds}::uuid[]) ORDER BY id FOR NO KEY UPDATE)`;
}

/** For a WITH clause. It gives one row if nobody has written since `workVersion`, or else none. */
export function takeTurn(memberId: string, workVersion: string): Prisma.Sql {
  return Prisma.sql`
    UPDATE "Member" SET role = role
    WHERE id = ${memberId}::uuid AND xmin::text = ${workVersion} RETURNING id`;
}

/** In place of `takeTurn`, for a caller who holds the lock. */
export const TURN_HELD = Prisma.sql`SELECT 1`;
