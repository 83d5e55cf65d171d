import { db, type Answer, type Assignment, type Course, type Member } from "@/lib/db/client";
import type { Problem } from "@/lib/problem";
import type { ProblemAccess } from "../access";
import { dealtTo, problemsOf, type LoadedProblem } from "../assignments/problems";
import { daysLate, termsFor, type Terms } from "../rules/schedule";
import { scoreProblem, totalOf } from "../rules/score";
import type { ProblemScore, Score, ScoredOverride, ScorePolicy } from "../rules/score";
import type { Round } from "../work/stored-work";

export interface Result extends Score {
  /** Something was submitted, or a score was given by hand. */
  isStarted: boolean;
  isOverridden: boolean;
}

type Student = Pick<Member, "id" | "section">;

/** Students' scores on some assignments, from a fixed number of queries. */
export interface ScoreTable {
  problemsOf(assignment: Assignment): LoadedProblem[];
  /** The same for every student, whatever they draw from its pools. */
  pointsOf(assignment: Assignment): number;
  termsOf(assignment: Assignment, student: Student): Terms;
  /** By the id of each problem that the student was dealt. */
  byProblem(assignment: Assignment, student: Student): Map<string, Result>;
  onAssignment(assignment: Assignment, student: Student): Result;
}

interface WorkKey {
  problemId: string;
  memberId: string;
}

interface DatedAnswer extends Pick<Answer, "part" | "verdict" | "usedAttempt"> {
  round: number;
  submittedAt: Date;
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
    carriedPercent: assignment.carriedPercent,
    counted: assignment.counted,
    attemptPenaltyPercent: assignment.attemptPenaltyPercent,
    latePenaltyPercent: assignment.latePenaltyPercent,
  };
  const timed = answers.map(({ part, verdict, usedAttempt, round, submittedAt }) => {
    return { part, verdict, usedAttempt, round, daysLate: daysLate(terms, submittedAt) };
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
  const assignmentIds = assignments.map(({ id }) => id);
  const problems = await problemsOf(assignmentIds);
  const problemIds = problems.map(({ assigned }) => assigned.id);
  const grants = await db().extension.findMany({ where: { assignmentId: { in: assignmentIds } } });
  const answers = byWork(await answersOf(problemIds, onlyMemberId));
  const overrides = byWork(
    await db().override.findMany({
      where: { problemId: { in: problemIds }, memberId: onlyMemberId ?? undefined },
      select: { problemId: true, memberId: true, part: true, credit: true },
      orderBy: { id: "asc" },
    }),
  );

  function resultOf(scored: ScoredProblem, problem: Problem, memberId: string): Result {
    const key = keyOf({ problemId: scored.assigned.id, memberId });
    const own = answers.get(key) ?? [];
    const whole = score(scored, problem, own, overrides.get(key) ?? []);
    const isOverridden = [whole, ...whole.parts.values()].some(({ override }) => override);
    const { earned, possible } = whole;
    return { earned, possible, isOverridden, isStarted: own.length > 0 || isOverridden };
  }

  const table: ScoreTable = {
    problemsOf: ({ id }) => problems.filter(({ assigned }) => assigned.assignmentId === id),
    pointsOf: (assignment) => {
      const anyDeal = dealtTo("", assignment, table.problemsOf(assignment));
      return anyDeal.reduce((sum, { assigned }) => sum + assigned.points, 0);
    },
    termsOf: (assignment, student) => {
      const own = grants.filter((grant) => grant.assignmentId === assignment.id);
      return termsFor(student, assignment, own, course.timeZone);
    },
    byProblem: (assignment, student) => {
      const terms = table.termsOf(assignment, student);
      const dealt = dealtTo(student.id, assignment, table.problemsOf(assignment));
      return new Map(
        dealt.map(({ assigned, problem }) => [
          assigned.id,
          resultOf({ assignment, assigned, terms }, problem, student.id),
        ]),
      );
    },
    onAssignment: (assignment, student) =>
      sumResults([...table.byProblem(assignment, student).values()]),
  };
  return table;
}

export function sumResults(results: Result[]): Result {
  return {
    ...totalOf(results),
    isStarted: results.some((result) => result.isStarted),
    isOverridden: results.some((result) => result.isOverridden),
  };
}

function answersOf(
  problemIds: string[],
  memberId: string | null,
): Promise<(WorkKey & DatedAnswer)[]> {
  return db().$queryRaw`
    SELECT v."problemId", v."memberId", v.round, s."submittedAt",
      a.part, a.verdict::text, a."usedAttempt"
    FROM "Variant" v
    JOIN "Submission" s ON s."variantId" = v.id
    JOIN "Answer" a ON a."submissionId" = s.id
    WHERE v."problemId" = ANY(${problemIds}::uuid[])
      AND NOT v."isTrial"
      AND (${memberId}::uuid IS NULL OR v."memberId" = ${memberId}::uuid)
    ORDER BY v.round, s.number`;
}

function keyOf({ problemId, memberId }: WorkKey): string {
  return `${problemId}/${memberId}`;
}

function byWork<T extends WorkKey>(rows: T[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const row of rows) {
    const group = groups.get(keyOf(row));
    if (group) group.push(row);
    else groups.set(keyOf(row), [row]);
  }
  return groups;
}
