// Sample workbooks that are small as files and vast as sheets. No spreadsheet library could write
// them quickly, so their XML is written here.
import JSZip from "jszip";

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

export function repeat(count: number, write: (number: number) => string) {
  return Array.from({ length: count }, (_, index) => write(index + 1)).join("");
}

function lettersOf(column: number): string {
  if (column === 0) return "";
  return lettersOf(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26));
}

export function sheetOf(rows: string, after = "") {
  return `<worksheet ${MAIN}><sheetData>${rows}</sheetData>${after}</worksheet>`;
}

export function workbookOf(sheets: string[], sharedStrings = "") {
  const zip = new JSZip();
  const tabs = repeat(sheets.length, (n) => `<sheet name="S${n}" sheetId="${n}" r:id="r${n}"/>`);
  const links = repeat(
    sheets.length,
    (n) =>
      `<Relationship Id="r${n}" Type="${RELATION}/worksheet" Target="worksheets/sheet${n}.xml"/>`,
  );
  zip.file(
    "xl/workbook.xml",
    `<workbook ${MAIN} xmlns:r="${RELATION}"><sheets>${tabs}</sheets></workbook>`,
  );
  zip.file("xl/_rels/workbook.xml.rels", `<Relationships>${links}</Relationships>`);
  zip.file("xl/sharedStrings.xml", Buffer.from(`<sst ${MAIN}>${sharedStrings}</sst>`));
  sheets.forEach((xml, index) => zip.file(`xl/worksheets/sheet${index + 1}.xml`, Buffer.from(xml)));
  return zip.generateAsync({ type: "nodebuffer", compression: "DEFLATE" });
}

export function sampleStudent(number: number) {
  return { name: `Sample Student${number}`, email: `student${number}@sample.example` };
}

/** A header and the students, each row followed by whatever `rest` writes for it. */
export function rosterRows(students: number, rest: (row: number) => string = () => "") {
  return repeat(students + 1, (row) => {
    const { name, email } = row === 1 ? { name: "Name", email: "Email" } : sampleStudent(row - 1);
    const cell = (at: string, text: string) =>
      `<c r="${at}${row}" t="inlineStr"><is><t>${text}</t></is></c>`;
    return `<row r="${row}">${cell("A", name)}${cell("B", email)}${rest(row)}</row>`;
  });
}

function rosterCsv(students: number, end = "") {
  const lines = repeat(students, (n) => `${Object.values(sampleStudent(n)).join(",")}${end}\n`);
  return `Name,Email${end}\n${lines}`;
}

function filledSheet(rows: number, cells: string) {
  return sheetOf(repeat(rows, () => `<row>${cells}</row>`));
}

interface HeavyTable {
  make: () => Promise<Buffer> | Buffer;
  /** How many students it holds, or the words that refuse it. */
  outcome: number | string;
}

export const HEAVY_ROSTERS: Record<string, HeavyTable> = {
  "11 sheets with far cells": {
    outcome: 30,
    make() {
      const far = sheetOf(repeat(20_000, (n) => `<row r="${n}"><c r="ALL${n}"><v>1</v></c></row>`));
      return workbookOf([...Array(11).fill(far), sheetOf(rosterRows(30))]);
    },
  },
  "800 formatted columns": {
    outcome: 1400,
    make() {
      const empty = (row: number) => repeat(800, (n) => `<c r="${lettersOf(n + 2)}${row}" s="1"/>`);
      return workbookOf([sheetOf(rosterRows(1400, empty))]);
    },
  },
  "formatted rows, merged ranges": {
    outcome: 30,
    make() {
      const formatted = repeat(300_000, (n) => `<row r="${n + 31}" ht="20" customHeight="1"/>`);
      const merged = '<mergeCells><mergeCell ref="C1:XFD1048576"/></mergeCells>';
      return workbookOf([sheetOf(rosterRows(30) + formatted, merged)]);
    },
  },
  "a million shared strings": {
    outcome: 30,
    make: () =>
      workbookOf(
        [sheetOf(rosterRows(30))],
        repeat(1e6, (n) => `<si><t>${n}</t></si>`),
      ),
  },
  "a huge string in every cell": {
    outcome: "10 million characters",
    make: () =>
      workbookOf(
        [filledSheet(2000, '<c t="s"><v>0</v></c>'.repeat(50))],
        `<si><t>${"a".repeat(20e6)}</t></si>`,
      ),
  },
  "a zip bomb": {
    outcome: "unpacks to more than 100 MB",
    make: () => workbookOf([sheetOf(`<row/>${" ".repeat(1000)}`.repeat(110_000))]),
  },
  "two million cells": {
    outcome: 20_000,
    make: () => workbookOf([sheetOf(rosterRows(20_000, () => "<c><v>7</v></c>".repeat(98)))]),
  },
  "a line of 5 million commas": {
    outcome: 30,
    make: () => Buffer.from(rosterCsv(30).replace(/\n$/, ",".repeat(5e6))),
  },
  "20,000 students in 5 MB": {
    outcome: 20_000,
    make: () => Buffer.from(rosterCsv(20_000, ",7".repeat(100))),
  },
};
