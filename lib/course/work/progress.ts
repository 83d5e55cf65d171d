import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { toleranceOf } from "@/lib/marking";
import { partUnit, type Part } from "@/lib/problem";
import { describeTolerance } from "@/lib/quantity";
import { found } from "@/lib/service/errors";
import { typesetTex, type SafeHtml } from "@/lib/typeset/tex";
import { enterProblem, type ProblemAccess } from "../access";
import { scoreWork } from "../grades/scores";
import { ownReviews, type OwnReviews } from "../review/requests";
import { formatTime } from "../rules/course-time";
import { phaseOf } from "../rules/schedule";
import { draftOf } from "./drafts";
import { viewAnswer, viewHistory, viewPartScore, viewScore } from "./history";
import type { AnswerView, ScoreView } from "./history";
import {
  decimalOf,
  isAcceptingAnswers,
  isFeedbackHeld,
  markingOptions,
  maySeeSolution,
  progressIn,
} from "./standing";
import { overridesOf, type Round } from "./stored-work";
import { openRounds } from "./variants";

export interface WorksheetPart {
  id: string;
  kind: Part["kind"];
  label: string;
  symbol: SafeHtml;
  /** Tells the reader what kind of quantity to expect. */
  unit: string;
  /** The names that a formula may use. */
  variables: string[];
  tolerance: string;
  attemptsLeft: number | null;
  isClosed: boolean;
  latest: AnswerView | null;
  score: ScoreView | null;
}

export interface OwnSubmission {
  number: number;
  time: { iso: string; text: string };
  answers: AnswerView[];
}

/**
 * What a submission changes on a member's own page. It also travels as JSON, so the browser may
 * use none of the dates in it.
 */
export interface Progress {
  parts: WorksheetPart[];
  draft: Record<string, string>;
  /** Null, here and in the parts, while an exam holds feedback back. */
  score: ScoreView | null;
  history: OwnSubmission[];
  /** For numbers that were replaced after their solution was seen. Newest first. */
  earlierHistory: OwnSubmission[];
  reviews: OwnReviews | null;
  /** Sums up the rest of the page, which must be drawn again when this changes. */
  surroundings: string;
}

export async function readProgress(actor: Actor, problemId: unknown): Promise<Progress> {
  const access = await enterProblem(actor, problemId, "attend");
  return viewProgress(access, await openRounds(access));
}

export async function viewProgress(access: ProblemAccess, rounds: Round[]): Promise<Progress> {
  const round = found(rounds.at(-1));
  const overrides = await overridesOf(db(), access.assigned.id, access.member.id);
  const score = scoreWork(access, round.problem, rounds, overrides);
  const reviews = await ownReviews(access, rounds);
  const isHeld = isFeedbackHeld(access);
  return {
    parts: round.problem.parts.map((part) => ({
      ...viewPart(access, round, part),
      score: isHeld ? null : viewPartScore(found(score.parts.get(part.id))),
    })),
    draft: await draftOf(db(), round.variant.id),
    score: isHeld ? null : viewScore(score),
    history: historyOf(access, round),
    earlierHistory: rounds
      .slice(0, -1)
      .toReversed()
      .flatMap((earlier) => historyOf(access, earlier)),
    reviews,
    surroundings: surroundingsOf(access, round, reviews),
  };
}

function viewPart(access: ProblemAccess, round: Round, part: Part): Omit<WorksheetPart, "score"> {
  const { attemptsLeft, isClosed, latest } = progressIn(access, round, part.id);
  const tolerance = toleranceOf(round.problem, part, markingOptions(access, round));
  return {
    id: part.id,
    kind: part.kind,
    label: part.label,
    symbol: typesetTex(part.symbol),
    unit: partUnit(part, round.numbers.units),
    variables: part.kind === "formula" ? part.variables.map(({ name }) => name) : [],
    tolerance: describeTolerance(tolerance, decimalOf(access)),
    attemptsLeft,
    isClosed,
    latest: latest && viewAnswer(latest, part, isFeedbackHeld(access)),
  };
}

function historyOf(access: ProblemAccess, round: Round): OwnSubmission[] {
  const isHeld = isFeedbackHeld(access);
  const history = viewHistory(round, (answer, part) => viewAnswer(answer, part, isHeld));
  return history.map(({ number, submittedAt, answers }) => ({
    number,
    time: { iso: submittedAt.toISOString(), text: formatTime(submittedAt, access.terms.zone) },
    answers,
  }));
}

function surroundingsOf(access: ProblemAccess, round: Round, reviews: OwnReviews | null): string {
  const { assigned, terms, now } = access;
  return JSON.stringify([
    round.variant.id,
    assigned.revision,
    terms.dueAt,
    terms.minutes,
    phaseOf(terms, now),
    isAcceptingAnswers(access),
    maySeeSolution(access, round),
    reviews?.requests.map(({ reply }) => reply?.repliedAt) ?? [],
  ]);
}
