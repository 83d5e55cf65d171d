import JSZip from "jszip";
import { MAX_ROWS_READ, TableError, tooManyRows } from "./limits";

const MAX_UNPACKED_MB = 25;
const MAX_PARTS = 200;
const CELL_PARTS =
  /^xl\/(workbook|sharedStrings|styles|worksheets\/sheet\d+|_rels\/workbook)\.xml(\.rels)?$/;

/**
 * The workbook cut down to the parts that hold its cells. Their size is counted as they are
 * unpacked, since a zip file may lie about it.
 */
export async function cellParts(bytes: Buffer): Promise<ArrayBuffer> {
  const zip = await JSZip.loadAsync(bytes);
  if (!zip.file("xl/workbook.xml")) {
    throw new TableError("This file is not an Excel workbook. Save the table as .xlsx or CSV.");
  }
  const parts = zip.file(CELL_PARTS);
  if (parts.length > MAX_PARTS) throw new TableError("The workbook has too many sheets.");

  const slim = new JSZip();
  let room = MAX_UNPACKED_MB * 1024 * 1024;
  for (const part of parts) {
    const content = await unpack(part, room);
    room -= content.length;
    slim.file(part.name, Buffer.from(simplified(content.toString())));
  }
  return slim.generateAsync({ type: "arraybuffer" });
}

function unpack(part: JSZip.JSZipObject, room: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const stream = part.nodeStream();
    stream.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size <= room) return void chunks.push(chunk);
      stream.pause();
      reject(new TableError(`The workbook unpacks to more than ${MAX_UNPACKED_MB} MB.`));
    });
    stream.on("error", reject).on("end", () => resolve(Buffer.concat(chunks)));
  });
}

function simplified(xml: string): string {
  const plain = xml
    // Some programs write a namespace prefix, which exceljs does not know.
    .replace(/<(\/?)x:/g, "<$1")
    // It would also visit every cell of a named range, which may be whole columns.
    .replace(/<(\/?)definedName/g, "<$1unusedName");
  if (plain.split("</row>", MAX_ROWS_READ + 2).length > MAX_ROWS_READ + 1) throw tooManyRows();
  if (/ (r|sheetId)="\d{8}/.test(plain)) throw tooManyRows();
  return plain;
}
