import { formatEarned, formatPoints } from "@/lib/course/rules/score-text";
import { mapInTurns } from "@/lib/service/turns";
import { asText, isSafeIdentifier, writeCsv } from "./csv";
import { EXCUSED, IDENTIFIER_NAMES, indexBy, keyOf, POINTS_POSSIBLE } from "./sheet";
import type { GradeSheet, Identifier, Identity, Mark, Omission, SheetColumn } from "./sheet";

/** Gives an identifier that can be matched on, or nothing. */
type Usable = (field: Identifier) => string;

interface Layout {
  /** The LMS finds a student by any one of these. */
  matchesBy: Identifier[];
  head(columns: SheetColumn[]): string[][];
  row(student: Identity, usable: Usable, marks: string[]): string[];
  excused: string;
}

function moodle(field: Identifier, heading: string): Layout {
  return {
    matchesBy: [field],
    head: (columns) => [[heading, ...columns.map(({ title }) => title)]],
    row: (_student, usable, marks) => [usable(field), ...marks],
    excused: "",
  };
}

export type LmsFormat =
  "canvas" | "moodle-email" | "moodle-username" | "moodle-id" | "blackboard" | "brightspace";

const LAYOUTS: Record<LmsFormat, Layout> = {
  canvas: {
    matchesBy: ["lmsId", "studentId", "username", "email"],
    head: (columns) => [
      ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", ...columns.map((c) => c.title)],
      [POINTS_POSSIBLE, "", "", "", "", ...columns.map(({ points }) => formatPoints(points))],
    ],
    row: ({ name, section }, usable, marks) => [
      asText(name),
      usable("lmsId"),
      usable("studentId"),
      usable("username") || usable("email"),
      asText(section ?? ""),
      ...marks,
    ],
    excused: EXCUSED,
  },
  "moodle-email": moodle("email", "Email address"),
  "moodle-username": moodle("username", "Username"),
  "moodle-id": moodle("studentId", "ID number"),
  blackboard: {
    matchesBy: ["username"],
    head: (columns) => [["Username", ...columns.map(({ title }) => title)]],
    row: (_student, usable, marks) => [usable("username"), ...marks],
    excused: "",
  },
  brightspace: {
    matchesBy: ["studentId", "username"],
    head: (columns) => [
      [
        "OrgDefinedId",
        "Username",
        ...columns.map(({ title }) => `${title} Points Grade`),
        "End-of-Line Indicator",
      ],
    ],
    row: (_student, usable, marks) => [
      ...[usable("studentId"), usable("username")].map((id) => id && `#${id}`),
      ...marks,
      "#",
    ],
    excused: "",
  },
};

export function isLmsFormat(name: string): name is LmsFormat {
  return Object.hasOwn(LAYOUTS, name);
}

/** The students whom the LMS could not match, and who are therefore left out of its file. */
export function unmatchedFor(format: LmsFormat, students: Identity[]): Omission[] {
  const { matchesBy } = LAYOUTS[format];
  const faultOf = faultFinder(students, matchesBy);
  const needs = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(
    matchesBy.map((field) => IDENTIFIER_NAMES[field]),
  );
  return students.flatMap((student) => {
    if (matchesBy.some((field) => student[field] && !faultOf(student, field))) return [];
    const fault = matchesBy.map((field) => faultOf(student, field)).find(Boolean);
    return { name: student.name, reason: fault ?? `has no ${needs}` };
  });
}

/** Numbers have a decimal point and no separators, whatever the course's decimal mark. */
export async function writeLmsFile(
  format: LmsFormat,
  { columns, students }: GradeSheet,
): Promise<string> {
  const layout = LAYOUTS[format];
  const faultOf = faultFinder(students, layout.matchesBy);
  const markText = (mark: Mark): string =>
    mark === "excused" ? layout.excused : mark ? formatEarned(mark) : "";
  const rows = await mapInTurns(students, (student) => {
    const usable: Usable = (field) => (faultOf(student, field) ? "" : (student[field] ?? ""));
    if (!layout.matchesBy.some(usable)) return [];
    return [layout.row(student, usable, student.marks.map(markText))];
  });
  return writeCsv([...layout.head(withDistinctTitles(columns)), ...rows.flat()]);
}

/** Says what is wrong with an identifier that a student has, if anything is. */
function faultFinder(
  students: Identity[],
  fields: Identifier[],
): (student: Identity, field: Identifier) => string | null {
  const indexes = new Map(fields.map((field) => [field, indexBy(students, field)]));
  return (student, field) => {
    const value = student[field] ?? "";
    const name = IDENTIFIER_NAMES[field];
    if (!isSafeIdentifier(value)) return `their ${name} would run as a spreadsheet formula`;
    const holders = indexes.get(field)?.get(keyOf(value)) ?? [];
    return holders.length > 1 ? `another student has the same ${name}` : null;
  };
}

/** An LMS finds a column by its title. Canvas would read a closing "(2)" as a column's id. */
function withDistinctTitles(columns: SheetColumn[]): SheetColumn[] {
  const taken = new Set<string>();
  return columns.map((column) => {
    let title = column.title;
    for (let copy = 2; taken.has(keyOf(title)); copy++) title = `${column.title} - ${copy}`;
    taken.add(keyOf(title));
    return { ...column, title: asText(title) };
  });
}
