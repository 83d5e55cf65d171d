import type { Answer } from "@/lib/db/client";
import type { Part } from "@/lib/problem";
import { typesetTex, type SafeHtml } from "@/lib/typeset/tex";
import type { OverridableScore } from "../rules/score";
import type { Round, SignedOverride } from "./stored-work";

export type Verdict = Answer["verdict"];

export interface AnswerView {
  part: string;
  symbol: SafeHtml;
  text: string;
  /** Plain text for a number; typeset for a formula. */
  readAs: string | SafeHtml | null;
  verdict: Verdict;
  message: string;
  usedAttempt: boolean;
}

export interface SubmissionView<T = AnswerView> {
  number: number;
  submittedAt: Date;
  answers: T[];
}

export interface OverrideView {
  reason: string;
  author: string;
  createdAt: Date;
}

export type ScoreView = OverridableScore<OverrideView>;

/** Names each field, so that a new column cannot reach a student's browser unnoticed. */
export function viewAnswer(answer: Answer, part: Part): AnswerView {
  const { text, readAs, verdict, message, usedAttempt } = answer;
  return {
    part: part.id,
    symbol: typesetTex(part.symbol),
    text,
    readAs: part.kind === "formula" && readAs !== null ? typesetTex(readAs) : readAs,
    verdict,
    message,
    usedAttempt,
  };
}

/** Newest first, with each submission's answers in the order asked. */
export function viewHistory<T>(
  { problem, submissions }: Round,
  view: (answer: Answer, part: Part) => T,
): SubmissionView<T>[] {
  return submissions.toReversed().map(({ number, submittedAt, answers }) => ({
    number,
    submittedAt,
    answers: problem.parts.flatMap((part) =>
      answers.filter((answer) => answer.part === part.id).map((answer) => view(answer, part)),
    ),
  }));
}

export function viewOverride({ reason, author, createdAt }: SignedOverride): OverrideView {
  return { reason, author: author.name, createdAt };
}

export function viewScore(score: OverridableScore<SignedOverride>): ScoreView {
  const { earned, possible, automatic, override } = score;
  return { earned, possible, automatic, override: override && viewOverride(override) };
}
