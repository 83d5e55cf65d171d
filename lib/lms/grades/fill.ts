import { formatEarned, formatPoints } from "@/lib/course/rules/score-text";
import { mapInTurns } from "@/lib/service/turns";
import { asText, isSafeIdentifier, writeCsv } from "./csv";
import { NAMING_CELLS, type LmsColumn, type LmsExport } from "./lms-export";
import { EXCUSED, indexBy, keyOf } from "./sheet";
import type { Identity, Mark, Omission, SheetColumn, SheetStudent } from "./sheet";

export interface Pairing<T> {
  pairs: { row: string[]; student: T }[];
  /** Students who have no row, or none that is surely theirs. */
  unmatched: Omission[];
  /** Rows that belong to no student, such as the LMS's test student. */
  strangers: string[];
}

/** A column of the LMS, and the place among a student's marks of the one that goes into it. */
export interface Filling {
  column: LmsColumn;
  source: number;
}

const ABSENT = "not found in the file";
const SHARED = "the row that matches them also matches another student";

/** Gives each student one row at most. A surer identifier is tried on all rows before the next. */
export function pairRows<T extends Identity>(file: LmsExport, students: T[]): Pairing<T> {
  const owners = new Map<string[], T>();
  const placed = new Set<T>();
  const named = new Set<T>();
  for (const { index, field } of file.keys) {
    const holders = indexBy(students, field);
    for (const row of file.people) {
      const candidates = holders.get(keyOf(row[index] ?? "").replace(/^#/, "")) ?? [];
      for (const candidate of candidates) named.add(candidate);
      const [student, rival] = candidates;
      if (!student || rival || owners.has(row) || placed.has(student)) continue;
      owners.set(row, student);
      placed.add(student);
    }
  }
  return {
    pairs: file.people.flatMap((row) => {
      const student = owners.get(row);
      return student ? { row, student } : [];
    }),
    unmatched: students
      .filter((student) => !placed.has(student))
      .map((student) => ({ name: student.name, reason: named.has(student) ? SHARED : ABSENT })),
    strangers: file.people
      .filter((row) => !owners.has(row))
      .map((row) => row.slice(0, NAMING_CELLS).filter(Boolean).join(", ")),
  };
}

/** The one source with the column's title, which in Moodle follows a kind such as "Quiz: ". */
export function likelySource({ title }: LmsColumn, sources: SheetColumn[]): SheetColumn | null {
  const plain = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  const titles = [title, title.replace(/^[^:]+: /, "")].map(plain);
  const [source, rival] = sources.filter((one) => titles.includes(plain(one.title)));
  return source && !rival ? source : null;
}

/**
 * Keeps only the paired rows and the filled columns, so that importing the file cannot put back
 * an old grade anywhere else. Scores are scaled to the column's points where the file gives them.
 */
export async function fillLmsExport(
  file: LmsExport,
  pairs: Pairing<SheetStudent>["pairs"],
  fillings: Filling[],
): Promise<string> {
  const identifiers = new Set(file.keys.map(({ index }) => index));
  function copy(row: string[], index: number): string {
    const cell = row[index] ?? "";
    return identifiers.has(index) && isSafeIdentifier(cell) ? cell : asText(cell);
  }
  function line(row: string[], filled: string[]): string[] {
    const cells = (indexes: number[]): string[] => indexes.map((index) => copy(row, index));
    return [...cells(file.leading), ...filled, ...cells(file.trailing)];
  }
  function markText(mark: Mark | undefined, { points }: LmsColumn): string {
    if (mark === "excused") return file.lms === "Canvas" ? EXCUSED : "";
    if (!mark || mark.possible === 0) return "";
    const possible = points ?? mark.possible;
    return formatEarned({ earned: mark.earned * (possible / mark.possible), possible });
  }

  const [heading = [], pointsRow] = file.head;
  const titles = fillings.map(({ column }) => copy(heading, column.index));
  const points = fillings.map(({ column }) => formatPoints(column.points ?? 0));
  const rows = await mapInTurns(pairs, ({ row, student }) => {
    const marks = fillings.map(({ column, source }) => markText(student.marks[source], column));
    return line(row, marks);
  });
  return writeCsv([
    line(heading, titles),
    ...(pointsRow ? [line(pointsRow, points)] : []),
    ...rows,
  ]);
}
