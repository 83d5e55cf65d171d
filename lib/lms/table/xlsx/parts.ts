import { Readable } from "node:stream";
import JSZip from "jszip";
import { SaxesParser } from "saxes";
import { TableError } from "../limits";

const MB = 1024 * 1024;
const MAX_DEPTH = 100;

/** How much may be unpacked. It is counted as it comes, since a zip file may lie about it. */
export class Allowance {
  private bytes = 0;

  constructor(private readonly megabytes: number) {}

  spend(bytes: number): void {
    this.bytes += bytes;
    if (this.bytes <= this.megabytes * MB) return;
    throw new TableError(
      `The workbook unpacks to more than ${this.megabytes} MB. Save the one sheet as CSV.`,
    );
  }
}

export type Attributes = Record<string, string | undefined>;

/** Names come without their namespace prefix, which only some programs write. */
export interface XmlListener {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
  /** The rest of the part is then not unpacked. */
  isDone?(): boolean;
}

/** The XML files in a workbook. Each is read as it is unpacked, and never held whole. */
export class Parts {
  private constructor(private readonly zip: JSZip) {}

  static async open(bytes: Buffer): Promise<Parts> {
    return new Parts(await JSZip.loadAsync(bytes));
  }

  has(path: string): boolean {
    return this.zip.file(path) !== null;
  }

  /** A part that is absent reads as empty. */
  async read(path: string, allowance: Allowance, listener: XmlListener): Promise<void> {
    const part = this.zip.file(path);
    if (!part) return;
    const parser = parserFor(listener);
    const decoder = new TextDecoder();
    // JSZip's own stream is of an old kind, which cannot be iterated.
    const chunks: AsyncIterable<Buffer> = new Readable().wrap(part.nodeStream());
    for await (const chunk of chunks) {
      allowance.spend(chunk.length);
      parser.write(decoder.decode(chunk, { stream: true }));
      if (listener.isDone?.()) return;
    }
    parser.close();
  }
}

function parserFor(listener: XmlListener): SaxesParser {
  const parser = new SaxesParser({ position: false });
  let depth = 0;
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) throw new Error("The XML is nested too deeply.");
    listener.open?.(withoutPrefix(name), attributes as Attributes);
  });
  parser.on("closetag", ({ name }) => {
    depth--;
    listener.close?.(withoutPrefix(name));
  });
  parser.on("text", (text) => listener.text?.(text));
  parser.on("cdata", (text) => listener.text?.(text));
  return parser;
}

export function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}
