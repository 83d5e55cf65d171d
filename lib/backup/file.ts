// A backup is one plain line that names its format, then gzipped sections of text. Each section ends
// with the line `\.`, which COPY never writes as a row. The last is the SHA-256 of the others.
import { createHash, randomBytes } from "node:crypto";
import { createReadStream, createWriteStream } from "node:fs";
import { link, open, rename, rm, stat } from "node:fs/promises";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { createGunzip, createGzip } from "node:zlib";

const FORMAT = 1;
const HEADING = `Hookwork backup, format ${FORMAT}\n`;
const END = Buffer.from("\\.\n");
const NEWLINE = 10;

/** Whole lines of text, in pieces of any size. */
export type Section = AsyncIterable<Buffer> | Iterable<Buffer>;

/** The file appears whole or not at all, and only its owner can read it. */
export async function writeSections(
  file: string,
  sections: AsyncIterable<Section>,
  replace: boolean,
): Promise<void> {
  const draft = `${file}.${randomBytes(4).toString("hex")}.partial`;
  try {
    await pipeline(
      withChecksum(sections),
      createGzip(),
      async function* (compressed: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
        yield Buffer.from(HEADING);
        yield* compressed;
      },
      createWriteStream(draft, { flags: "wx", mode: 0o600, flush: true }),
    );
    await (replace ? rename(draft, file) : renameUnlessTaken(draft, file));
    await syncFolder(path.dirname(file));
  } finally {
    await rm(draft, { force: true });
  }
}

async function* withChecksum(sections: AsyncIterable<Section>): AsyncGenerator<Buffer> {
  const hash = createHash("sha256");
  for await (const section of sections) {
    for await (const piece of section) {
      hash.update(piece);
      yield piece;
    }
    yield END;
  }
  yield Buffer.from(`${hash.digest("hex")}\n`);
  yield END;
}

// A link fails if the name is taken, where a rename would replace it. Some drives have no links.
async function renameUnlessTaken(draft: string, file: string): Promise<void> {
  await link(draft, file).catch(async () => {
    if (await stat(file).catch(() => null)) throw new Error(`${file} already exists.`);
    await rename(draft, file);
  });
}

async function syncFolder(folder: string): Promise<void> {
  // Not every system lets a folder be opened and synced.
  const handle = await open(folder).catch(() => null);
  await handle?.sync().catch(() => {});
  await handle?.close();
}

/** Reads a backup's sections in order. Each must be read to its end before the next. */
export class SectionReader {
  private readonly hash = createHash("sha256");
  private readonly pieces: AsyncGenerator<Buffer | null>;

  constructor(private readonly file: string) {
    this.pieces = splitSections(unpack(file));
  }

  async *section(): AsyncGenerator<Buffer> {
    for (;;) {
      const { done, value } = await this.pieces.next();
      if (done) throw incomplete(this.file);
      if (value === null) return;
      this.hash.update(value);
      yield value;
    }
  }

  async text(): Promise<string> {
    const pieces: Buffer[] = [];
    for await (const piece of this.section()) pieces.push(piece);
    return Buffer.concat(pieces).toString();
  }

  async skip(): Promise<void> {
    for await (const piece of this.section()) void piece;
  }

  /** Checks that only the checksum is left, and that it fits what was read. */
  async finish(): Promise<void> {
    const expected = `${this.hash.copy().digest("hex")}\n`;
    if ((await this.text()) !== expected) throw damaged(this.file);
    if (!(await this.pieces.next()).done) throw damaged(this.file);
  }

  async close(): Promise<void> {
    await this.pieces.return(null);
  }
}

async function* unpack(file: string): AsyncGenerator<Buffer> {
  await checkHeading(file);
  const text = createGunzip();
  // A failure also ends the reading of `text`, which is where it is reported.
  pipeline(createReadStream(file, { start: HEADING.length }), text).catch(() => {});
  try {
    yield* text;
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (code === "Z_BUF_ERROR") throw incomplete(file);
    throw code.startsWith("Z_") ? damaged(file) : error;
  }
}

async function checkHeading(file: string): Promise<void> {
  const stats = await stat(file).catch(() => null);
  if (!stats?.isFile()) throw new Error(`There is no file at ${file}.`);
  const start = Buffer.concat(await createReadStream(file, { end: 63 }).toArray()).toString();
  if (start.startsWith(HEADING)) return;
  if (HEADING.startsWith(start)) throw incomplete(file);
  const format = Number(/^Hookwork backup, format (\d+)\n/.exec(start)?.[1]);
  throw format > FORMAT ? tooNew(file) : new Error(`${file} is not a Hookwork backup.`);
}

/** Gives runs of whole lines, and null at the end of each section. */
async function* splitSections(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer | null> {
  let unfinished: Buffer[] = [];
  for await (const chunk of chunks) {
    const cut = chunk.lastIndexOf(NEWLINE) + 1;
    if (cut === 0) {
      unfinished.push(chunk);
      continue;
    }
    let lines = Buffer.concat([...unfinished, chunk.subarray(0, cut)]);
    unfinished = [chunk.subarray(cut)];
    for (let end = findEnd(lines); end >= 0; end = findEnd(lines)) {
      if (end > 0) yield lines.subarray(0, end);
      yield null;
      lines = lines.subarray(end + END.length);
    }
    if (lines.length > 0) yield lines;
  }
}

function findEnd(lines: Buffer): number {
  let at = lines.indexOf(END);
  while (at > 0 && lines[at - 1] !== NEWLINE) at = lines.indexOf(END, at + 1);
  return at;
}

function incomplete(file: string): Error {
  return new Error(`${file} is truncated: the backup ends too soon.`);
}

export function damaged(file: string): Error {
  return new Error(`${file} is corrupt: it does not match its checksum.`);
}

export function tooNew(file: string): Error {
  return new Error(`${file} was made by a newer Hookwork. Upgrade this one to restore it.`);
}
