import { db, type Assignment, type Course, type Member } from "@/lib/db/client";
import type { Problem } from "@/lib/problem";
import type { ProblemAccess } from "../access";
import { dealtTo, problemsOf, type LoadedProblem } from "../assignments/problems";
import { daysLate, termsFor, type Grant, type Terms } from "../rules/schedule";
import { scoreProblem, totalOf } from "../rules/score";
import type { ProblemScore, Score, ScoredOverride, ScorePolicy } from "../rules/score";
import type { Round } from "../work/stored-work";
import { scoredWorkOf, type DatedAnswer, type ScoredWork } from "./scored-work";

export interface Result extends Score {
  /** Something was submitted, or a score was given by hand. */
  isStarted: boolean;
  isOverridden: boolean;
}

type Student = Pick<Member, "id" | "section">;

/** Students' scores on some assignments. It keeps the results, and none of the answers. */
export interface ScoreTable {
  problemsOf(assignment: Assignment): LoadedProblem[];
  /** The same for every student, whatever they draw from its pools. */
  pointsOf(assignment: Assignment): number;
  termsOf(assignment: Assignment, student: Student): Terms;
  /** By the id of each problem that the student was dealt. */
  byProblem(assignment: Assignment, student: Student): Map<string, Result>;
  onAssignment(assignment: Assignment, student: Student): Result;
}

type ScoredProblem = Pick<ProblemAccess, "assignment" | "assigned" | "terms">;

function score<T extends ScoredOverride>(
  { assignment, assigned, terms }: ScoredProblem,
  problem: Problem,
  answers: DatedAnswer[],
  overrides: T[],
): ProblemScore<T> {
  const policy: ScorePolicy = {
    parts: problem.parts.map((part) => part.id),
    droppedParts: assigned.droppedParts,
    points: assigned.points,
    correctCloses: assignment.kind !== "exam",
    carriedPercent: assignment.carriedPercent,
    counted: assignment.counted,
    attemptPenaltyPercent: assignment.attemptPenaltyPercent,
    latePenaltyPercent: assignment.latePenaltyPercent,
  };
  // The answers of one submission share a time, and counting calendar days is slow.
  const lateness = new Map<number, number>();
  const timed = answers.map(({ part, verdict, usedAttempt, round, submittedAt }) => {
    const days = lateness.get(submittedAt.getTime()) ?? daysLate(terms, submittedAt);
    lateness.set(submittedAt.getTime(), days);
    return { part, verdict, usedAttempt, round, daysLate: days };
  });
  return scoreProblem(policy, timed, overrides);
}

/** One member's score on one problem, from work that is already loaded. */
export function scoreWork<T extends ScoredOverride>(
  access: ScoredProblem,
  problem: Problem,
  rounds: Round[],
  overrides: T[],
): ProblemScore<T> {
  const answers = rounds.flatMap(({ variant, submissions }) =>
    submissions.flatMap(({ answers, submittedAt }) =>
      answers.map((answer) => ({
        ...answer,
        round: variant.round,
        // A try is never late.
        submittedAt: variant.isTrial ? access.terms.opensAt : submittedAt,
      })),
    ),
  );
  return score(access, problem, answers, overrides);
}

/** For every student, or for one. */
export async function loadScores(
  course: Course,
  assignments: Assignment[],
  onlyMemberId: string | null = null,
): Promise<ScoreTable> {
  const members = await db().member.findMany({
    where: { courseId: course.id, id: onlyMemberId ?? undefined },
    select: { id: true, section: true },
  });
  return loadScoresOf(course, assignments, members);
}

/** For these students. To anyone else it gives the scores of someone who has not started. */
export async function loadScoresOf(
  course: Course,
  assignments: Assignment[],
  students: Student[],
): Promise<ScoreTable> {
  const assignmentIds = assignments.map(({ id }) => id);
  const problems = await problemsOf(assignmentIds);
  const grants = await db().extension.findMany({ where: { assignmentId: { in: assignmentIds } } });
  const ownProblems = once(({ id }) =>
    problems.filter(({ assigned }) => assigned.assignmentId === id),
  );
  const termsFinder = once((assignment) => {
    const own = grants.filter(({ assignmentId }) => assignmentId === assignment.id);
    return sharedTerms(assignment, own, course.timeZone);
  });
  const results = new Map<string, Map<string, Result>>();

  const table: ScoreTable = {
    problemsOf: ownProblems,
    pointsOf: (assignment) => {
      const anyDeal = dealtTo("", assignment, ownProblems(assignment));
      return anyDeal.reduce((sum, { assigned }) => sum + assigned.points, 0);
    },
    termsOf: (assignment, student) => termsFinder(assignment)(student),
    byProblem: (assignment, student) => {
      const own = results.get(student.id);
      return new Map(
        dealtTo(student.id, assignment, ownProblems(assignment)).map(({ assigned }) => [
          assigned.id,
          own?.get(assigned.id) ?? notStarted(assigned.points),
        ]),
      );
    },
    onAssignment: (assignment, student) =>
      sumResults([...table.byProblem(assignment, student).values()]),
  };

  function resultsOf(student: Student, work: Map<string, ScoredWork>): Map<string, Result> {
    const own = new Map<string, Result>();
    for (const assignment of assignments) {
      const terms = table.termsOf(assignment, student);
      for (const { assigned, problem } of ownProblems(assignment)) {
        const done = work.get(assigned.id);
        if (done) own.set(assigned.id, resultOf({ assignment, assigned, terms }, problem, done));
      }
    }
    return own;
  }

  const problemIds = problems.map(({ assigned }) => assigned.id);
  for await (const [student, work] of scoredWorkOf(problemIds, students)) {
    results.set(student.id, resultsOf(student, work));
  }
  return table;
}

export function sumResults(results: Result[]): Result {
  const { earned, possible } = totalOf(results);
  return {
    earned,
    possible,
    isStarted: results.some((result) => result.isStarted),
    isOverridden: results.some((result) => result.isOverridden),
  };
}

function resultOf(scored: ScoredProblem, problem: Problem, work: ScoredWork): Result {
  const whole = score(scored, problem, work.answers, work.overrides);
  const isOverridden = [whole, ...whole.parts.values()].some(({ override }) => override);
  const { earned, possible } = whole;
  return { earned, possible, isOverridden, isStarted: work.answers.length > 0 || isOverridden };
}

function notStarted(possible: number): Result {
  return { earned: 0, possible, isStarted: false, isOverridden: false };
}

/** Calendar arithmetic is slow, so a section's students share terms unless they have their own. */
function sharedTerms(
  assignment: Assignment,
  grants: Grant[],
  zone: string,
): (student: Student) => Terms {
  const granted = new Set(grants.map(({ memberId }) => memberId));
  const bySection = new Map<string | null, Terms>();
  return (student) => {
    if (granted.has(student.id)) return termsFor(student, assignment, grants, zone);
    const terms = bySection.get(student.section) ?? termsFor(student, assignment, grants, zone);
    bySection.set(student.section, terms);
    return terms;
  };
}

function once<T>(compute: (assignment: Assignment) => T): (assignment: Assignment) => T {
  const known = new Map<Assignment, T>();
  return (assignment) => {
    const value = known.get(assignment) ?? compute(assignment);
    known.set(assignment, value);
    return value;
  };
}
