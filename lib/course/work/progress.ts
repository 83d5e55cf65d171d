import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { toleranceOf } from "@/lib/marking";
import { partUnit, type Part } from "@/lib/problem";
import { describeTolerance } from "@/lib/quantity";
import { found } from "@/lib/service/errors";
import { typesetTex, type SafeHtml } from "@/lib/typeset/tex";
import { enterProblem, type ProblemAccess } from "../access";
import { countedAnswersOf, prospectOf, scoreWork } from "../grades/scores";
import { ownReviews, type OwnReviews } from "../review/requests";
import { formatTime } from "../rules/course-time";
import { boxOf, type Typing } from "../rules/drafts";
import { phaseOf, sittingEnd } from "../rules/schedule";
import type { PartScore } from "../rules/score";
import { collectIfEnded } from "./exams";
import { viewAnswer, viewHistory, viewPartScore, viewScore } from "./history";
import type { AnswerView, ScoreView } from "./history";
import {
  asItStands,
  decimalOf,
  isAcceptingAnswers,
  isFeedbackHeld,
  markingOptions,
  maySeeSolution,
  progressIn,
  unfinishedParts,
} from "./standing";
import { overridesOf, type Round, type SignedOverride } from "./stored-work";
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
  /** Its draft, or else its last answer. */
  box: Typing;
  latest: AnswerView | null;
  /** The answer that it is scored on. */
  counted: (AnswerView & { isForEarlierNumbers: boolean }) | null;
  score: ScoreView | null;
  /** In points: what a new answer would replace, and what the part would have if that is right. */
  stakes: { atRisk: number; ifRight: number } | null;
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
  variantId: string;
  /** The server's time when it began to read this, in milliseconds. */
  asOf: number;
  parts: WorksheetPart[];
  draft: Record<string, string>;
  /** Null, here and in the parts, while an exam holds feedback back. */
  score: ScoreView | null;
  history: OwnSubmission[];
  /** For numbers that were replaced after their solution was seen. Newest first. */
  earlierHistory: OwnSubmission[];
  reviews: OwnReviews | null;
  /** The parts to finish before the solution shows, where that is what it waits for. */
  holdingSolution: string[];
  /** Sums up the rest of the page, which must be drawn again when this changes. */
  surroundings: string;
}

export async function readProgress(actor: Actor, problemId: unknown): Promise<Progress> {
  const access = await enterProblem(actor, problemId, "attend");
  await collectIfEnded(access);
  return viewProgress(access, await openRounds(access));
}

export async function viewProgress(access: ProblemAccess, rounds: Round[]): Promise<Progress> {
  const round = found(rounds.at(-1));
  const overrides = await overridesOf(db(), access.assigned.id, access.member.id);
  const score = scoreWork(access, round.problem, rounds, overrides);
  const counted = countedAnswersOf(access, round.problem, rounds);
  const reviews = await ownReviews(access, rounds, overrides);
  const isHeld = isFeedbackHeld(access);
  const awaitsFinish =
    access.assignment.solutions === "when_finished" && !maySeeSolution(access, round);
  return {
    variantId: round.variant.id,
    asOf: access.now.getTime(),
    parts: round.problem.parts.map((part) => {
      const own = found(score.parts.get(part.id));
      const answer = own.isDropped ? undefined : counted.get(part.id);
      return {
        ...viewPart(access, round, part),
        box: boxOf(part.id, round.draft, round.submissions),
        counted: answer
          ? {
              ...viewAnswer(answer, part, isHeld),
              isForEarlierNumbers: !round.answers.includes(answer),
            }
          : null,
        score: isHeld ? null : viewPartScore(own),
        stakes: score.override ? null : stakesOn(access, rounds, part, own),
      };
    }),
    draft: round.draft.answers,
    score: isHeld ? null : viewScore(score),
    history: historyOf(access, round),
    earlierHistory: rounds
      .slice(0, -1)
      .toReversed()
      .flatMap((earlier) => historyOf(access, earlier)),
    reviews,
    holdingSolution: awaitsFinish ? unfinishedParts(access, round).map(({ id }) => id) : [],
    surroundings: surroundingsOf(access, round, reviews),
  };
}

function viewPart(
  access: ProblemAccess,
  round: Round,
  part: Part,
): Omit<WorksheetPart, "box" | "counted" | "score" | "stakes"> {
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

/** Null where a new answer would change no score that the student can see. */
function stakesOn(
  access: ProblemAccess,
  rounds: Round[],
  part: Part,
  score: PartScore<SignedOverride>,
): WorksheetPart["stakes"] {
  const { problem, variant } = found(rounds.at(-1));
  const isLive = isAcceptingAnswers(access) && !isFeedbackHeld(access) && !variant.isTrial;
  if (!isLive || score.override) return null;
  return {
    atRisk: access.assignment.counted === "last" ? score.automatic : 0,
    ifRight: prospectOf(access, problem, rounds, part.id),
  };
}

function historyOf(access: ProblemAccess, round: Round): OwnSubmission[] {
  const isHeld = isFeedbackHeld(access);
  const history = viewHistory(round, (answer, part) =>
    viewAnswer(asItStands(access, round, answer), part, isHeld),
  );
  return history.map(({ number, submittedAt, answers }) => ({
    number,
    time: { iso: submittedAt.toISOString(), text: formatTime(submittedAt, access.terms.zone) },
    answers,
  }));
}

function surroundingsOf(access: ProblemAccess, round: Round, reviews: OwnReviews | null): string {
  const { assigned, terms, sitting, now } = access;
  return JSON.stringify([
    round.variant.id,
    assigned.revision,
    terms.dueAt,
    terms.closesAt,
    terms.minutes,
    sitting && sittingEnd(terms, sitting),
    phaseOf(terms, now),
    isAcceptingAnswers(access),
    maySeeSolution(access, round),
    reviews?.requests.map(({ reply }) => reply?.repliedAt) ?? [],
  ]);
}
