import type { Answer, Member, Transaction } from "@/lib/db/client";
import type { Problem } from "@/lib/problem";
import { inBatches } from "@/lib/service/batches";
import type { ProblemAccess } from "../access";
import {
  countedRounds,
  MEMBERS_PER_BATCH,
  workOfMembers,
  type MemberWork,
} from "../grades/class-work";
import { countedAnswersOf, scoreWork } from "../grades/scores";
import type { Terms } from "../rules/schedule";
import type { PartScore, ScoredOverride } from "../rules/score";
import type { Round } from "../work/stored-work";

/** A student whose answer that counts for a part has a named slip, which costs them points. */
export interface SlipCase {
  member: Member;
  part: string;
  slip: string;
  answer: Answer;
  score: PartScore<ScoredOverride>;
  /** The credit that the answer would have earned if correct, after any penalties. */
  ceiling: number;
  /** How many overrides they have on the problem. */
  seen: number;
}

export interface SlipScope extends Pick<ProblemAccess, "assignment" | "assigned"> {
  problem: Problem;
  termsOf(member: Member): Terms;
}

export async function slipCasesOf(
  tx: Transaction,
  scope: SlipScope,
  members: Member[],
): Promise<SlipCase[]> {
  const cases: SlipCase[] = [];
  for await (const batch of inBatches(members, MEMBERS_PER_BATCH)) {
    const work = await workOfMembers(tx, scope.assigned.id, batch);
    cases.push(...work.flatMap((own) => casesIn(scope, own)));
  }
  return cases;
}

function casesIn(scope: SlipScope, work: MemberWork): SlipCase[] {
  const { member, overrides } = work;
  const rounds = countedRounds(work.rounds);
  const scored = { ...scope, terms: scope.termsOf(member) };
  const whole = scoreWork(scored, scope.problem, rounds, overrides);
  if (whole.override) return [];

  const counted = countedAnswersOf(scored, scope.problem, rounds);
  return [...whole.parts].flatMap(([part, score]) => {
    const answer = counted.get(part);
    if (answer?.verdict !== "incorrect" || answer.mistake === null) return [];
    const ifCorrect = scoreWork(scored, scope.problem, withCorrect(rounds, answer), []);
    const worth = ifCorrect.parts.get(part)?.earned ?? 0;
    if (worth <= score.automatic) return [];
    const ceiling = worth / score.possible;
    return { member, part, slip: answer.mistake, answer, score, ceiling, seen: overrides.length };
  });
}

function withCorrect(rounds: Round[], answer: Answer): Round[] {
  const swap = (other: Answer): Answer =>
    other === answer ? { ...answer, verdict: "correct" } : other;
  return rounds.map((round) => ({
    ...round,
    submissions: round.submissions.map((sent) => ({ ...sent, answers: sent.answers.map(swap) })),
  }));
}
