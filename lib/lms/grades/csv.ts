import { stringify } from "csv-stringify/sync";
import { inBatches } from "@/lib/service/batches";

const ROWS_AT_ONCE = 100;

// The full-width signs start a formula in East Asian editions of Excel.
const FORMULA_START = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

/** An apostrophe keeps a spreadsheet from running a name such as "=1+1". */
export function asText(text: string): string {
  return FORMULA_START.test(text) ? `'${text}` : text;
}

/**
 * An apostrophe would stop an LMS from matching an identifier, so one is written as it is or not
 * at all. One such as "-smith" or "+ta@example.edu" passes, since it can call nothing.
 */
export function isSafeIdentifier(text: string): boolean {
  return !FORMULA_START.test(text) || /^[+\-@][\w.+\-@]*$/.test(text);
}

/** Quotes whatever a spreadsheet that splits at semicolons or tabs would take for a new cell. */
export async function writeCsv(rows: string[][]): Promise<string> {
  let csv = "";
  for await (const batch of inBatches(rows, ROWS_AT_ONCE)) {
    csv += stringify(batch, { record_delimiter: "windows", quoted_match: /[\r\n;\t]/ });
  }
  return csv;
}
