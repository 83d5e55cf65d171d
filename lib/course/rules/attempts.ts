import type { Answer } from "@/lib/db/client";

export type PastAnswer = Pick<Answer, "part" | "text" | "verdict" | "usedAttempt">;

export interface PartProgress<T extends PastAnswer = PastAnswer> {
  attemptsUsed: number;
  /** Null when attempts are unlimited. */
  attemptsLeft: number | null;
  /** Correct, or out of attempts. */
  isClosed: boolean;
  /** The answers that could be read, oldest first. */
  marked: T[];
  latest: T | null;
}

/** Each part has its own attempts. `answers` are one variant's, oldest first. */
export function progressOf<T extends PastAnswer>(
  part: string,
  answers: T[],
  limit: number | null,
): PartProgress<T> {
  const own = answers.filter((answer) => answer.part === part);
  const attemptsUsed = own.filter((answer) => answer.usedAttempt).length;
  const attemptsLeft = limit === null ? null : Math.max(0, limit - attemptsUsed);
  return {
    attemptsUsed,
    attemptsLeft,
    isClosed: attemptsLeft === 0 || own.some((answer) => answer.verdict === "correct"),
    marked: own.filter((answer) => answer.verdict !== "invalid"),
    latest: own.at(-1) ?? null,
  };
}

/**
 * What is marked for a part. A closed or emptied box stands for its last marked answer, so that
 * errors carry forward from it and nothing new can be tried through it.
 */
export function textToMark(progress: PartProgress, typed: string): string {
  if (!progress.isClosed && typed.trim() !== "") return typed;
  return progress.marked.at(-1)?.text ?? "";
}

export type Outcome = "ignored" | "free" | "attempt";

const RANK = { invalid: 0, incorrect: 0, carried: 1, correct: 2 };

export function isBetter(verdict: Answer["verdict"], than: Answer["verdict"]): boolean {
  return RANK[verdict] > RANK[than];
}

/**
 * Whether a marked answer is stored, and whether it uses an attempt. An unchanged answer is stored
 * again only when its verdict improves, as it does once the error it follows from is sent too.
 */
export function outcomeOf(
  progress: PartProgress,
  answer: Pick<PastAnswer, "text" | "verdict">,
  isSameAs: (earlierText: string) => boolean,
): Outcome {
  const standing = progress.isClosed ? progress.marked.at(-1) : progress.latest;
  if (standing?.text === answer.text) {
    return isBetter(answer.verdict, standing.verdict) ? "free" : "ignored";
  }
  if (answer.verdict === "invalid") return "free";
  return progress.marked.some((earlier) => isSameAs(earlier.text)) ? "free" : "attempt";
}
