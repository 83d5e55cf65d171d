import { addressIn } from "./cells";
import type { Field } from "./person";

/** Whether most of a column's filled cells pass a test. */
export function mostly(cells: string[], test: (cell: string) => unknown): boolean {
  const filled = cells.filter(Boolean);
  return filled.filter(test).length > filled.length / 2;
}

/** 1, 2, 3… counts the rows, and identifies nobody. */
export function isRowCount(cells: string[]): boolean {
  return cells.filter(Boolean).every((cell, index) => cell === String(index + 1));
}

function isVaried(cells: string[]): boolean {
  const filled = cells.filter(Boolean);
  return new Set(filled).size > filled.length * 0.6;
}

function kindOf(cells: string[]): Field | null {
  const like = (pattern: RegExp): boolean => mostly(cells, (cell) => pattern.test(cell));
  if (mostly(cells, addressIn)) return "email";
  if (like(/^(student|teacher|instructor)$/i)) return "role";
  if (like(/^[#']?[A-Z]{0,3}\d{4,}[A-Z]?$/i)) return isVaried(cells) ? "studentId" : null;
  if (like(/^([A-Z]{1,2}|[A-Z]{1,3}[ -]?\d{1,3}|(Section|Lab|Group) \w+)$/)) return "section";
  if (!isVaried(cells)) return null;
  if (like(/^[a-z][a-z\d._-]+$/)) return "username";
  return like(/^\p{L}[\p{L}\p{M} .,'’-]+$/u) ? "name" : null;
}

/** What each column holds, going by its cells alone. */
export function guessColumns(columns: string[][]): (Field | null)[] {
  const kinds = columns.map(kindOf);
  const fields = kinds.map((kind, index) => (kinds.indexOf(kind) === index ? kind : null));
  const name = kinds.indexOf("name");
  const isWhole = mostly(columns[name] ?? [], (cell) => cell.includes(" "));
  if (name >= 0 && kinds[name + 1] === "name" && !isWhole) {
    fields.splice(name, 2, "given", "family");
  }
  return fields;
}
