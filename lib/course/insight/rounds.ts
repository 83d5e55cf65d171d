import { db, type Answer, type Member, type Variant } from "@/lib/db/client";
import type { MarkedAnswer, Paper } from "@/lib/insight/matching";
import { inBatches } from "@/lib/service/batches";
import { takeTurns } from "@/lib/service/turns";
import { answersInForce, type CountingRule } from "../rules/counted";

const STUDENTS_AT_ONCE = 2000;

export interface RoundAnswer extends MarkedAnswer {
  verdict: Answer["verdict"];
  round: number;
}

export interface StudentRound extends Paper, Pick<Variant, "versionId" | "units"> {
  /** Only those in force, each part's oldest first. */
  answers: RoundAnswer[];
}

type PackedAnswer = [
  part: string,
  text: string,
  value: MarkedAnswer["value"],
  verdict: Answer["verdict"],
  mistake: MarkedAnswer["mistake"],
  time: number,
];

interface PackedRound extends Omit<StudentRound, "openedAt" | "answers"> {
  round: number;
  openedAt: string;
  answers: PackedAnswer[] | null;
}

/** These students' rounds of one problem, each student's oldest first. */
export async function roundsOn(
  rule: CountingRule,
  problemId: string,
  students: Member[],
): Promise<StudentRound[]> {
  const pause = takeTurns();
  const rounds: StudentRound[] = [];
  const memberIds = students.map(({ id }) => id);
  for await (const batch of inBatches(memberIds, STUDENTS_AT_ONCE)) {
    for (const { json } of await packedRounds(problemId, batch)) {
      await pause();
      rounds.push(unpack(rule, JSON.parse(json)));
    }
  }
  return rounds;
}

function unpack(rule: CountingRule, packed: PackedRound): StudentRound {
  const { memberId, versionId, units, shown, round, openedAt } = packed;
  const sent = (packed.answers ?? []).map(([part, text, value, verdict, mistake, time]) => ({
    part,
    text,
    value,
    verdict,
    mistake,
    round,
    submittedAt: new Date(time),
  }));
  const parts = [...new Set(sent.map(({ part }) => part))];
  const answers = parts.flatMap((part) => answersInForce(rule, part, sent));
  return { memberId, versionId, units, shown, openedAt: new Date(openedAt), answers };
}

/** As text, which costs far less to fetch than rows, and can be read a round at a time. */
function packedRounds(problemId: string, memberIds: string[]): Promise<{ json: string }[]> {
  return db().$queryRaw`
    SELECT json_build_object(
      'memberId', v."memberId", 'versionId', v."versionId", 'units', v.units, 'shown', v.shown,
      'round', v.round, 'openedAt', v."openedAt", 'answers', (
        SELECT json_agg(json_build_array(
          a.part, a.text, a.value, a.verdict, a.mistake,
          (date_part('epoch', s."submittedAt") * 1000)::bigint
        ) ORDER BY s.number)
        FROM "Submission" s
        JOIN "Answer" a ON a."submissionId" = s.id
        WHERE s."variantId" = v.id AND a.verdict <> 'invalid'
      )
    )::text AS json
    FROM "Variant" v
    WHERE v."problemId" = ${problemId}::uuid AND v."memberId" = ANY(${memberIds}::uuid[])
      AND NOT v."isTrial"
    ORDER BY v.round, v."openedAt", v.id`;
}
