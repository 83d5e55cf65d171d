import { db, type Answer, type Assignment, type Course, type Member } from "@/lib/db/client";
import type { Problem } from "@/lib/problem";
import { found } from "@/lib/service/errors";
import type { ProblemAccess } from "../access";
import { dealtTo, problemsOf, type LoadedProblem } from "../assignments/problems";
import { daysLate, termsFor, type Grant, type Terms } from "../rules/schedule";
import { scoreProblem, totalOf } from "../rules/score";
import type { ProblemScore, Score, ScoredAnswer } from "../rules/score";
import type { ScoredOverride, ScorePolicy } from "../rules/score";
import { progressIn } from "../work/standing";
import type { Round } from "../work/stored-work";
import { correctAnswerNow, creditPolicyOf, scoredAnswersOf } from "./credit";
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

function policyOf(scored: ScoredProblem, problem: Problem): ScorePolicy {
  const { droppedParts, points } = scored.assigned;
  const parts = problem.parts.map((part) => part.id);
  return Object.assign(creditPolicyOf(scored), { parts, droppedParts, points });
}

function withLateness(terms: Terms, answers: DatedAnswer[]): ScoredAnswer[] {
  // The answers of one submission share a time, and counting calendar days is slow.
  const lateness = new Map<number, number>();
  return answers.map(({ part, verdict, usedAttempt, round, submittedAt }) => {
    const days = lateness.get(submittedAt.getTime()) ?? daysLate(terms, submittedAt);
    lateness.set(submittedAt.getTime(), days);
    return { part, verdict, usedAttempt, round, daysLate: days };
  });
}

/** One member's score on one problem, from work that is already loaded. */
export function scoreWork<T extends ScoredOverride>(
  access: ScoredProblem,
  problem: Problem,
  rounds: Round[],
  overrides: T[],
): ProblemScore<T> {
  return scoreProblem(policyOf(access, problem), scoredAnswersOf(access, rounds), overrides);
}

/** The stored answer that each part is scored on. Parts that have none are left out. */
export function countedAnswersOf(
  access: ScoredProblem,
  problem: Problem,
  rounds: Round[],
): Map<string, Answer> {
  const stored = rounds.flatMap(({ submissions }) => submissions.flatMap(({ answers }) => answers));
  const scored = scoredAnswersOf(access, rounds);
  const counted = new Map<string, Answer>();
  for (const [part, { basis }] of scoreProblem(policyOf(access, problem), scored, []).parts) {
    if (basis) counted.set(part, found(stored[scored.indexOf(basis.answer)]));
  }
  return counted;
}

/**
 * The automatic points that a part would have if a correct answer were submitted now. Where the
 * last answer counts, penalties can put that below what it has. A closed part stays as it is.
 */
export function prospectOf(
  access: ProblemAccess,
  problem: Problem,
  rounds: Round[],
  partId: string,
): number {
  const round = found(rounds.at(-1));
  const answers = scoredAnswersOf(access, rounds).filter(({ part }) => part === partId);
  if (!progressIn(access, round, partId).isClosed) {
    answers.push(correctAnswerNow(access, round, partId));
  }
  return found(scoreProblem(policyOf(access, problem), answers, []).parts.get(partId)).automatic;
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
  const answers = withLateness(scored.terms, work.answers);
  const whole = scoreProblem(policyOf(scored, problem), answers, work.overrides);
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
