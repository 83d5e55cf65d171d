import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import type { Roster } from "@/lib/lms/roster";
import { FIELD_NAMES } from "@/lib/lms/roster/person";
import { MAX_TABLE_BYTES } from "@/lib/lms/table/limits";
import { readUploadedRoster } from "@/lib/lms/uploads";
import { printError, printJson, printLine, printTable } from "../output";

interface Options {
  json?: boolean;
  encoding?: string;
}

export async function run(file: string, { json, encoding }: Options): Promise<void> {
  const roster = await readUploadedRoster("command", await readStart(file), { encoding });
  const faults = roster.omitted.filter(({ omission }) => omission.isFault);
  if (roster.people.length === 0) {
    const [fault] = faults;
    const why = fault ? ` Row ${fault.row}: ${fault.omission.reason}` : "";
    throw new Error(`No students were found in ${file}.${why}`);
  }
  if (!json) return describe(roster);
  for (const { name, email, username, studentId, section } of roster.people) {
    printJson({ name, email, username, studentId, section });
  }
  for (const { row, omission } of faults) printError(`Row ${row} is left out. ${omission.reason}`);
}

/** One byte past the limit is enough for the reader to refuse it. */
function readStart(file: string): Promise<Buffer> {
  const stream = createReadStream(file, { end: MAX_TABLE_BYTES });
  return buffer(stream).catch((error: NodeJS.ErrnoException) => {
    const why = error.code === "ENOENT" ? "there is no such file" : error.message;
    throw new Error(`Cannot read ${file}: ${why}.`);
  });
}

function describe({ people, omitted, columns, encoding, sheet }: Roster): void {
  const shown = ["name", "email", "username", "studentId", "section"] as const;
  printTable([
    shown.map((field) => FIELD_NAMES[field].toUpperCase()),
    ...people.map((person) => shown.map((field) => person[field] ?? "-")),
  ]);
  printLine(`\nStudents: ${people.length}. Read from ${encoding ?? `the sheet “${sheet}”`}.`);
  const unused = columns.flatMap(({ field, heading }) => (!field && heading) || []);
  if (unused.length > 0) printLine(`Columns not used: ${unused.join(", ")}.`);
  for (const { row, omission } of omitted) printLine(`Row ${row} is left out. ${omission.reason}`);
}
