import { keyOf, POINTS_POSSIBLE, type Identifier } from "./sheet";

export type LmsName = "Canvas" | "Moodle" | "Blackboard" | "Brightspace";

/** A column of the LMS's gradebook that can take scores. */
export interface LmsColumn {
  index: number;
  title: string;
  /** Moodle's export does not say. */
  points: number | null;
}

/** A gradebook as an LMS exported it. */
export interface LmsExport {
  lms: LmsName;
  /** The heading, then any rows that describe the columns. */
  head: string[][];
  people: string[][];
  columns: LmsColumn[];
  /** The columns that find a student, the surest first. */
  keys: { index: number; field: Identifier }[];
  /** The columns that the import needs before the scores, and after them. */
  leading: number[];
  trailing: number[];
}

/** The first cells of a row, which say whose it is when it is no student's. */
export const NAMING_CELLS = 3;

const MAX_ROWS_ABOVE_HEADING = 10;

/** Null if the rows are none of the four LMSs' gradebooks. */
export function readLmsExport(table: string[][]): LmsExport | null {
  const filled = table.filter((row) => row.some((cell) => cell.trim() !== ""));
  for (const [index, heading] of filled.slice(0, MAX_ROWS_ABOVE_HEADING + 1).entries()) {
    for (const read of [brightspace, canvas, blackboard, moodle]) {
      const file = read(heading, filled.slice(index + 1));
      if (file) return file;
    }
  }
  return null;
}

/** Empties the cells that filling the file in never reads, which are nearly all of them. */
export function withoutScores(file: LmsExport): LmsExport {
  const keys = file.keys.map(({ index }) => index);
  const kept = new Set([...upTo(NAMING_CELLS), ...file.leading, ...keys, ...file.trailing]);
  const width = Math.max(...kept) + 1;
  const people = file.people.map((row) =>
    row.slice(0, width).map((cell, index) => (kept.has(index) ? cell : "")),
  );
  return { ...file, people };
}

function brightspace(heading: string[], people: string[][]): LmsExport | null {
  const trailing = indexesOf(heading, ["End-of-Line Indicator"]);
  if (trailing.length === 0) return null;
  return {
    lms: "Brightspace",
    head: [heading],
    people,
    columns: columnsLike(heading, /^(.+) Points Grade(?: <(?:.*MaxPoints:([\d.,]+))?.*>)?$/i),
    keys: keysAmong(heading, [
      ["OrgDefinedId", "studentId"],
      ["Username", "username"],
      ["Email", "email"],
    ]),
    leading: indexesOf(heading, ["OrgDefinedId", "Username"]),
    trailing,
  };
}

function canvas(heading: string[], rows: string[][]): LmsExport | null {
  const [id] = indexesOf(heading, ["ID"]);
  const [section] = indexesOf(heading, ["Section"]);
  if (id === undefined || section === undefined) return null;
  const points = rows.find(([first = ""]) => keyOf(first) === keyOf(POINTS_POSSIBLE));
  const columns = columnsLike(heading, /^(.+) \(\d+\)$/);
  return {
    lms: "Canvas",
    head: points ? [heading, points.with(0, POINTS_POSSIBLE)] : [heading],
    people: rows.filter((row) => row !== points && row[id]?.trim()),
    columns: columns.map((column) => ({ ...column, points: pointsIn(points?.[column.index]) })),
    keys: keysAmong(heading, [
      ["ID", "lmsId"],
      ["SIS User ID", "studentId"],
      ["SIS Login ID", "username"],
      ["SIS Login ID", "email"],
    ]),
    leading: upTo(section + 1),
    trailing: [],
  };
}

function blackboard(heading: string[], people: string[][]): LmsExport | null {
  const first = heading.findIndex((title) => /\|\d+$/.test(title.trim()));
  if (first === -1) return null;
  return {
    lms: "Blackboard",
    head: [heading],
    people,
    // A total that Blackboard calculates reads "[Total Pts: up to 100 Score]", and takes no scores.
    columns: columnsLike(heading, /^(.+?) \[[^:\]]+: (\d[\d.,]*)[^\]]*\] ?\|\d+$/),
    keys: keysAmong(heading, [
      ["Username", "username"],
      ["Student ID", "studentId"],
      ["Username", "email"],
    ]),
    leading: upTo(first),
    trailing: [],
  };
}

/** Its headings are translated, so a column is known by its form or by what it holds. */
function moodle(heading: string[], people: string[][]): LmsExport | null {
  const columns = columnsLike(heading, /^(.+) \(\D+\)$/).filter(
    ({ index }) => !/\((Percentage|Letter|Feedback)\)$/i.test(heading[index] ?? ""),
  );
  const leading = upTo(columns[0]?.index ?? 0);
  const addresses = leading.find((index) => people.some((row) => row[index]?.includes("@")));
  const named = keysAmong(heading, [
    ["ID number", "studentId"],
    ["Username", "username"],
  ]);
  const keys: LmsExport["keys"] =
    addresses === undefined ? named : [{ index: addresses, field: "email" }, ...named];
  if (columns.length === 0 || keys.length === 0) return null;
  return { lms: "Moodle", head: [heading], people, columns, keys, leading, trailing: [] };
}

/** The pattern captures a title, and perhaps the points. */
function columnsLike(heading: string[], pattern: RegExp): LmsColumn[] {
  return heading.flatMap((text, index) => {
    const [, title, points] = (text.length <= 500 && text.trim().match(pattern)) || [];
    return title ? { index, title, points: pointsIn(points) } : [];
  });
}

/** The last mark is decimal, except in "1,250" or "1.000": no LMS pads to three decimals. */
function pointsIn(text = ""): number | null {
  const [, whole, decimals = "0"] =
    text.trim().match(/^(\d[\d.,]*?)(?:[.,](?!\d\d0$)(\d+))?$/) ?? [];
  const points = Number(`${whole?.replace(/[.,]/g, "")}.${decimals}`);
  return points > 0 ? points : null;
}

function indexesOf(heading: string[], titles: string[]): number[] {
  const wanted = titles.map(keyOf);
  return heading.flatMap((title, index) => (wanted.includes(keyOf(title)) ? index : []));
}

function keysAmong(heading: string[], fields: [string, Identifier][]): LmsExport["keys"] {
  return fields.flatMap(([title, field]) =>
    indexesOf(heading, [title]).map((index) => ({ index, field })),
  );
}

function upTo(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}
