import { db, type Answer } from "@/lib/db/client";
import type { ScoredOverride } from "../rules/score";

export interface DatedAnswer extends Pick<Answer, "part" | "verdict" | "usedAttempt"> {
  round: number;
  submittedAt: Date;
}

/** All that one member's score on one problem depends on, oldest first. */
export interface ScoredWork {
  answers: DatedAnswer[];
  overrides: ScoredOverride[];
}

interface RoundRow {
  problemId: string;
  memberId: string;
  round: number;
  /** JSON. One row for each round costs far less to read than one for each answer. */
  answers: string | null;
}

type PackedAnswer = [part: string, verdict: Answer["verdict"], usedAttempt: boolean, time: number];

/** By member, then by problem. Leaves out trials, and problems with neither an answer nor an override. */
export async function scoredWorkOf(
  problemIds: string[],
  memberIds: string[],
): Promise<Map<string, Map<string, ScoredWork>>> {
  const all = new Map<string, Map<string, ScoredWork>>();
  function workOf(problemId: string, memberId: string): ScoredWork {
    const own = all.get(memberId) ?? new Map<string, ScoredWork>();
    const work = own.get(problemId) ?? { answers: [], overrides: [] };
    all.set(memberId, own.set(problemId, work));
    return work;
  }

  for (const { problemId, memberId, round, answers } of await roundRows(problemIds, memberIds)) {
    if (answers === null) continue;
    const packed: PackedAnswer[] = JSON.parse(answers);
    const work = workOf(problemId, memberId);
    for (const [part, verdict, usedAttempt, time] of packed) {
      work.answers.push({ part, verdict, usedAttempt, round, submittedAt: new Date(time) });
    }
  }

  const overrides = await db().override.findMany({
    where: { problemId: { in: problemIds }, memberId: { in: memberIds } },
    select: { problemId: true, memberId: true, part: true, credit: true, isFloor: true },
    orderBy: { id: "asc" },
  });
  for (const { problemId, memberId, ...override } of overrides) {
    workOf(problemId, memberId).overrides.push(override);
  }
  return all;
}

function roundRows(problemIds: string[], memberIds: string[]): Promise<RoundRow[]> {
  return db().$queryRaw`
    SELECT v."problemId", v."memberId", v.round, (
      SELECT json_agg(json_build_array(
        a.part, a.verdict, a."usedAttempt", (extract(epoch FROM s."submittedAt") * 1000)::bigint
      ) ORDER BY s.number)::text
      FROM "Submission" s
      JOIN "Answer" a ON a."submissionId" = s.id
      WHERE s."variantId" = v.id
    ) AS answers
    FROM "Variant" v
    WHERE v."problemId" = ANY(${problemIds}::uuid[])
      AND v."memberId" = ANY(${memberIds}::uuid[])
      AND NOT v."isTrial"
    ORDER BY v.round`;
}
