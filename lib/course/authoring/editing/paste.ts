import { LIMITS } from "@/lib/problem/limits";
import { put, type Edit, type Path } from "./document";

export interface Grid {
  path: Path;
  rows: number;
  /** Where each column lies within a row, from left to right. */
  columns: Path[];
}

/** The cells in text copied from a spreadsheet. Null if it holds only one. */
export function cellsIn(text: string): string[][] | null {
  const lines = text.split(/\r\n?|\n/).filter((line) => line.trim() !== "");
  const cells = lines.map((line) => line.split("\t").map((cell) => cell.trim()));
  return cells.flat().length > 1 ? cells : null;
}

/** Lays the cells over the grid from `row` and `column`, adding rows, or says why they do not fit. */
export function pasteCells(
  grid: Grid,
  cells: string[][],
  { row, column }: { row: number; column: number },
): Edit[] | string {
  if (row + cells.length > LIMITS.tableRows) {
    return `Nothing was pasted: a table may have at most ${LIMITS.tableRows} rows.`;
  }
  if (cells.some((line) => column + line.length > grid.columns.length)) {
    return "Nothing was pasted: the cells need more columns. Add those first.";
  }
  return cells.flatMap((line, down) =>
    grid.columns.flatMap((keys, across) => {
      const isNewRow = row + down >= grid.rows;
      const text = line[across - column] ?? (isNewRow ? "" : undefined);
      return text === undefined ? [] : put([...grid.path, row + down, ...keys], text);
    }),
  );
}
