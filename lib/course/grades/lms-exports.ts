import type { Actor } from "@/lib/auth/actor";
import type { Member } from "@/lib/db/client";
import { isLmsFormat, unmatchedFor, writeLmsFile, type LmsFormat } from "@/lib/lms/grades/layouts";
import type { GradeSheet, Mark, Omission, SheetColumn } from "@/lib/lms/grades/sheet";
import { InputError, RefusedError } from "@/lib/service/errors";
import { mapInTurns } from "@/lib/service/turns";
import { enterCourse, type CourseAccess } from "../access";
import { filenameOf } from "../filename";
import { headingOf, type CourseHeading } from "../heading";
import { studentsOf } from "../people/members";
import { gradeTableOf, type GradeCell, type GradeRow } from "./grade-table";

const COURSE_GRADE: SheetColumn = { id: "course", title: "Course grade", points: 100 };

export interface ExportChoices {
  course: CourseHeading;
  /** Each assignment, then the course grade. */
  sources: SheetColumn[];
  /** Null until a format is chosen. */
  check: { format: LmsFormat; matched: number; unmatched: Omission[] } | null;
}

export async function exportChoices(
  actor: Actor,
  courseId: unknown,
  format: string,
): Promise<ExportChoices> {
  const access = await enterCourse(actor, courseId, "oversee");
  const { columns: sources } = await gradeSheetOf(access, []);
  const choices = { course: headingOf(access), sources };
  if (!isLmsFormat(format)) return { ...choices, check: null };
  const students = await studentsOf(access);
  const unmatched = unmatchedFor(format, students);
  return { ...choices, check: { format, matched: students.length - unmatched.length, unmatched } };
}

/** `source` is the id of one source, or empty for every assignment. */
export async function exportForLms(
  actor: Actor,
  courseId: unknown,
  format: string,
  source: string,
): Promise<{ filename: string; csv: string }> {
  const access = await enterCourse(actor, courseId, "oversee");
  if (!isLmsFormat(format)) throw new InputError({ format: "Choose one of the listed formats." });
  const sheet = await gradeSheetOf(access, await studentsOf(access));
  const isChosen = sheet.columns.map(({ id }) => (source ? id === source : id !== COURSE_GRADE.id));
  if (!isChosen.includes(true)) throw new RefusedError("There are no such scores to export.");
  const chosen = <T>(items: T[]): T[] => items.filter((_, index) => isChosen[index]);
  for (const student of sheet.students) student.marks = chosen(student.marks);
  return {
    filename: filenameOf([access.course.code, "grades", format], "csv"),
    csv: await writeLmsFile(format, { columns: chosen(sheet.columns), students: sheet.students }),
  };
}

/** Each assignment, then the course grade. */
export async function gradeSheetOf(access: CourseAccess, students: Member[]): Promise<GradeSheet> {
  const { columns, rows } = await gradeTableOf(access, students);
  return {
    columns: [...columns.map(({ id, title, points }) => ({ id, title, points })), COURSE_GRADE],
    students: await mapInTurns(rows, (row) => ({
      marks: [...row.cells.map(markOf), percentOf(row)],
      ...row.student,
    })),
  };
}

/** Students see what is in their LMS, so a score that is held back stays out of it. */
function markOf({ treatment, isHeld, mark }: GradeCell): Mark {
  if (treatment === "excused") return "excused";
  return isHeld ? null : mark;
}

function percentOf({ grade }: GradeRow): Mark {
  return grade && { earned: (100 * grade.earned) / grade.possible, possible: 100 };
}
