import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { toleranceOf } from "@/lib/marking";
import { partUnit, type Part } from "@/lib/problem";
import { describeTolerance, type DecimalMark } from "@/lib/quantity";
import { found } from "@/lib/service/errors";
import {
  typesetProblem,
  typesetSolution,
  type TypesetProblem,
  type TypesetSolution,
} from "@/lib/typeset/problem";
import { typesetTex, type SafeHtml } from "@/lib/typeset/tex";
import { enterProblem, isStaff, type ProblemAccess } from "../access";
import { dealtTo, problemsOf } from "../assignments/problems";
import { assignmentHeadingOf, type AssignmentHeading } from "../assignments/heading";
import { scoreWork } from "../grades/scores";
import { headingOf, type CourseHeading } from "../heading";
import { ownReviews, type OwnReviews } from "../review/requests";
import { draftOf } from "./drafts";
import {
  viewAnswer,
  viewHistory,
  viewPartScore,
  viewScore,
  type AnswerView,
  type ScoreView,
  type SubmissionView,
} from "./history";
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

/** Everything on a member's own page for a problem. All of it may reach their browser. */
export interface Worksheet {
  course: CourseHeading;
  assignment: AssignmentHeading;
  id: string;
  memberId: string;
  variantId: string;
  siblings: { id: string; title: string }[];
  problem: TypesetProblem;
  decimal: DecimalMark;
  printUnits: boolean;
  isTrial: boolean;
  isOpen: boolean;
  hasAttempts: boolean;
  parts: WorksheetPart[];
  draft: Record<string, string>;
  /** Null, here and in the parts, while an exam holds feedback back. */
  score: ScoreView | null;
  history: SubmissionView[];
  /** For numbers that were replaced after their solution was seen. Newest first. */
  earlierHistory: SubmissionView[];
  isRedrawn: boolean;
  solution: TypesetSolution | null;
  reviews: OwnReviews | null;
}

export async function openWorksheet(actor: Actor, problemId: unknown): Promise<Worksheet> {
  const access = await enterProblem(actor, problemId, "attend");
  const { assigned, assignment, member } = access;
  const rounds = await openRounds(access);
  const round = found(rounds.at(-1));
  const overrides = await overridesOf(db(), assigned.id, member.id);
  const score = scoreWork(access, round.problem, rounds, overrides);
  const all = await problemsOf([assignment.id]);
  const siblings = isStaff(access) ? all : dealtTo(member.id, assignment, all);
  const isHeld = isFeedbackHeld(access);
  const historyOf = (one: Round): SubmissionView[] =>
    viewHistory(one, (answer, part) => viewAnswer(answer, part, isHeld));

  return {
    course: headingOf(access),
    assignment: assignmentHeadingOf(access),
    id: assigned.id,
    memberId: member.id,
    variantId: round.variant.id,
    siblings: siblings.map((row) => ({ id: row.assigned.id, title: row.problem.template.title })),
    problem: typesetProblem(round.problem, round.numbers, decimalOf(access)),
    decimal: decimalOf(access),
    printUnits: assignment.printUnits,
    isTrial: round.variant.isTrial,
    hasAttempts: assignment.kind === "homework",
    isOpen: isAcceptingAnswers(access),
    parts: round.problem.parts.map((part) => ({
      ...viewPart(access, round, part),
      score: isHeld ? null : viewPartScore(found(score.parts.get(part.id))),
    })),
    draft: await draftOf(db(), round.variant.id),
    score: isHeld ? null : viewScore(score),
    history: historyOf(round),
    earlierHistory: rounds.slice(0, -1).toReversed().flatMap(historyOf),
    isRedrawn: rounds.length > 1,
    solution: await releasedSolution(access, round),
    reviews: await ownReviews(access, rounds),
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

/** The solution, if it is released. Notes that it was seen. */
export async function releasedSolution(
  access: ProblemAccess,
  round: Round,
): Promise<TypesetSolution | null> {
  const isReleased = maySeeSolution(access, round);
  // An exam's verdicts spend its numbers as its solution would.
  const isExamOver =
    access.assignment.kind === "exam" && !isStaff(access) && !isFeedbackHeld(access);
  const { id, solutionSeenAt } = round.variant;
  if ((isReleased || isExamOver) && !solutionSeenAt) {
    await db().variant.updateMany({ where: { id }, data: { solutionSeenAt: access.now } });
  }
  return isReleased ? typesetSolution(round.problem, round.numbers, decimalOf(access)) : null;
}
