import { MAX_TABLE_ROWS, readTable, type Table } from "../table";
import { tooManyRows } from "../table/limits";
import { readAddressList } from "./address-list";
import { addressIn, tidy } from "./cells";
import { type Column, findHeader, layoutOf } from "./layout";
import {
  disagreements,
  type Entry,
  type Field,
  FIELD_NAMES,
  IDENTIFIERS,
  keysOf,
  MAX_COLUMNS,
  MAX_DETAIL_LENGTH,
  type RosterPerson,
} from "./person";
import { readRows } from "./rows";

export interface Roster extends Pick<Table, "encoding" | "separator" | "sheet"> {
  people: RosterPerson[];
  /** Rows that gave no student. */
  omitted: Required<Entry>[];
  /** None for a list of addresses. */
  columns: Column[];
}

export interface RosterOptions {
  encoding?: string;
  /** What each column holds, in place of what was recognised. */
  fields?: (Field | null)[];
}

/** Reads a file's bytes, or pasted text. */
export async function readRoster(
  source: Uint8Array | string,
  { encoding, fields }: RosterOptions = {},
): Promise<Roster> {
  const table = await readTable(source, { encoding, columns: MAX_COLUMNS, fits: holdsPeople });
  const rows = tidyRows(table.rows);
  const facts = { encoding: table.encoding, separator: table.separator, sheet: table.sheet };
  if (isAddressList(rows)) {
    const text = table.text ?? rows.map((row) => row.join(" ")).join("\n");
    const entries = readAddressList(text, MAX_TABLE_ROWS);
    return { ...facts, separator: null, columns: [], ...sortOut(entries) };
  }
  const { start, columns: found } = layoutOf(rows);
  const columns = found.map((column, index) =>
    fields ? { ...column, field: fields[index] ?? null } : column,
  );
  return { ...facts, columns, ...sortOut(readRows(rows, { start, columns })) };
}

function tidyRows(rows: string[][]): string[][] {
  return rows.map((row) => row.map(tidy));
}

function holdsPeople(sheet: string[][]): boolean {
  const rows = tidyRows(sheet.slice(0, 50));
  return findHeader(rows).fields > 1 || rows.filter((row) => row.some(addressIn)).length > 1;
}

/** In a table, an address has a cell to itself, beside cells that say something else. */
function isAddressList(rows: string[][]): boolean {
  if (findHeader(rows).fields > 1) return false;
  const addressed = rows.slice(0, 200).filter((row) => row.some((cell) => cell.includes("@")));
  const tabular = addressed.filter(
    (row) =>
      row.some((cell) => cell && !cell.includes("@")) &&
      row.filter((cell) => cell.includes("@")).length <= 2 &&
      !row.some((cell) => cell.includes("@") && /[ <]/.test(cell)),
  );
  return tabular.length < addressed.length * 0.8;
}

function sortOut(entries: Entry[]): Pick<Roster, "people" | "omitted"> {
  if (entries.length > MAX_TABLE_ROWS) throw tooManyRows();
  const people: RosterPerson[] = [];
  const omitted: Required<Entry>[] = [];
  const byKey = new Map<string, Entry>();
  for (const entry of entries) {
    const { person } = entry;
    const keys = keysOf(person).length > 0 ? keysOf(person) : [`name:${person.name}`];
    const earlier = keys.map((key) => byKey.get(key)).find(Boolean);
    const omission = entry.omission ?? tooLong(person) ?? (earlier && repetition(person, earlier));
    if (omission) {
      omitted.push({ ...entry, omission });
      continue;
    }
    people.push(person);
    for (const key of keys) byKey.set(key, entry);
  }
  return { people, omitted };
}

function tooLong(person: RosterPerson): Entry["omission"] {
  const isLong = Object.values({ ...person, email: "" }).some(
    (text) => (text ?? "").length > MAX_DETAIL_LENGTH,
  );
  if (!isLong) return undefined;
  return { reason: `A cell is longer than ${MAX_DETAIL_LENGTH} characters.`, isFault: true };
}

function repetition(person: RosterPerson, earlier: Entry): Entry["omission"] {
  const differing = disagreements(person, earlier.person);
  const shared = IDENTIFIERS.find(
    (field) => person[field] && earlier.person[field] && !differing.includes(field),
  );
  const [differs] = differing;
  if (!differs || !shared) return { reason: `It repeats row ${earlier.row}.`, isFault: false };
  const reason = `${FIELD_NAMES[shared]} is the same as in row ${earlier.row}, but ${FIELD_NAMES[differs]} is not.`;
  return { reason, isFault: true };
}
