import { db, Prisma, type Course, type Transaction } from "@/lib/db/client";
import { enqueue } from "@/lib/jobs/enqueue";

/** Scores that may have changed. What is left out means all of them. */
export interface ScoreChange {
  courseId: string;
  assignmentId?: string;
  memberIds?: string[];
}

/** Call it in the transaction of the change. For a course with no LMS it makes no query. */
export async function noteScoreChange(
  tx: Transaction,
  course: Pick<Course, "id" | "platformId">,
  scope: Omit<ScoreChange, "courseId"> = {},
): Promise<void> {
  if (course.platformId) await enqueue(tx, "recheck-scores", { ...scope, courseId: course.id });
}

export async function recheckScores(change: ScoreChange): Promise<void> {
  const { courseId, assignmentId = null, memberIds = null } = change;
  await db().$executeRaw(
    markCellsDue(Prisma.sql`
      col."contextId" IN (SELECT id FROM "LtiContext" WHERE "courseId" = ${courseId}::uuid)
      AND (${assignmentId}::uuid IS NULL OR col."assignmentId" = ${assignmentId}::uuid)
      AND (${memberIds}::uuid[] IS NULL OR link."memberId" = ANY(${memberIds}::uuid[]))`),
  );
}

/** For a submission's own statement, since a job for each is more than a deadline can bear. */
export function recheckOneScore(
  assignmentId: string,
  memberId: string,
  onlyIf: Prisma.Sql,
): Prisma.Sql {
  return markCellsDue(Prisma.sql`
    col."assignmentId" = ${assignmentId}::uuid AND link."memberId" = ${memberId}::uuid
    AND ${onlyIf}`);
}

/**
 * Has the sender look at these cells of the LMS's gradebook. A cell is one row, however often it
 * changes, so a backlog never holds an old score. One that is backing off keeps its time.
 */
function markCellsDue(where: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`
    INSERT INTO "LtiScore" AS cell ("columnId", "memberId", state, "dueAt")
    SELECT col.id, link."memberId", 'held', ${new Date()}::timestamptz
    FROM "LtiColumn" col JOIN "LtiMember" link USING ("contextId")
    WHERE ${where}
    ORDER BY 1, 2
    ON CONFLICT ("columnId", "memberId") DO UPDATE
    SET revision = cell.revision + 1,
        "dueAt" = coalesce(CASE WHEN cell.state = 'waiting' THEN cell."dueAt" END, excluded."dueAt")`;
}
