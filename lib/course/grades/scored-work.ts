import { db, type Answer } from "@/lib/db/client";
import { inBatches } from "@/lib/service/batches";
import { takeTurns } from "@/lib/service/turns";
import type { ScoredOverride } from "../rules/score";

// Members times problems. One query of this size brings a few megabytes.
const BATCH_SIZE = 10_000;

export interface DatedAnswer extends Pick<Answer, "part" | "verdict" | "usedAttempt"> {
  round: number;
  submittedAt: Date;
}

/** All that one member's score on one problem depends on, oldest first. */
export interface ScoredWork {
  answers: DatedAnswer[];
  overrides: ScoredOverride[];
}

/** JSON as text, which costs far less to fetch than rows, and can be read a member at a time. */
interface PackedWork {
  memberId: string;
  submissions: string | null;
  overrides: string | null;
}

type PackedAnswer = [part: string, verdict: Answer["verdict"], usedAttempt: boolean];
type PackedSubmission = [problemId: string, round: number, time: number, PackedAnswer[] | null];
type PackedOverride = [problemId: string, ScoredOverride];

/**
 * Each member's work, by problem, with other requests let in between one member and the next.
 * Leaves out trials, and problems with neither an answer nor an override.
 */
export async function* scoredWorkOf<T extends { id: string }>(
  problemIds: string[],
  members: T[],
): AsyncGenerator<[T, Map<string, ScoredWork>]> {
  if (problemIds.length === 0) return;
  const pause = takeTurns();
  for await (const batch of inBatches(members, Math.ceil(BATCH_SIZE / problemIds.length))) {
    const memberIds = batch.map(({ id }) => id);
    const rows = await packedWorkOf(problemIds, memberIds);
    const byMember = new Map(rows.map((row) => [row.memberId, row]));
    for (const member of batch) {
      await pause();
      const row = byMember.get(member.id);
      if (row) yield [member, unpack(row)];
    }
  }
}

function unpack(row: PackedWork): Map<string, ScoredWork> {
  const byProblem = new Map<string, ScoredWork>();
  function workOn(problemId: string): ScoredWork {
    const work = byProblem.get(problemId) ?? { answers: [], overrides: [] };
    byProblem.set(problemId, work);
    return work;
  }

  const submissions: PackedSubmission[] = JSON.parse(row.submissions ?? "[]");
  for (const [problemId, round, time, answers] of submissions) {
    const submittedAt = new Date(time);
    for (const [part, verdict, usedAttempt] of answers ?? []) {
      workOn(problemId).answers.push({ part, verdict, usedAttempt, round, submittedAt });
    }
  }
  const overrides: PackedOverride[] = JSON.parse(row.overrides ?? "[]");
  for (const [problemId, override] of overrides) workOn(problemId).overrides.push(override);
  return byProblem;
}

function packedWorkOf(problemIds: string[], memberIds: string[]): Promise<PackedWork[]> {
  return db().$queryRaw`
    SELECT m.id AS "memberId", (
      SELECT json_agg(json_build_array(
        v."problemId", v.round, (date_part('epoch', s."submittedAt") * 1000)::bigint, (
          SELECT json_agg(json_build_array(a.part, a.verdict, a."usedAttempt"))
          FROM "Answer" a
          WHERE a."submissionId" = s.id
        )
      ) ORDER BY v.round, s.number)::text
      FROM "Variant" v
      JOIN "Submission" s ON s."variantId" = v.id
      WHERE v."memberId" = m.id AND v."problemId" = ANY(${problemIds}::uuid[]) AND NOT v."isTrial"
    ) AS submissions, overrides.json AS overrides
    FROM unnest(${memberIds}::uuid[]) AS m (id)
    LEFT JOIN (
      SELECT o."memberId", json_agg(json_build_array(
        o."problemId", json_build_object('part', o.part, 'credit', o.credit, 'isFloor', o."isFloor")
      ) ORDER BY o.id)::text AS json
      FROM "Override" o
      WHERE o."problemId" = ANY(${problemIds}::uuid[]) AND o."memberId" = ANY(${memberIds}::uuid[])
      GROUP BY o."memberId"
    ) overrides ON overrides."memberId" = m.id`;
}
