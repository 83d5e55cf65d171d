import type { Actor } from "@/lib/auth/actor";
import { typesetMarkdown } from "@/lib/typeset/markdown";
import type { SafeHtml } from "@/lib/typeset/tex";
import { enterAssignment, isStaff, maySeeProblems, type AssignmentAccess } from "../access";
import { loadScores, sumResults, type Result, type ScoreTable } from "../grades/scores";
import { headingOf, type CourseHeading } from "../heading";
import { hasOwnScore } from "../overview";
import { studentsOf } from "../people/members";
import { answeredIn, UNANSWERED, type Answered } from "../work/answered";
import { isAcceptingAnswers, isFeedbackHeld } from "../work/standing";
import { isTrialFor } from "../work/stored-work";
import { assignmentHeadingOf, type AssignmentHeading } from "./heading";

export interface ProblemLine {
  id: string;
  title: string;
  summary: string;
  parts: number;
  points: number;
  attempts: number | null;
  /** Told to staff only. */
  pool: string | null;
  /** Null where `hasOwnScore` is false. */
  result: Result | null;
  /** For a student, until the assignment closes. */
  answered: Answered | null;
}

export interface StudentResults {
  id: string;
  name: string;
  /** Null for a problem that they did not draw. */
  results: (Result | null)[];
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
  const scores = await loadScores(access.course, [assignment], staff ? null : member.id);
  const own = scores.byProblem(assignment, member);
  const isScored = hasOwnScore(access);
  const dealt = scores
    .problemsOf(assignment)
    .filter(({ assigned }) => staff || own.has(assigned.id));

  const isUnderWay = isAcceptingAnswers(access) || isFeedbackHeld(access);
  const isTallied = isVisible && isUnderWay && !isTrialFor(member, assignment);
  const answered = isTallied ? await answeredIn(access) : null;

  const problems = dealt.map((loaded) => ({
    id: loaded.assigned.id,
    title: loaded.problem.template.title,
    summary: loaded.problem.template.summary,
    parts: loaded.problem.parts.length,
    points: loaded.assigned.points,
    attempts: loaded.assigned.attempts,
    pool: staff ? loaded.assigned.pool : null,
    result: isScored ? (own.get(loaded.assigned.id) ?? null) : null,
    answered: answered && (answered.get(loaded.assigned.id) ?? UNANSWERED),
  }));

  return {
    course: headingOf(access),
    assignment: assignmentHeadingOf(access),
    points: scores.pointsOf(assignment),
    instructions:
      isVisible && assignment.instructions ? typesetMarkdown(assignment.instructions) : null,
    problems: isVisible ? problems : [],
    result: isScored ? sumResults([...own.values()]) : null,
    students: staff && assignment.kind !== "practice" ? await classResults(access, scores) : null,
  };
}

async function classResults(
  access: AssignmentAccess,
  scores: ScoreTable,
): Promise<StudentResults[]> {
  const problems = scores.problemsOf(access.assignment);
  return (await studentsOf(access)).map((student) => {
    const own = scores.byProblem(access.assignment, student);
    const results = problems.map(({ assigned }) => own.get(assigned.id) ?? null);
    return { id: student.id, name: student.name, results, total: sumResults([...own.values()]) };
  });
}
