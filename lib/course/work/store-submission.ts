import { randomUUID } from "node:crypto";
import { Prisma, type Answer, type Transaction } from "@/lib/db/client";
import { query } from "@/lib/db/direct";
import { storable } from "@/lib/service/input";
import { recheckOneScore } from "../lms/score-changes";
import type { TypedWork } from "./sheet";
import { writeDraft } from "./write-draft";

export type NewAnswer = Omit<Answer, "submissionId">;

/**
 * In one statement, takes the typed parts out of the draft, stores the answers if there are any,
 * and queues the score for the course's LMS. Says whether it had its turn.
 */
export async function storeSubmission(
  tx: Transaction,
  { access, round, draftLeft, turn }: TypedWork,
  answers: NewAnswer[],
): Promise<boolean> {
  const [id, variantId] = [randomUUID(), round.variant.id];
  const rows = answers.map((answer) => ({ ...answer, submissionId: id }));
  const hasTurn = Prisma.sql`EXISTS (SELECT FROM turn)`;
  const passback =
    access.course.platformId && answers.length > 0 && !round.variant.isTrial
      ? recheckOneScore(access.assignment.id, access.member.id, hasTurn)
      : Prisma.sql`SELECT 1`;
  const sql = Prisma.sql`
    WITH turn AS (${turn}),
    draft AS (${writeDraft(variantId, draftLeft, access.now)}),
    submission AS (
      INSERT INTO "Submission" (id, "variantId", number, "submittedAt", revision)
      SELECT ${id}::uuid, ${variantId}::uuid, ${round.submissions.length + 1}::int,
        ${access.now}::timestamptz, ${access.assigned.revision}::int
      FROM turn WHERE ${answers.length > 0}::boolean),
    passback AS (${passback}),
    answer AS (
      INSERT INTO "Answer"
      SELECT a.* FROM turn, json_populate_recordset(NULL::"Answer", ${toJson(rows)}::json) a)
    SELECT 1 FROM turn`;
  return (await query(sql, tx)).length > 0;
}

// A message may quote part of a text, cut inside a surrogate pair, which PostgreSQL's JSON refuses.
function toJson(rows: Answer[]): string {
  return JSON.stringify(rows, (_, value) => (typeof value === "string" ? storable(value) : value));
}
