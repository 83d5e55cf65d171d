import { db, type Assignment, type Member } from "@/lib/db/client";
import { found } from "@/lib/service/errors";
import { mapInTurns } from "@/lib/service/turns";
import type { CourseAccess } from "../access";
import { courseGrade, isDue } from "../rules/course-grade";
import type { CategoryGrade, Treatment, Weighting } from "../rules/course-grade";
import { phaseOf } from "../rules/schedule";
import type { Score } from "../rules/score";
import { isFeedbackHeld } from "../work/standing";
import { weightingsOf } from "./categories";
import { loadScoresOf, type Result, type ScoreTable } from "./scores";

export interface GradeColumn {
  id: string;
  title: string;
  points: number;
  categoryId: string | null;
}

export interface GradeCell {
  column: GradeColumn;
  result: Result;
  /** The score as screens and exports give it. Null if excused, or neither started nor due. */
  mark: Score | null;
  treatment: Treatment;
  dueAt: Date;
  /** The student may not know this score yet. */
  isHeld: boolean;
}

export interface GradeRow {
  student: Member;
  cells: GradeCell[];
  categories: CategoryGrade[];
  grade: Score | null;
}

export interface GradeTable {
  categories: Weighting[];
  columns: GradeColumn[];
  rows: GradeRow[];
}

/** The one source of every screen and export of grades. It holds nothing back. */
export async function gradeTableOf(access: CourseAccess, students: Member[]): Promise<GradeTable> {
  const assignments = await gradedAssignments(access);
  const categories = await weightingsOf(access.course.id);
  const scores = await loadScoresOf(access.course, assignments, students);
  const excusals = await db().excusal.findMany({
    where: { assignment: { courseId: access.course.id } },
  });
  const excused = new Set(excusals.map((row) => `${row.assignmentId}/${row.memberId}`));
  const graded = assignments.map((assignment) => ({
    assignment,
    column: columnOf(assignment, scores),
  }));

  function rowOf(student: Member): GradeRow {
    const work = graded.map(({ assignment, column }) => {
      const terms = scores.termsOf(assignment, student);
      const result = scores.onAssignment(assignment, student);
      const phase = phaseOf(terms, gradingTime(access));
      const isExcused = excused.has(`${assignment.id}/${student.id}`);
      const mark = !isExcused && (result.isStarted || isDue(phase)) ? result : null;
      const { course, now } = access;
      const own = { course, now, member: student, assignment, terms, sitting: null };
      const { earned, possible } = result;
      const cell = { column, result, mark, dueAt: terms.dueAt, isHeld: isFeedbackHeld(own) };
      return { earned, possible, categoryId: assignment.categoryId, phase, isExcused, cell };
    });
    const grade = courseGrade(categories, work);
    return {
      student,
      cells: work.map(({ cell }, index) => ({
        treatment: found(grade.treatments[index]),
        ...cell,
      })),
      categories: grade.categories,
      grade: grade.score,
    };
  }

  const rows = await mapInTurns(students, rowOf);
  return { categories, columns: graded.map(({ column }) => column), rows };
}

/** The published homework and exams that have opened, by due time. */
export function gradedAssignments(access: CourseAccess): Promise<Assignment[]> {
  return db().assignment.findMany({
    where: {
      courseId: access.course.id,
      kind: { not: "practice" },
      publishedAt: { not: null },
      opensAt: { lte: gradingTime(access) },
    },
    orderBy: [{ dueAt: "asc" }, { title: "asc" }, { id: "asc" }],
  });
}

/** Archiving stops the clock, so that work which nobody can do never falls due. */
export function gradingTime({ course, now }: CourseAccess): Date {
  return course.archivedAt && course.archivedAt < now ? course.archivedAt : now;
}

function columnOf(assignment: Assignment, scores: ScoreTable): GradeColumn {
  const { id, title, categoryId } = assignment;
  return { id, title, categoryId, points: scores.pointsOf(assignment) };
}
