import type { Answer } from "@/lib/db/client";
import type { Part } from "@/lib/problem";
import { typesetTex, type SafeHtml } from "@/lib/typeset/tex";
import type { Basis, OverridableScore, PartScore } from "../rules/score";
import { count } from "../rules/words";
import type { Round, SignedOverride } from "./stored-work";

/** "held" stands for any verdict that an exam keeps back. */
export type Verdict = Answer["verdict"] | "held";

export interface VerdictView {
  verdict: Verdict;
  message: string;
  usedAttempt: boolean;
}

export interface AnswerView extends VerdictView {
  part: string;
  symbol: SafeHtml;
  text: string;
  /** Plain text for a number; typeset for a formula. */
  readAs: string | SafeHtml | null;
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

export interface ScoreView extends OverridableScore<OverrideView> {
  /** Why a part earned less than its verdict suggests, if it did. */
  explanation: string | null;
}

/** That an answer cannot be read is told even in an exam, since it gives nothing away. */
export function viewVerdict(
  { verdict, message, usedAttempt }: VerdictView,
  isHeld: boolean,
): VerdictView {
  if (isHeld && verdict !== "invalid") return { verdict: "held", message: "", usedAttempt: true };
  return { verdict, message, usedAttempt };
}

/** Names each field, so that a new column cannot reach a student's browser unnoticed. */
export function viewAnswer(answer: Answer, part: Part, isHeld: boolean): AnswerView {
  const { text, readAs } = answer;
  return {
    part: part.id,
    symbol: typesetTex(part.symbol),
    text,
    readAs: part.kind === "formula" && readAs !== null ? typesetTex(readAs) : readAs,
    ...viewVerdict(answer, isHeld),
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
  return {
    earned,
    possible,
    automatic,
    // An override is a share, so it sets nothing where there are no points, as in a dropped part.
    override: override && possible > 0 ? viewOverride(override) : null,
    explanation: null,
  };
}

export function viewPartScore(score: PartScore<SignedOverride>): ScoreView {
  const dropped = "This part was dropped. The other parts share its points.";
  return { ...viewScore(score), explanation: score.isDropped ? dropped : explain(score.basis) };
}

function explain(basis: Basis | null): string | null {
  if (!basis || basis.verdictPercent === 0) return null;
  const factors = [
    { percent: basis.verdictPercent, cause: "a carried error" },
    { percent: basis.attemptPercent, cause: `attempt ${basis.attempt}` },
    { percent: basis.latePercent, cause: `${count(basis.daysLate, "day")} late` },
  ].filter(({ percent }) => percent < 100);
  if (factors.length === 0) return null;
  return `Earns ${factors.map(({ percent, cause }) => `${percent}% for ${cause}`).join(" × ")}.`;
}
