export function printLine(text: string = ""): void {
  process.stdout.write(`${text}\n`);
}

export function printJson(value: unknown): void {
  printLine(JSON.stringify(value));
}

/** Prints rows with their columns aligned. */
export function printTable(rows: string[][], indent: string = ""): void {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  }
  for (const row of rows) {
    const cells = row.map((cell, column) => cell.padEnd(widths[column] ?? 0));
    printLine(indent + cells.join("  ").trimEnd());
  }
}

/** Prints an error as one line on standard error. */
export function printError(error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  // A message may quote a file, whose control characters a terminal would obey.
  const line = message
    .trim()
    .replace(/\s*[\r\n\t]\s*/g, " ")
    .replace(/\p{Cc}/gu, "\ufffd");
  process.stderr.write(`hookwork: ${line}\n`);
}
