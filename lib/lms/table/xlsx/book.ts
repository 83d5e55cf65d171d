import path from "node:path";
import { TableError } from "../limits";
import { TextGatherer } from "./cell-text";
import { Allowance, withoutPrefix, type Parts } from "./parts";

/** What a workbook's sheets share. */
export interface Book {
  /** The visible ones, the one that was open first. */
  sheets: { name: string; path: string }[];
  strings: string[];
  /** The number format of each style. */
  formats: string[];
  /** The instant from which its dates are counted. */
  firstDay: number;
}

const WORKBOOK = "xl/workbook.xml";
/** For the parts whose content is kept in memory. */
const MAX_SHARED_MB = 25;
const MAX_SHEETS = 200;
/** Excel's own limit. */
const MAX_FORMAT_LENGTH = 255;
/** The formats of dates and times that a workbook names by number alone. */
const DATE_FORMAT_ID = /^(1[4-9]|2[0-2]|4[5-7])$/;

export async function readBook(parts: Parts): Promise<Book> {
  if (!parts.has(WORKBOOK)) {
    throw new TableError("This file is not an Excel workbook. Save the table as .xlsx or CSV.");
  }
  const allowance = new Allowance(MAX_SHARED_MB);
  return {
    ...(await readContents(parts, allowance)),
    strings: await readStrings(parts, allowance),
    formats: await readFormats(parts, allowance),
  };
}

async function readContents(
  parts: Parts,
  allowance: Allowance,
): Promise<Pick<Book, "sheets" | "firstDay">> {
  const paths = await readPaths(parts, allowance);
  const all: (Book["sheets"][number] & { isHidden: boolean })[] = [];
  let openTab: number | undefined;
  let firstDay = Date.UTC(1899, 11, 30);
  await parts.read(WORKBOOK, allowance, {
    open(tag, attributes) {
      const { name = "", state = "", activeTab = "0", date1904 = "" } = attributes;
      if (tag === "workbookView") openTab ??= Number(activeTab);
      if (tag === "workbookPr" && /^(1|true)$/.test(date1904)) firstDay = Date.UTC(1904, 0, 1);
      if (tag !== "sheet") return;
      const id = Object.entries(attributes).find(([key]) => withoutPrefix(key) === "id")?.[1];
      all.push({ name, path: paths.get(id) ?? "", isHidden: /hidden/i.test(state) });
      if (all.length > MAX_SHEETS) throw new TableError("The workbook has too many sheets.");
    },
  });
  const open = all[openTab ?? 0];
  const visible = all.filter(({ isHidden }) => !isHidden);
  return { sheets: visible.sort((a, b) => Number(b === open) - Number(a === open)), firstDay };
}

async function readPaths(
  parts: Parts,
  allowance: Allowance,
): Promise<Map<string | undefined, string>> {
  const paths = new Map<string | undefined, string>();
  await parts.read("xl/_rels/workbook.xml.rels", allowance, {
    open(_, { Id, Target }) {
      if (Target) paths.set(Id, path.posix.resolve("/xl", Target.trim()).slice(1));
    },
  });
  return paths;
}

async function readStrings(parts: Parts, allowance: Allowance): Promise<string[]> {
  const strings: string[] = [];
  const gatherer = new TextGatherer();
  await parts.read("xl/sharedStrings.xml", allowance, {
    open: (tag) => gatherer.open(tag),
    text: (text) => gatherer.text(text),
    close(tag) {
      gatherer.close(tag);
      if (tag === "si") strings.push(gatherer.take());
    },
  });
  return strings;
}

async function readFormats(parts: Parts, allowance: Allowance): Promise<string[]> {
  const codes = new Map<string, string>();
  const formats: string[] = [];
  let isInCellStyles = false;
  await parts.read("xl/styles.xml", allowance, {
    open(tag, { numFmtId: id = "", formatCode = "" }) {
      if (tag === "numFmt") codes.set(id, formatCode.slice(0, MAX_FORMAT_LENGTH));
      if (tag === "cellXfs") isInCellStyles = true;
      if (tag !== "xf" || !isInCellStyles) return;
      formats.push(codes.get(id) ?? (DATE_FORMAT_ID.test(id) ? "yyyy-mm-dd" : ""));
    },
    close(tag) {
      if (tag === "cellXfs") isInCellStyles = false;
    },
  });
  return formats;
}
