import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { guessCodePage } from "./code-page";
import { TableError } from "./limits";

const SAVE_AS = "Save the table as .xlsx or CSV.";

const BYTE_ORDER_MARKS: [start: string, encoding: string][] = [
  ["\xef\xbb\xbf", "utf-8"],
  ["\xff\xfe\0\0", "utf-32le"],
  ["\xff\xfe", "utf-16le"],
  ["\xfe\xff", "utf-16be"],
];

const OTHER_FORMATS: [start: string, what: string][] = [
  ["\xd0\xcf\x11\xe0", "an old Excel workbook (.xls), or one locked with a password"],
  ["%PDF-", "a PDF"],
  ["{\\rtf", "a rich-text document"],
  ["\x89PNG", "an image"],
  ["\xff\xd8\xff", "an image"],
];

export function decode(bytes: Buffer, chosen?: string): { text: string; encoding: string } {
  const start = bytes.toString("latin1", 0, 8);
  const format = OTHER_FORMATS.find(([mark]) => start.startsWith(mark));
  if (format) throw new TableError(`This file is ${format[1]}. ${SAVE_AS}`);
  const isKnown: boolean = !chosen || iconv.encodingExists(chosen);
  if (!isKnown) throw new TableError(`“${chosen}” is not the name of an encoding.`);

  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  const encoding = marked ?? (chosen || guessEncoding(bytes));
  // DOS programs end a file with Ctrl-Z.
  const text = iconv.decode(bytes, encoding).replace(/\cZ\s*$/, "");
  if (/[\0\cA-\cH]/.test(text)) throw new TableError(`This file is not a table. ${SAVE_AS}`);
  if (/^\s*<(!doctype|\?xml|html|table|meta)\b/i.test(text)) {
    throw new TableError(`This file is a web page or XML. Open it in a spreadsheet. ${SAVE_AS}`);
  }
  return { text, encoding };
}

function guessEncoding(bytes: Buffer): string {
  // In UTF-16, one byte of every separator and digit is zero.
  const sample = bytes.subarray(0, 4096);
  const even = sample.filter((byte, index) => byte === 0 && index % 2 === 0).length;
  const odd = sample.filter((byte, index) => byte === 0 && index % 2 === 1).length;
  if (even + odd > sample.length / 20) return odd > even ? "utf-16le" : "utf-16be";
  return isUtf8(bytes) ? "utf-8" : guessCodePage(bytes);
}
