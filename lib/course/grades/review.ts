import type { Actor } from "@/lib/auth/actor";
import { db, type Answer } from "@/lib/db/client";
import { firstDeparture, slipTitle, toleranceOf } from "@/lib/marking";
import { workSolution, type Part } from "@/lib/problem";
import { describeTolerance } from "@/lib/quantity";
import { found } from "@/lib/service/errors";
import {
  typesetProblem,
  typesetSolution,
  type TypesetProblem,
  type TypesetSolution,
} from "@/lib/typeset/problem";
import { typesetTex, type SafeHtml } from "@/lib/typeset/tex";
import { enterWork, type ProblemAccess } from "../access";
import { assignmentHeadingOf, type AssignmentHeading } from "../assignments/heading";
import { dealtTo, problemsOf } from "../assignments/problems";
import { loadVersion } from "../assignments/versions";
import { headingOf, type CourseHeading } from "../heading";
import { studentsOf } from "../people/members";
import { requestsOf, type RequestView } from "../review/requests";
import { scoreHistory, type ScoreEvent } from "../review/score-history";
import { answersInForce, countingRuleOf } from "../rules/counted";
import {
  viewAnswer,
  viewHistory,
  viewPartScore,
  viewScore,
  type AnswerView,
  type ScoreView,
  type SubmissionView,
} from "../work/history";
import { isOutOfTime } from "../work/new-numbers";
import { asItStands, decimalOf, markingOptions } from "../work/standing";
import { overridesOf, roundsOf, type Round } from "../work/stored-work";
import { countedAnswersOf, scoreWork } from "./scores";

export interface ReviewedAnswer extends AnswerView {
  label: string;
  reference: SafeHtml;
  tolerance: string;
  slip: { id: string; title: string } | null;
  /** Its part is scored on it. */
  isCounted: boolean;
}

export interface ReviewedRound {
  id: string;
  /** Why staff gave these numbers in place of the last, if they did. */
  redrawReason: string | null;
  problem: TypesetProblem;
  solution: TypesetSolution;
  history: (SubmissionView<ReviewedAnswer> & { departure: SafeHtml | null })[];
  /** The step at which the most recent wrong work left the solution. */
  departureStep: string | null;
}

export interface Review {
  course: CourseHeading;
  assignment: AssignmentHeading;
  id: string;
  title: string;
  student: {
    id: string;
    name: string;
    email: string | null;
    isStudent: boolean;
    isRemoved: boolean;
    /** They can answer no more without an extension. */
    isOutOfTime: boolean;
  };
  previousId: string | null;
  nextId: string | null;
  score: ScoreView;
  parts: { id: string; label: string; symbol: SafeHtml; score: ScoreView }[];
  /** Newest first, like `rounds`. */
  changes: ScoreEvent[];
  /** How many overrides there have been. A change of score is sent with it. */
  seen: number;
  /** Oldest first. */
  requests: RequestView[];
  rounds: ReviewedRound[];
}

export async function reviewWork(
  actor: Actor,
  problemId: unknown,
  memberId: unknown,
): Promise<Review> {
  const access = await enterWork(actor, problemId, memberId, "review");
  const { assigned, subject } = access;
  const problem = await loadVersion(assigned.versionId);
  const rounds = await roundsOf(db(), access, subject);
  const overrides = await overridesOf(db(), assigned.id, subject.id);
  const score = scoreWork(access, problem, rounds, overrides);
  const counted = countedAnswersOf(access, problem, rounds);
  const siblings = await problemsOf([access.assignment.id]);
  const hasProblem = (id: string): boolean =>
    dealtTo(id, access.assignment, siblings).some((dealt) => dealt.assigned.id === assigned.id);
  const students = (await studentsOf(access)).map(({ id }) => id).filter(hasProblem);
  const index = students.indexOf(subject.id);
  const { id, name, email, role, removedAt } = subject;

  return {
    course: headingOf(access),
    assignment: assignmentHeadingOf(access),
    id: assigned.id,
    title: problem.template.title,
    student: {
      id,
      name,
      email,
      isStudent: role === "student",
      isRemoved: removedAt !== null,
      isOutOfTime: isOutOfTime({ ...access, member: subject }),
    },
    previousId: students[index - 1] ?? null,
    nextId: students[index + 1] ?? null,
    score: viewScore(score),
    parts: problem.parts.map((part) => ({
      id: part.id,
      label: part.label,
      symbol: typesetTex(part.symbol),
      score: viewPartScore(found(score.parts.get(part.id))),
    })),
    changes: await scoreHistory(access, { memberId: id, problem, rounds, overrides }),
    seen: overrides.length,
    requests: await requestsOf(db(), { problemId: assigned.id, memberId: subject.id }),
    rounds: rounds.toReversed().map((round) => reviewRound(access, round, counted)),
  };
}

function reviewRound(
  access: ProblemAccess,
  round: Round,
  counted: Map<string, Answer>,
): ReviewedRound {
  const { problem, numbers } = round;
  const decimal = decimalOf(access);
  const steps = workSolution(problem, numbers, decimal);

  const reviewAnswer = (answer: Answer, part: Part): ReviewedAnswer => {
    const step = found(steps.find((candidate) => candidate.part === part.id));
    const { mistake } = answer;
    const tolerance = toleranceOf(problem, part, markingOptions(access, round));
    return {
      ...viewAnswer(asItStands(access, round, answer), part, false),
      label: part.label,
      reference: typesetTex(step.result ?? step.formula),
      tolerance: describeTolerance(tolerance, decimal),
      slip: mistake === null ? null : { id: mistake, title: slipTitle(problem, mistake) },
      isCounted: counted.get(part.id) === answer && !access.assigned.droppedParts.includes(part.id),
    };
  };

  const rule = countingRuleOf(access.assignment);
  const inForce = new Set(
    problem.parts.flatMap(({ id }) => answersInForce(rule, id, round.answers)),
  );
  const departures = round.submissions.toReversed().map(({ answers }) => {
    const own = answers.filter((answer) => inForce.has(answer));
    const marks = Object.fromEntries(own.map((answer) => [answer.part, answer]));
    const name = firstDeparture(problem, marks);
    return steps.find((step) => step.name === name);
  });

  return {
    id: round.variant.id,
    redrawReason: round.variant.redrawReason,
    problem: typesetProblem(problem, numbers, decimal),
    solution: typesetSolution(problem, numbers, decimal),
    history: viewHistory(round, reviewAnswer).map((submission, index) => {
      const step = departures[index];
      return { ...submission, departure: step ? typesetTex(step.symbol) : null };
    }),
    departureStep: departures.find((step) => step !== undefined)?.name ?? null,
  };
}
