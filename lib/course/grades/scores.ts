import { db, type Assignment, type AssignedProblem } from "@/lib/db/client";
import type { Problem } from "@/lib/problem";
import { problemsOf, type LoadedProblem } from "../assignments/problems";
import {
  scoreProblem,
  totalOf,
  type ProblemScore,
  type Score,
  type ScoredAnswer,
  type ScoredOverride,
  type ScorePolicy,
} from "../rules/score";
import type { Round } from "../work/stored-work";

export interface Result extends Score {
  /** Something was submitted, or a score was given by hand. */
  isStarted: boolean;
  isOverridden: boolean;
}

/** Students' scores on some assignments, from a fixed number of queries. */
export interface ScoreTable {
  problemsOf(assignment: Assignment): LoadedProblem[];
  pointsOf(assignment: Assignment): number;
  onProblem(assignment: Assignment, loaded: LoadedProblem, memberId: string): Result;
  onAssignment(assignment: Assignment, memberId: string): Result;
}

interface WorkKey {
  problemId: string;
  memberId: string;
}

function policyOf(assignment: Assignment, { assigned, problem }: LoadedProblem): ScorePolicy {
  return {
    parts: problem.parts.map((part) => part.id),
    points: assigned.points,
    carriedPercent: assignment.carriedPercent,
  };
}

/** One member's score on one problem, from work that is already loaded. */
export function scoreWork<T extends ScoredOverride>(
  { assignment, assigned }: { assignment: Assignment; assigned: AssignedProblem },
  problem: Problem,
  rounds: Round[],
  overrides: T[],
): ProblemScore<T> {
  const answers = rounds.flatMap((round) => round.answers);
  return scoreProblem(policyOf(assignment, { assigned, problem }), answers, overrides);
}

/** For every student, or for one. */
export async function loadScores(
  assignments: Assignment[],
  onlyMemberId: string | null = null,
): Promise<ScoreTable> {
  const problems = await problemsOf(assignments.map(({ id }) => id));
  const problemIds = problems.map(({ assigned }) => assigned.id);
  const answers = byWork(await verdictsOf(problemIds, onlyMemberId));
  const overrides = byWork(
    await db().override.findMany({
      where: { problemId: { in: problemIds }, memberId: onlyMemberId ?? undefined },
      select: { problemId: true, memberId: true, part: true, credit: true },
      orderBy: { id: "asc" },
    }),
  );

  const table: ScoreTable = {
    problemsOf: ({ id }) => problems.filter(({ assigned }) => assigned.assignmentId === id),
    pointsOf: (assignment) =>
      table.problemsOf(assignment).reduce((sum, { assigned }) => sum + assigned.points, 0),
    onProblem: (assignment, loaded, memberId) => {
      const key = keyOf({ problemId: loaded.assigned.id, memberId });
      const own = answers.get(key) ?? [];
      const score = scoreProblem(policyOf(assignment, loaded), own, overrides.get(key) ?? []);
      const isOverridden = [score, ...score.parts.values()].some(({ override }) => override);
      const { earned, possible } = score;
      return { earned, possible, isOverridden, isStarted: own.length > 0 || isOverridden };
    },
    onAssignment: (assignment, memberId) =>
      sumResults(
        table.problemsOf(assignment).map((loaded) => table.onProblem(assignment, loaded, memberId)),
      ),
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

function verdictsOf(
  problemIds: string[],
  memberId: string | null,
): Promise<(WorkKey & ScoredAnswer)[]> {
  return db().$queryRaw`
    SELECT DISTINCT v."problemId", v."memberId", a.part, a.verdict::text
    FROM "Variant" v
    JOIN "Submission" s ON s."variantId" = v.id
    JOIN "Answer" a ON a."submissionId" = s.id
    WHERE v."problemId" = ANY(${problemIds}::uuid[])
      AND NOT v."isTrial"
      AND (${memberId}::uuid IS NULL OR v."memberId" = ${memberId}::uuid)`;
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
