import { TableError } from "../limits";
import { readBook } from "./book";
import { Allowance, Parts } from "./parts";
import { SheetReader } from "./sheet-reader";

export interface Sheet {
  name: string;
  rows: string[][];
}

type Fits = (rows: string[][]) => boolean;

/** For the sheets together. Little of a sheet's XML is kept, so this bounds time. */
const MAX_SHEETS_MB = 100;

/** The first visible sheet that fits, or else the first that holds anything. The open one leads. */
export async function readWorkbook(
  bytes: Buffer,
  columns: number,
  fits: Fits = () => true,
): Promise<Sheet | null> {
  try {
    return await findSheet(await Parts.open(bytes), columns, fits);
  } catch (error) {
    if (error instanceof TableError) throw error;
    throw new TableError("This workbook is damaged. Save it again, as .xlsx or CSV.");
  }
}

async function findSheet(parts: Parts, columns: number, fits: Fits): Promise<Sheet | null> {
  const book = await readBook(parts);
  const allowance = new Allowance(MAX_SHEETS_MB);
  let chosen: (Sheet & Pick<SheetReader, "excess">) | null = null;
  for (const { name, path } of book.sheets) {
    const reader = new SheetReader(book, columns);
    await parts.read(path, allowance, reader);
    const sheet = { name, rows: reader.rows(), excess: reader.excess };
    if (sheet.rows.length === 0 && !sheet.excess) continue;
    chosen ??= sheet;
    if (fits(sheet.rows)) {
      chosen = sheet;
      break;
    }
  }
  if (chosen?.excess) throw chosen.excess;
  return chosen;
}
