import type { Actor } from "@/lib/auth/actor";
import type { Member } from "@/lib/db/client";
import { found, NotFoundError } from "@/lib/service/errors";
import { enterCourse, enterMember, isStaff, type CourseAccess } from "../access";
import { headingOf, type CourseHeading } from "../heading";
import type { CategoryGrade, Treatment } from "../rules/course-grade";
import type { Score } from "../rules/score";
import { gradeTableOf, type GradeCell, type GradeColumn } from "./grade-table";

export interface ReportLine extends GradeColumn {
  dueAt: Date;
  treatment: Treatment;
  isHeld: boolean;
  /** Null where there is none, and for the student while it is held. */
  mark: Score | null;
  /** Due, with nothing submitted. */
  isMissing: boolean;
}

/** How one student's course grade was reached. */
export interface GradeReport {
  course: CourseHeading;
  student: Pick<Member, "id" | "name" | "email" | "studentId" | "section" | "removedAt">;
  grade: Score | null;
  categories: CategoryGrade[];
  lines: ReportLine[];
}

export async function ownGrades(actor: Actor, courseId: unknown): Promise<GradeReport> {
  const access = await enterCourse(actor, courseId, "attend");
  return reportOf(access, access.member);
}

export async function studentGrades(actor: Actor, memberId: unknown): Promise<GradeReport> {
  const access = await enterMember(actor, memberId, "review");
  return reportOf(access, access.subject);
}

/** A held exam is not yet due, so it is in no total, and only its own line has to be hidden. */
export async function reportOf(access: CourseAccess, student: Member): Promise<GradeReport> {
  if (student.role !== "student") throw new NotFoundError();
  const { rows } = await gradeTableOf(access, [student]);
  const { grade, categories, cells } = found(rows[0]);
  const { id, name, email, studentId, section, removedAt } = student;
  return {
    course: headingOf(access),
    student: { id, name, email, studentId, section, removedAt },
    grade,
    categories,
    lines: cells.map((cell) => lineOf(cell, cell.isHeld && !isStaff(access))),
  };
}

function lineOf(cell: GradeCell, isHidden: boolean): ReportLine {
  const { column, dueAt, treatment, isHeld, result } = cell;
  const mark = isHidden ? null : cell.mark;
  return {
    ...column,
    dueAt,
    treatment,
    isHeld,
    mark: mark && { earned: mark.earned, possible: mark.possible },
    isMissing: mark !== null && !result.isStarted,
  };
}
