import { CsvError, type Options, parse } from "csv-parse/sync";
import { MAX_ROWS_READ, TableError, tooManyRows } from "./limits";

// Where two fit as well, the first wins: commas also turn up inside names and numbers.
const SEPARATORS = ["\t", ";", ",", "|"];
const SAMPLE_LENGTH = 20_000;

const LENIENT: Options = {
  record_delimiter: ["\r\n", "\n", "\r"],
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
};

export function readDelimited(
  text: string,
  columns: number,
): { rows: string[][]; separator: string } {
  const declared = /^"?sep=(.)"?[,;\t]*(?=[\r\n])/i.exec(text);
  const body = withoutEmptyEnd(text.slice(declared?.[0].length ?? 0));
  const separator = declared?.[1] ?? guessSeparator(body);
  if (body.split(/\r\n|\n|\r/, MAX_ROWS_READ + 1).length > MAX_ROWS_READ) throw tooManyRows();
  try {
    return { rows: parseFirst(columns, body, separator), separator };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const row = Number(error.records) + 1;
    throw new TableError(`Row ${row} opens a quotation mark (") that is never closed.`);
  }
}

function parseFirst(columns: number, text: string, separator: string): string[][] {
  // The parser holds each row whole, so a run of empty cells is first cut to those that are kept.
  const code = separator.charCodeAt(0).toString(16).padStart(4, "0");
  const short = text.replace(new RegExp(`\\u${code}{2,}`, "g"), (run) => run.slice(0, columns));
  const cut = (row: string[]): string[] => row.slice(0, columns);
  return parse(short, { ...optionsFor(separator), on_record: cut });
}

// Trimming would swallow the tab after an empty cell.
function optionsFor(delimiter: string): Options {
  return { ...LENIENT, delimiter, ltrim: delimiter !== "\t" };
}

/** A spreadsheet saves every row that was ever formatted. */
function withoutEmptyEnd(text: string): string {
  let end = text.length;
  while (end > 0 && " \t\r\n,;".includes(text.charAt(end - 1))) end--;
  return text.slice(0, end) + (/^[^\r\n]*/.exec(text.slice(end))?.[0] ?? "");
}

/** The one that splits the most rows. */
function guessSeparator(text: string): string {
  const sample = text.slice(0, SAMPLE_LENGTH);
  let best = { separator: ",", count: 0 };
  for (const separator of SEPARATORS) {
    const rows = parse(sample, { ...optionsFor(separator), skip_records_with_error: true, to: 50 });
    // Rows of one width count twice, since a stray comma splits rows unevenly.
    const widths = rows.map((row) => row.length).filter((width) => width > 1);
    const alike = Math.max(0, ...widths.map((a) => widths.filter((b) => a === b).length));
    const count = widths.length + alike;
    if (count > best.count) best = { separator, count };
  }
  return best.separator;
}
