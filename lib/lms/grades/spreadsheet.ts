import { PassThrough } from "node:stream";
import { buffer } from "node:stream/consumers";
import { mapInTurns } from "@/lib/service/turns";
import { asText, writeCsv } from "./csv";

/** A string stays text, even if it looks like a number or a formula. Null is an empty cell. */
export type Cell = string | number | null;

// Excel needs it to read UTF-8.
const BYTE_ORDER_MARK = "\uFEFF";

export async function writePlainCsv(rows: Cell[][]): Promise<string> {
  const written = (cell: Cell): string =>
    typeof cell === "string" ? asText(cell) : String(cell ?? "");
  return BYTE_ORDER_MARK + (await writeCsv(await mapInTurns(rows, (row) => row.map(written))));
}

/** The heading and the first column stay in view. */
export async function writeXlsx([heading = [], ...rows]: Cell[][]): Promise<
  Uint8Array<ArrayBuffer>
> {
  const { default: excel } = await import("exceljs");
  const stream = new PassThrough();
  const bytes = buffer(stream);
  const book = new excel.stream.xlsx.WorkbookWriter({
    stream,
    useStyles: true,
    useSharedStrings: true,
  });
  const sheet = book.addWorksheet("Grades", { views: [{ state: "frozen", xSplit: 1, ySplit: 1 }] });
  sheet.columns = heading.map((_, index) => ({ width: index < 2 ? 30 : 16 }));
  const top = sheet.addRow(heading);
  top.font = { bold: true };
  top.alignment = { wrapText: true, vertical: "top" };
  await mapInTurns(rows, (row) => sheet.addRow(row).commit());
  await book.commit();
  return new Uint8Array(await bytes);
}
