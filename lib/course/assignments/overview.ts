import type { Actor } from "@/lib/auth/actor";
import { typesetMarkdown } from "@/lib/typeset/markdown";
import type { SafeHtml } from "@/lib/typeset/tex";
import { enterAssignment, isStaff, maySeeProblems, type AssignmentAccess } from "../access";
import { loadScores, sumResults, type Result, type ScoreTable } from "../grades/scores";
import { headingOf, type CourseHeading } from "../heading";
import { studentsOf } from "../people/members";
import { assignmentHeadingOf, type AssignmentHeading } from "./heading";

export interface ProblemLine {
  id: string;
  title: string;
  summary: string;
  parts: number;
  points: number;
  attempts: number | null;
  /** A student's own. Null for staff. */
  result: Result | null;
}

export interface StudentResults {
  id: string;
  name: string;
  results: Result[];
  total: Result;
}

export interface AssignmentOverview {
  course: CourseHeading;
  assignment: AssignmentHeading;
  points: number;
  /** Like `problems`, withheld from students until the assignment opens. */
  instructions: SafeHtml | null;
  problems: ProblemLine[];
  result: Result | null;
  /** For staff. */
  students: StudentResults[] | null;
}

export async function assignmentOverview(
  actor: Actor,
  assignmentId: unknown,
): Promise<AssignmentOverview> {
  const access = await enterAssignment(actor, assignmentId, "attend");
  const { assignment, member } = access;
  const staff = isStaff(access);
  const isVisible = maySeeProblems(access);
  const scores = await loadScores([assignment], staff ? null : member.id);

  const problems = scores.problemsOf(assignment).map((loaded) => ({
    id: loaded.assigned.id,
    title: loaded.problem.template.title,
    summary: loaded.problem.template.summary,
    parts: loaded.problem.parts.length,
    points: loaded.assigned.points,
    attempts: loaded.assigned.attempts,
    result: staff ? null : scores.onProblem(assignment, loaded, member.id),
  }));

  return {
    course: headingOf(access),
    assignment: assignmentHeadingOf(access),
    points: scores.pointsOf(assignment),
    instructions:
      isVisible && assignment.instructions ? typesetMarkdown(assignment.instructions) : null,
    problems: isVisible ? problems : [],
    result: staff ? null : scores.onAssignment(assignment, member.id),
    students: staff ? await classResults(access, scores) : null,
  };
}

async function classResults(
  { course, assignment }: AssignmentAccess,
  scores: ScoreTable,
): Promise<StudentResults[]> {
  const problems = scores.problemsOf(assignment);
  return (await studentsOf(course.id)).map(({ id, name }) => {
    const results = problems.map((loaded) => scores.onProblem(assignment, loaded, id));
    return { id, name, results, total: sumResults(results) };
  });
}
