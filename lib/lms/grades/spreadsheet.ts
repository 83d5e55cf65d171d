import { PassThrough } from "node:stream";
import { buffer } from "node:stream/consumers";
import { inBatches } from "@/lib/service/batches";
import { asText, writeCsv } from "./csv";

/** A string stays text, even if it looks like a number or a formula. Null is an empty cell. */
export type Cell = string | number | null;

const ROWS_AT_ONCE = 100;
// Excel needs it to read UTF-8.
const BYTE_ORDER_MARK = "\uFEFF";

export async function writePlainCsv(rows: Cell[][]): Promise<string> {
  const written = (cell: Cell): string =>
    typeof cell === "string" ? asText(cell) : String(cell ?? "");
  let csv = BYTE_ORDER_MARK;
  for await (const batch of inBatches(rows, ROWS_AT_ONCE)) {
    csv += writeCsv(batch.map((row) => row.map(written)));
  }
  return csv;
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
  for await (const batch of inBatches(rows, ROWS_AT_ONCE)) {
    for (const row of batch) sheet.addRow(row).commit();
  }
  await book.commit();
  return new Uint8Array(await bytes);
}
