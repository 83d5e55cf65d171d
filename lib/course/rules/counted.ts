import type { Answer, Assignment } from "@/lib/db/client";

// Which answer counts. Whatever needs one answer out of a part's several asks here.

export interface CountingRule extends Pick<Assignment, "counted"> {
  /** A correct answer closes its part, so any that a regrade leaves after it do not count. */
  correctCloses: boolean;
}

export interface SentAnswer extends Pick<Answer, "part" | "verdict"> {
  /** New numbers open a part again. Left out where all the answers are for one set. */
  round?: number;
}

const RANK = { invalid: 0, incorrect: 0, carried: 1, correct: 2 };

export function isBetter(verdict: Answer["verdict"], than: Answer["verdict"]): boolean {
  return RANK[verdict] > RANK[than];
}

export function countingRuleOf({
  kind,
  counted,
}: Pick<Assignment, "kind" | "counted">): CountingRule {
  // In an exam, a box that closed would tell the student that it was right.
  return { counted, correctCloses: kind !== "exam" };
}

/** A part's answers that could be read and were sent while it was open. All come oldest first. */
export function answersInForce<T extends SentAnswer>(
  { correctCloses }: CountingRule,
  part: string,
  answers: T[],
): T[] {
  const inForce: T[] = [];
  let closing: T | null = null;
  for (const answer of answers) {
    if (answer.part !== part || answer.verdict === "invalid") continue;
    if (closing && closing.round === answer.round) continue;
    if (correctCloses && answer.verdict === "correct") closing = answer;
    inForce.push(answer);
  }
  return inForce;
}

/** The answer that a part has now: the one in its box, which later parts are carried from. */
export function standingAnswer<T extends SentAnswer>(
  rule: CountingRule,
  part: string,
  answers: T[],
): T | null {
  return answersInForce(rule, part, answers).at(-1) ?? null;
}

/**
 * The answer that a part is scored on: the one that stands, or the best. The best has the most
 * credit, then the better verdict, then is the later. Penalties cannot put a wrong answer above
 * a right one, so whoever asks only which of those it is can leave `creditOf` out.
 */
export function countedAnswer<T extends SentAnswer>(
  rule: CountingRule,
  part: string,
  answers: T[],
  creditOf: (answer: T) => number = () => 0,
): T | null {
  if (rule.counted === "last") return standingAnswer(rule, part, answers);
  let best: T | null = null;
  for (const answer of answersInForce(rule, part, answers)) {
    if (best) {
      const gain = creditOf(answer) - creditOf(best);
      if (gain < 0 || (gain === 0 && isBetter(best.verdict, answer.verdict))) continue;
    }
    best = answer;
  }
  return best;
}
