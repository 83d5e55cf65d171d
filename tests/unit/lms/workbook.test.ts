import ExcelJS from "exceljs";
import { expect, test } from "vitest";
import { readTable } from "@/lib/lms/table";
import { repeat, rosterRows, sheetOf, workbookOf } from "../../support/heavy-tables";

async function rowsOf(sheet: string, sharedStrings = "") {
  return (await readTable(await workbookOf([sheet], sharedStrings))).rows;
}

test.each([false, true])(
  "dates are read, whether counted from 1904 (%s) or not",
  async (date1904) => {
    const book = new ExcelJS.Workbook();
    book.properties.date1904 = date1904;
    const row = book
      .addWorksheet("Class")
      .addRow([new Date("2005-03-09"), new Date("2027-02-01T08:30Z"), 3, true]);
    row.getCell(2).numFmt = "dd.mm.yyyy hh:mm";
    row.getCell(3).numFmt = '0.0 "days";[Red]0.0';
    const { rows } = await readTable(new Uint8Array(await book.xlsx.writeBuffer()));
    expect(rows).toEqual([["2005-03-09", "2027-02-01T08:30:00.000Z", "3", "true"]]);
  },
);

test("a string is read without its pronunciation, and with its escapes undone", async () => {
  const strings =
    "<si><t>山田</t><rPh><t>ヤマダ</t></rPh></si>" +
    '<si>\n <r><t xml:space="preserve">A &amp; </t></r>\n <r><t><![CDATA[<B>]]>_x000D_</t></r></si>';
  const cells = '<c t="s"><v>0</v></c><c t="e"><v>#N/A</v></c><c t="s"><v>1</v></c>';
  expect(await rowsOf(sheetOf(`<row>${cells}</row>`), strings)).toEqual([
    ["山田", "", "A & <B>\r"],
  ]);
});

test("tags may have a prefix, and a formula gives its result", async () => {
  const cell = '<x:c r="B2" t="str"><x:f>A1&amp;A2</x:f><x:v>Mei</x:v></x:c>';
  const sheet = `<x:worksheet xmlns:x="x"><x:sheetData><x:row r="2">${cell}</x:row></x:sheetData></x:worksheet>`;
  expect(await rowsOf(sheet)).toEqual([[], ["", "Mei"]]);
});

test("a sheet with too many rows is refused only if it is the one that is read", async () => {
  const long = sheetOf(repeat(50_000, () => "<row><c><v>1</v></c></row>"));
  const bytes = await workbookOf([long, sheetOf(rosterRows(2))]);
  await expect(readTable(bytes)).rejects.toThrow("20,000 rows");
  const fits = (rows: string[][]) => rows[0]?.[0] === "Name";
  expect((await readTable(bytes, { fits })).rows).toHaveLength(3);
});

test("far cells count with the gaps before them", async () => {
  const far = repeat(20_000, (row) => `<row r="${row}"><c r="ALL${row}"><v>1</v></c></row>`);
  await expect(rowsOf(sheetOf(far))).rejects.toThrow("3 million cells");
});

test.each([
  ["cut short", sheetOf(rosterRows(5)).slice(0, -40)],
  ["nested without end", sheetOf("<a>".repeat(1000))],
  ["without a row's number", sheetOf('<row r="x"><c><v>1</v></c></row>')],
])("a sheet that is %s is refused as damaged", async (_, sheet) => {
  await expect(rowsOf(sheet)).rejects.toThrow("damaged");
});
