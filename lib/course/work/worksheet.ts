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
import { enterProblem, type ProblemAccess } from "../access";
import { problemsOf } from "../assignments/problems";
import { assignmentHeadingOf, type AssignmentHeading } from "../assignments/heading";
import { scoreWork } from "../grades/scores";
import { headingOf, type CourseHeading } from "../heading";
import { progressOf } from "../rules/attempts";
import {
  viewAnswer,
  viewHistory,
  viewScore,
  type AnswerView,
  type ScoreView,
  type SubmissionView,
} from "./history";
import { decimalOf, isAcceptingAnswers, markingOptions, maySeeSolution } from "./standing";
import { overridesOf, type Round } from "./stored-work";
import { openRounds } from "./variants";

export interface WorksheetPart {
  id: string;
  kind: Part["kind"];
  label: string;
  symbol: SafeHtml;
  /** Tells the reader what kind of quantity to expect. */
  unit: string;
  tolerance: string;
  attemptsLeft: number | null;
  isClosed: boolean;
  latest: AnswerView | null;
  score: ScoreView;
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
  parts: WorksheetPart[];
  score: ScoreView;
  history: SubmissionView[];
  /** For numbers that were replaced after their solution was seen. Newest first. */
  earlierHistory: SubmissionView[];
  isRedrawn: boolean;
  solution: TypesetSolution | null;
}

export async function openWorksheet(actor: Actor, problemId: unknown): Promise<Worksheet> {
  const access = await enterProblem(actor, problemId, "attend");
  const { assigned, assignment, member } = access;
  const rounds = await openRounds(access);
  const round = found(rounds.at(-1));
  const overrides = await overridesOf(db(), assigned.id, member.id);
  const score = scoreWork(access, round.problem, rounds, overrides);
  const siblings = await problemsOf([assignment.id]);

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
    isOpen: isAcceptingAnswers(access),
    parts: round.problem.parts.map((part) => ({
      ...viewPart(access, round, part),
      score: viewScore(found(score.parts.get(part.id))),
    })),
    score: viewScore(score),
    history: viewHistory(round, viewAnswer),
    earlierHistory: rounds
      .slice(0, -1)
      .toReversed()
      .flatMap((earlier) => viewHistory(earlier, viewAnswer)),
    isRedrawn: rounds.length > 1,
    solution: await releasedSolution(access, round),
  };
}

function viewPart(access: ProblemAccess, round: Round, part: Part): Omit<WorksheetPart, "score"> {
  const { attemptsLeft, isClosed, latest } = progressOf(
    part.id,
    round.answers,
    access.assigned.attempts,
  );
  const tolerance = toleranceOf(round.problem, part, markingOptions(access, round));
  return {
    id: part.id,
    kind: part.kind,
    label: part.label,
    symbol: typesetTex(part.symbol),
    unit: partUnit(part, round.numbers.units),
    tolerance: describeTolerance(tolerance, decimalOf(access)),
    attemptsLeft,
    isClosed,
    latest: latest && viewAnswer(latest, part),
  };
}

/** The solution, if it is released. Notes that it was seen. */
export async function releasedSolution(
  access: ProblemAccess,
  round: Round,
): Promise<TypesetSolution | null> {
  if (!maySeeSolution(access, round)) return null;
  const { id, solutionSeenAt } = round.variant;
  if (!solutionSeenAt) {
    await db().variant.updateMany({ where: { id }, data: { solutionSeenAt: access.now } });
  }
  return typesetSolution(round.problem, round.numbers, decimalOf(access));
}
