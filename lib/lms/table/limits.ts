import { RefusedError } from "@/lib/service/errors";

export const MAX_TABLE_BYTES = 5 * 1024 * 1024;
/** Besides a header and empty rows. */
export const MAX_TABLE_ROWS = 20_000;
/** Reading stops here, which leaves room for an empty row after every filled one. */
export const MAX_ROWS_READ = 2 * MAX_TABLE_ROWS + 100;

export const TOO_LARGE = "The file is larger than the limit of 5 MB.";

/** A file that cannot be read. Its message is for the user. */
export class TableError extends RefusedError {}

export function tooManyRows(): TableError {
  return new TableError("The file has more than the limit of 20,000 rows.");
}
