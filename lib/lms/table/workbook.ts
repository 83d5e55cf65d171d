import ExcelJS, { type CellValue, type Worksheet } from "exceljs";
import { MAX_ROWS_READ, TableError, tooManyRows } from "./limits";
import { cellParts } from "./unpack";

export interface Sheet {
  name: string;
  rows: string[][];
}

const MAX_COLUMNS = 1000;

// exceljs expands ranges cell by cell, and looks for the parts that `cellParts` leaves out.
const IGNORED = [
  "cols",
  "mergeCells",
  "dataValidations",
  "conditionalFormatting",
  "hyperlinks",
  "drawing",
  "picture",
  "tableParts",
  "extLst",
];

/** The visible sheets that hold anything, the one that was open first. */
export async function readWorkbook(bytes: Buffer): Promise<Sheet[]> {
  const workbook = new ExcelJS.Workbook();
  try {
    await workbook.xlsx.load(await cellParts(bytes), { ignoreNodes: IGNORED });
  } catch (error) {
    if (error instanceof TableError) throw error;
    throw new TableError("This workbook is damaged. Save it again, as .xlsx or CSV.");
  }
  const open = workbook.worksheets[workbook.views?.[0]?.activeTab ?? 0];
  return workbook.worksheets
    .filter(({ state }) => state !== "hidden" && state !== "veryHidden")
    .sort((a, b) => Number(b === open) - Number(a === open))
    .map((sheet) => ({ name: sheet.name, rows: rowsOf(sheet) }))
    .filter(({ rows }) => rows.length > 0);
}

function rowsOf(sheet: Worksheet): string[][] {
  const rows: string[][] = [];
  sheet.eachRow((row, number) => {
    if (number > MAX_ROWS_READ) throw tooManyRows();
    const width = Math.min(row.cellCount, MAX_COLUMNS);
    rows[number - 1] = Array.from({ length: width }, (_, index) => {
      const cell = row.findCell(index + 1);
      return textOf(cell?.value, cell?.numFmt);
    });
  });
  return Array.from(rows, (row) => row ?? []);
}

function textOf(value: CellValue, format: string = ""): string {
  if (value === null || value === undefined) return "";
  if (typeof value === "number") return numberText(value, format);
  if (typeof value !== "object") return String(value);
  if (value instanceof Date) return value.toJSON()?.replace(/T00:00:00.000Z$/, "") ?? "";
  if ("richText" in value) return value.richText.map(({ text }) => text).join("");
  if ("error" in value) return "";
  return textOf("hyperlink" in value ? value.text : value.result, format);
}

/** A format such as 0000000 or 000-000 is how a spreadsheet keeps an ID's leading zeros. */
function numberText(value: number, format: string): string {
  const mask = format.replace(/[\\"]/g, "");
  if (!Number.isSafeInteger(value) || value < 0 || !/^[A-Z]?0[0 -]*$/.test(mask)) {
    return String(value);
  }
  const places = mask.replace(/[^0]/g, "").length;
  const digits = [...String(value).padStart(places, "0")];
  return digits.length > places ? String(value) : mask.replace(/0/g, () => digits.shift() ?? "");
}
