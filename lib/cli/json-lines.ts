import { once } from "node:events";
import type { DecimalMark } from "@/lib/quantity";

export type Fields = Record<string, unknown>;

/** In characters. Far more than any sheet, and little enough to hold in memory. */
const LONGEST_LINE = 16_000_000;

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function requiredText(fields: Fields, name: string): string {
  const value = fields[name];
  if (typeof value === "string") return value;
  throw new Error(`"${name}" ${value === undefined ? "is missing" : "must be a string"}.`);
}

export function optionalText(fields: Fields, name: string): string | undefined {
  return fields[name] === undefined || fields[name] === null
    ? undefined
    : requiredText(fields, name);
}

export function decimalOf(fields: Fields): DecimalMark {
  const mark = optionalText(fields, "decimal") ?? ".";
  if (mark === "." || mark === ",") return mark;
  throw new Error('"decimal" must be "." or ",".');
}

function parseLine(line: string): Fields {
  if (line.length > LONGEST_LINE) throw new Error(`It is over ${LONGEST_LINE} characters long.`);
  let value: unknown;
  try {
    value = JSON.parse(line);
  } catch {
    throw new Error("It is not valid JSON. Give one whole object on each line, in UTF-8.");
  }
  if (!isFields(value)) throw new Error("It must be a JSON object.");
  return value;
}

/** The complete lines of standard input, in batches as they arrive. */
async function* batchesOfLines(): AsyncGenerator<string[]> {
  let unfinished = "";
  for await (const chunk of process.stdin.setEncoding("utf8")) {
    const lines = String(chunk).split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? "";
    yield lines;
    if (unfinished.length > LONGEST_LINE) break;
  }
  yield [unfinished];
}

/**
 * Prints one JSON line for each on standard input, skipping blank ones. At the first bad line
 * it prints what came before, and throws an error that gives the line's number.
 */
export async function answerEachLine(answer: (fields: Fields) => unknown): Promise<void> {
  let lineNumber = 0;
  for await (const lines of batchesOfLines()) {
    let output = "";
    try {
      for (const line of lines) {
        lineNumber++;
        // Trimming also drops a byte order mark and a carriage return.
        const text = line.length > LONGEST_LINE ? line : line.trim();
        if (text !== "") output += `${JSON.stringify(answer(parseLine(text)))}\n`;
      }
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      throw new Error(`Line ${lineNumber}: ${cause}`, { cause: error });
    } finally {
      if (!process.stdout.write(output)) await once(process.stdout, "drain");
    }
  }
}
