import type { Answer } from "@/lib/db/client";
import { answersInForce, isBetter, standingAnswer, type CountingRule } from "./counted";

export type PastAnswer = Pick<Answer, "part" | "text" | "verdict" | "usedAttempt">;

export interface PartProgress<T extends PastAnswer = PastAnswer> {
  attemptsUsed: number;
  /** Null when attempts are unlimited. */
  attemptsLeft: number | null;
  /** Correct, or out of attempts. */
  isClosed: boolean;
  /** The answers that could be read and were sent while it was open, oldest first. */
  marked: T[];
  /** The last of those. */
  standing: T | null;
  /** The standing answer, or what was sent after it and could not be read. */
  latest: T | null;
}

/** Each part has its own attempts. `answers` are one variant's, oldest first. */
export function progressOf<T extends PastAnswer>(
  rule: CountingRule,
  part: string,
  answers: T[],
  limit: number | null,
): PartProgress<T> {
  const own = answers.filter((answer) => answer.part === part);
  const marked = answersInForce(rule, part, own);
  const standing = standingAnswer(rule, part, marked);
  const isSolved = rule.correctCloses && standing?.verdict === "correct";
  const attemptsUsed = own.filter((answer) => answer.usedAttempt).length;
  const attemptsLeft = limit === null ? null : Math.max(0, limit - attemptsUsed);
  return {
    attemptsUsed,
    attemptsLeft,
    isClosed: attemptsLeft === 0 || isSolved,
    marked,
    standing,
    latest: isSolved ? standing : (own.at(-1) ?? null),
  };
}

/**
 * What is marked for a part. A closed or emptied box stands for its standing answer, so that
 * errors carry forward from it and nothing new can be tried through it.
 */
export function textToMark(progress: PartProgress, typed: string): string {
  if (!progress.isClosed && typed.trim() !== "") return typed;
  return progress.standing?.text ?? "";
}

export type Outcome = "ignored" | "free" | "attempt";

/**
 * Whether a marked answer is stored, and whether it uses an attempt. An unchanged answer is stored
 * again only when its verdict improves, as it does once the error it follows from is sent too.
 */
export function outcomeOf(
  progress: PartProgress,
  answer: Pick<PastAnswer, "text" | "verdict">,
  isSameAs: (earlierText: string) => boolean,
): Outcome {
  const inBox = progress.isClosed ? progress.standing : progress.latest;
  if (inBox?.text === answer.text) {
    return isBetter(answer.verdict, inBox.verdict) ? "free" : "ignored";
  }
  if (answer.verdict === "invalid") return "free";
  return progress.marked.some((earlier) => isSameAs(earlier.text)) ? "free" : "attempt";
}
