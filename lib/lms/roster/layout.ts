import { addressIn, folded } from "./cells";
import { guessColumns, isRowCount, mostly } from "./guess-columns";
import { headingOf } from "./headings";
import type { Field } from "./person";

const ROWS_SAMPLED = 200;

export interface Column {
  /** Empty where the file has no header. */
  heading: string;
  /** Its first few values. */
  examples: string[];
  field: Field | null;
}

export interface Layout {
  /** The index of the first row beneath the title and the header. */
  start: number;
  columns: Column[];
}

/** The row that names the most fields, and how many it names. Its index is -1 if none does. */
export function findHeader(rows: string[][]): { index: number; fields: number } {
  let best = { index: -1, fields: 0 };
  for (const [index, row] of rows.slice(0, ROWS_SAMPLED).entries()) {
    const fields = new Set(row.flatMap((cell) => headingOf(cell)?.field ?? [])).size;
    if (fields > best.fields && !row.some(isIdentifier)) best = { index, fields };
  }
  // One word alone may be a value, such as "Student", or a title. A header is first and full.
  const isFirst = best.index === firstFullRow(rows);
  return best.fields > 1 || isFirst ? best : { index: -1, fields: 0 };
}

function isIdentifier(cell: string): boolean {
  return addressIn(cell) !== null || /^\d{5,}$/.test(cell);
}

/** Passes over titles, which fill fewer cells than the rows of people do. */
function firstFullRow(rows: string[][]): number {
  const widths = rows.slice(0, ROWS_SAMPLED).map((row) => row.filter(Boolean).length);
  const filled = widths.filter(Boolean).sort((a, b) => a - b);
  const usual = filled[Math.floor(filled.length / 2)] ?? 0;
  return widths.findIndex((width, index) => width >= usual || rows[index]?.some(isIdentifier));
}

export function layoutOf(rows: string[][]): Layout {
  const known = findHeader(rows);
  const first = known.fields > 0 ? known.index : Math.max(firstFullRow(rows), 0);
  const hasHeader = known.fields > 0 || isUnknownHeader(rows, first);
  const header = hasHeader ? (rows[first] ?? []) : [];
  const start = hasHeader ? first + 1 : first;

  const sample = rows.slice(start, start + ROWS_SAMPLED);
  const width = Math.max(header.length, ...sample.map((row) => row.length));
  const cells = Array.from({ length: width }, (_, index) => sample.map((row) => row[index] ?? ""));
  const fields = namedFields(header, cells);

  // Beside a header that is understood, only what cannot be mistaken is guessed.
  guessColumns(cells).forEach((guess, index) => {
    const isWanted = known.fields < 2 || guess === "email";
    if (isWanted && !fields[index] && !fields.includes(guess)) fields[index] = guess;
  });
  const columns = cells.map((column, index) => ({
    heading: header[index] ?? "",
    examples: column.filter(Boolean).slice(0, 3),
    field: fields[index] ?? null,
  }));
  return { start, columns };
}

/** Words in a language that is not known, above rows that have addresses or numbers. */
function isUnknownHeader(rows: string[][], index: number): boolean {
  const beneath = rows.slice(index + 1, index + ROWS_SAMPLED);
  const isWords = !rows[index]?.some((cell) => /@|\d{4}/.test(cell));
  return isWords && beneath.some((row) => row.some(isIdentifier));
}

function namedFields(header: string[], cells: string[][]): (Field | null)[] {
  const isCanvas =
    header.some((cell) => /^sis(user|login)id$/.test(folded(cell))) ||
    cells.some((column) => column.slice(0, 3).map(folded).includes("pointspossible"));
  const headings = cells.map((column, index) => {
    const cell = header[index] ?? "";
    if (isCanvas && folded(cell) === "id") return { field: "lmsId" as const, rank: 0 };
    const heading = headingOf(cell);
    if (heading?.field === "name" && mostly(column, (text) => /^\S+@\S+$/.test(text))) return null;
    const isNumbers = mostly(column, (text) => /^\d+$/.test(text));
    if (heading?.field === "name" && isNumbers) return { field: "studentId" as const, rank: 99 };
    return heading?.field === "studentId" && isRowCount(column) ? null : heading;
  });

  const fields: (Field | null)[] = cells.map(() => null);
  const ranked = headings.flatMap((heading, index) => (heading ? { ...heading, index } : []));
  for (const { field, index } of ranked.sort((a, b) => a.rank - b.rank)) {
    if (!fields.includes(field)) fields[index] = field;
  }
  return fields;
}
