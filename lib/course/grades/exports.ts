import type { Actor } from "@/lib/auth/actor";
import { EXCUSED } from "@/lib/lms/grades/sheet";
import { writePlainCsv, writeXlsx, type Cell } from "@/lib/lms/grades/spreadsheet";
import { mapInTurns } from "@/lib/service/turns";
import { enterCourse } from "../access";
import { filenameOf } from "../filename";
import { studentsOf } from "../people/members";
import type { Score } from "../rules/score";
import { formatEarned, formatPercent, formatPoints } from "../rules/score-text";
import { gradeTableOf, type GradeRow, type GradeTable } from "./grade-table";

const IDENTITY = ["Name", "Email", "Username", "Student ID", "Section"];

export async function exportGradebook(
  actor: Actor,
  courseId: unknown,
): Promise<{ filename: string; csv: string }> {
  const { code, cells } = await spreadsheetOf(actor, courseId);
  return { filename: filenameOf([code, "grades"], "csv"), csv: await writePlainCsv(cells) };
}

export async function exportWorkbook(
  actor: Actor,
  courseId: unknown,
): Promise<{ filename: string; xlsx: Uint8Array<ArrayBuffer> }> {
  const { code, cells } = await spreadsheetOf(actor, courseId);
  return { filename: filenameOf([code, "grades"], "xlsx"), xlsx: await writeXlsx(cells) };
}

async function spreadsheetOf(
  actor: Actor,
  courseId: unknown,
): Promise<{ code: string; cells: Cell[][] }> {
  const access = await enterCourse(actor, courseId, "oversee");
  const table = await gradeTableOf(access, await studentsOf(access));
  const cells = [headingOf(table), ...(await mapInTurns(table.rows, cellsOf))];
  return { code: access.course.code, cells };
}

function headingOf({ columns, categories }: GradeTable): string[] {
  return [
    ...IDENTITY,
    ...columns.map(({ title, points }) => `${title} (${formatPoints(points)})`),
    ...categories.map(({ name }) => `${name} (%)`),
    "Course grade (%)",
  ];
}

/** Each number is read back from the text that the screen shows, so the two cannot differ. */
function cellsOf({ student, cells, categories, grade }: GradeRow): Cell[] {
  const percent = (score: Score | null): Cell =>
    score && score.possible > 0 ? Number(formatPercent(score)) : null;
  return [
    student.name,
    student.email,
    student.username,
    student.studentId,
    student.section,
    ...cells.map(({ mark, treatment }) =>
      treatment === "excused" ? EXCUSED : mark && Number(formatEarned(mark)),
    ),
    ...categories.map(({ score }) => percent(score)),
    percent(grade),
  ];
}
