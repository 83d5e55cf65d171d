import type { ProblemAccess } from "../access";
import { countingRuleOf } from "../rules/counted";
import { daysLate } from "../rules/schedule";
import { creditFor, type CreditPolicy, type ScoredAnswer } from "../rules/score";
import type { Round } from "../work/stored-work";

type Timed = Pick<ProblemAccess, "assignment" | "terms">;

export function creditPolicyOf({ assignment }: Pick<ProblemAccess, "assignment">): CreditPolicy {
  const { counted, correctCloses } = countingRuleOf(assignment);
  const { carriedPercent, attemptPenaltyPercent, latePenaltyPercent } = assignment;
  return { counted, correctCloses, carriedPercent, attemptPenaltyPercent, latePenaltyPercent };
}

/** A try is never late. */
function latenessIn({ terms }: Timed, { variant }: Round, time: Date): number {
  return variant.isTrial ? 0 : daysLate(terms, time);
}

/** One for each of the rounds' answers, in their order. */
export function scoredAnswersOf(access: Timed, rounds: Round[]): ScoredAnswer[] {
  return rounds.flatMap((own) =>
    own.submissions.flatMap(({ answers, submittedAt }) => {
      const { round } = own.variant;
      const daysLate = latenessIn(access, own, submittedAt);
      return answers.map(({ part, verdict, usedAttempt }) => {
        return { part, verdict, usedAttempt, round, daysLate };
      });
    }),
  );
}

/** What a correct answer to a part of this round would be, if it were submitted now. */
export function correctAnswerNow(access: ProblemAccess, round: Round, part: string): ScoredAnswer {
  return {
    part,
    verdict: "correct",
    usedAttempt: true,
    round: round.variant.round,
    daysLate: latenessIn(access, round, access.now),
  };
}

/** Whether a correct answer, submitted now, would add to what a part has earned. */
export function wouldGain(access: ProblemAccess, round: Round, part: string): boolean {
  const policy = creditPolicyOf(access);
  const answers = scoredAnswersOf(access, [...round.earlier, round]);
  const hoped = [...answers, correctAnswerNow(access, round, part)];
  return creditFor(policy, part, hoped) > creditFor(policy, part, answers);
}
