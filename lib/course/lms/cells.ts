import { db, type LtiScore, type Prisma } from "@/lib/db/client";

// The cells of an LMS's gradebook are the queue of scores to send. Several processes may work on
// it at once: each leases the cells that it takes, and a lease outlasts any one round of sending.

const BATCH_SIZE = 200;
const LEASE_MS = 120_000;

const WHOLE_COLUMN = { assignment: { include: { course: true } } } as const;

export type Column = Prisma.LtiColumnGetPayload<{ include: typeof WHOLE_COLUMN }>;

/** Due cells of one column, those that have failed least first. */
export async function leaseCells(
  platformId: string,
  { maySend, now }: { maySend: boolean; now: Date },
): Promise<{ column: Column; cells: LtiScore[] } | null> {
  const due: Prisma.LtiScoreWhereInput = {
    dueAt: { lte: now },
    OR: [{ leasedUntil: null }, { leasedUntil: { lte: now } }],
    ...(!maySend && { state: { not: "waiting" } }),
  };
  const first = await db().ltiScore.findFirst({
    where: { ...due, column: { context: { platformId } } },
    select: { column: { include: WHOLE_COLUMN } },
    orderBy: [{ failures: "asc" }, { dueAt: "asc" }],
  });
  if (!first) return null;

  const { column } = first;
  const cells = await db().$queryRaw<LtiScore[]>`
    WITH chosen AS (
      SELECT "columnId", "memberId" FROM "LtiScore"
      WHERE "columnId" = ${column.id}::uuid AND "dueAt" <= ${now}
        AND ("leasedUntil" IS NULL OR "leasedUntil" <= ${now})
        AND (${maySend} OR state <> 'waiting')
      ORDER BY failures, "dueAt"
      LIMIT ${BATCH_SIZE}
      FOR UPDATE SKIP LOCKED
    )
    UPDATE "LtiScore" cell SET "leasedUntil" = ${new Date(now.getTime() + LEASE_MS)}
    FROM chosen
    WHERE (cell."columnId", cell."memberId") = (chosen."columnId", chosen."memberId")
    RETURNING cell.*`;
  return cells.length > 0 ? { column, cells: cells.sort((a, b) => a.failures - b.failures) } : null;
}

/** A cell whose score has changed since it was leased stays due. */
export async function storeCells(cells: LtiScore[]): Promise<void> {
  if (cells.length === 0) return;
  // Locked in the order that `recheckScores` takes, so that the two cannot deadlock.
  await db().$executeRaw`
    WITH locked AS (
      SELECT given.*
      FROM jsonb_populate_recordset(NULL::"LtiScore", ${JSON.stringify(cells)}::jsonb) given
      JOIN "LtiScore" cell USING ("columnId", "memberId")
      ORDER BY "columnId", "memberId"
      FOR UPDATE OF cell
    )
    UPDATE "LtiScore" cell
    SET state = locked.state, failures = locked.failures, reason = locked.reason,
        offered = locked.offered, "offeredAt" = locked."offeredAt",
        "leasedUntil" = locked."leasedUntil",
        "dueAt" = CASE WHEN cell.revision = locked.revision THEN locked."dueAt" ELSE cell."dueAt" END
    FROM locked
    WHERE (cell."columnId", cell."memberId") = (locked."columnId", locked."memberId")`;
}
