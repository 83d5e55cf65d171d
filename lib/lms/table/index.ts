import { decode } from "./decode";
import { readDelimited } from "./delimited";
import { MAX_TABLE_BYTES, MAX_TABLE_ROWS, TableError, TOO_LARGE, tooManyRows } from "./limits";
import { readWorkbook } from "./xlsx";

export { MAX_TABLE_BYTES, MAX_TABLE_ROWS, TableError } from "./limits";

/** Far more than any gradebook has. */
const MAX_COLUMNS = 2000;

/** A table as someone saved or pasted it. */
export interface Table {
  /** Cells as written. Empty rows are kept, so `rows[0]` is what a spreadsheet calls row 1. */
  rows: string[][];
  /** Null for a workbook and for pasted text. */
  encoding: string | null;
  /** Null for a workbook. */
  separator: string | null;
  /** All of the text, or null for a workbook. */
  text: string | null;
  /** The name of a workbook's sheet. */
  sheet: string | null;
}

export interface TableOptions {
  /** In place of the guess, for a file with no byte-order mark. */
  encoding?: string;
  /** How many columns are read. */
  columns?: number;
  /** Picks among a workbook's sheets. Without it, or if none fits, the open one is read. */
  fits?: (rows: string[][]) => boolean;
}

/**
 * Reads CSV and its relatives, or xlsx. It goes by the content, since names mislead. An upload
 * comes here by way of `../uploads`.
 */
export async function readTable(
  source: Uint8Array | string,
  options: TableOptions = {},
): Promise<Table> {
  if (Buffer.byteLength(source) > MAX_TABLE_BYTES) throw new TableError(TOO_LARGE);
  const table =
    typeof source === "string"
      ? fromText(source, null, options)
      : await fromBytes(Buffer.from(source), options);

  const filled = table.rows.filter((row) => row.some((cell) => cell.trim() !== "")).length;
  if (filled === 0) throw new TableError("The file is empty.");
  if (filled > MAX_TABLE_ROWS + 1) throw tooManyRows();
  return table;
}

async function fromBytes(bytes: Buffer, options: TableOptions): Promise<Table> {
  if (bytes.toString("latin1", 0, 4) !== "PK\x03\x04") {
    const { text, encoding } = decode(bytes, options.encoding);
    return fromText(text, encoding, options);
  }
  const sheet = await readWorkbook(bytes, options.columns ?? MAX_COLUMNS, options.fits);
  const notText = { encoding: null, separator: null, text: null };
  return { rows: sheet?.rows ?? [], sheet: sheet?.name ?? null, ...notText };
}

function fromText(marked: string, encoding: string | null, options: TableOptions): Table {
  const text = marked.replace(/^\uFEFF+/, "");
  return { ...readDelimited(text, options.columns ?? MAX_COLUMNS), encoding, text, sheet: null };
}
