import ExcelJS from "exceljs";
import iconv from "iconv-lite";
import JSZip from "jszip";
import { describe, expect, test } from "vitest";
import { readTable } from "@/lib/lms/table";

const rowsOf = async (source: Uint8Array | string) => (await readTable(source)).rows;

async function workbook(fill: (book: ExcelJS.Workbook) => void) {
  const book = new ExcelJS.Workbook();
  fill(book);
  return new Uint8Array(await book.xlsx.writeBuffer());
}

test.each([
  ["utf-8", "Inês Gonçalves,陈梅"],
  ["utf-16le", "Inês Gonçalves,陈梅"],
  ["utf-16be", "Inês Gonçalves,陈梅"],
  ["windows-1252", "Inês Gonçalves,José de la Peña,Sam O’Neill"],
  ["windows-1252", "Søren Müller,FRANÇOIS LEFÈVRE"],
  ["windows-1252", "Þórður Guðmundsson,Björk"],
  ["macintosh", "Inês Gonçalves,José García"],
  ["cp850", "Jürgen Müller,José Peña"],
  ["windows-1250", "Łukasz Wałęsa,Zofia Dąbrowska"],
  ["windows-1250", "Jiří Dvořák,Petr Černý"],
  ["windows-1254", "Ayşe Yılmaz,Çağrı Doğan"],
  ["windows-1251", "Иванов Сергей,Петрова Анна,Смирнов Николай"],
  ["windows-1253", "Γιώργος Παπαδόπουλος,Μαρία Κωνσταντίνου"],
  ["Shift_JIS", "山田太郎,佐藤花子,鈴木さくら"],
  ["GB18030", "王小明,李国华,张学文"],
  ["EUC-KR", "김민수,이지은,박서준"],
])("%s is recognised in %s", async (encoding, names) => {
  const table = await readTable(iconv.encode(`Name\r\n${names}\r\n`, encoding));
  expect(table).toMatchObject({ encoding, rows: [["Name"], names.split(",")] });
});

test("an encoding can be named", async () => {
  const table = await readTable(iconv.encode("Gęsiak", "cp1250"), { encoding: "windows-1250" });
  expect(table.rows).toEqual([["Gęsiak"]]);
});

test.each([
  "Name;Mark\nChen, Mei;8,5",
  'Name,Mark\r"Chen, Mei","8,5"\r',
  'Name, Mark\n"Chen, Mei", "8,5"\n,\n,\n',
  "\uFEFFName\tMark\r\nChen, Mei\t8,5\r\n",
  "Name|Mark\nChen, Mei|8,5",
])("the separator of %j is found", async (text) => {
  expect(await rowsOf(text)).toEqual([
    ["Name", "Mark"],
    ["Chen, Mei", "8,5"],
  ]);
});

test("a sep= line is obeyed, and keeps its row number", async () => {
  expect(await rowsOf("sep=,\na;b,c")).toEqual([[""], ["a;b", "c"]]);
});

describe("a workbook", () => {
  test("gives each cell as it is shown", async () => {
    const bytes = await workbook((book) => {
      const sheet = book.addWorksheet("Class");
      sheet.getRow(2).values = [
        12045,
        { text: "mei@example.edu", hyperlink: "mailto:mei@example.edu" },
        { richText: [{ text: "Mei " }, { text: "Chen", font: { bold: true } }] },
        { formula: "1+1", result: 2 },
        8.5,
      ];
      sheet.getCell("A2").numFmt = "0000000";
      sheet.getCell("A2").note = "A comment";
      book.definedNames.add("Class!$A$1:$B$2", "People");
    });
    expect(await rowsOf(bytes)).toEqual([
      [],
      ["0012045", "mei@example.edu", "Mei Chen", "2", "8.5"],
    ]);
  });

  test("is read at a visible sheet that fits", async () => {
    const bytes = await workbook((book) => {
      book.addWorksheet("Empty");
      book.addWorksheet("Old", { state: "hidden" }).addRow(["Name"]);
      book.addWorksheet("Notes").addRow(["Read me"]);
      book.addWorksheet("Class").addRow(["Name"]);
    });
    expect((await readTable(bytes)).sheet).toBe("Notes");
    const fits = (rows: string[][]) => rows[0]?.[0] === "Name";
    expect((await readTable(bytes, { fits })).sheet).toBe("Class");
  });

  test("is refused if it unpacks to too much, or is cut short", async () => {
    const zip = new JSZip().file("xl/workbook.xml", Buffer.alloc(26 * 1024 * 1024, " "));
    const bytes = await zip.generateAsync({ type: "uint8array", compression: "DEFLATE" });
    await expect(readTable(bytes)).rejects.toThrow("unpacks to more than 25 MB");
    await expect(readTable(bytes.slice(0, 500))).rejects.toThrow("damaged");
  }, 60_000);
});

test.each([
  ["\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "old Excel workbook"],
  ["%PDF-1.7", "a PDF"],
  ["<html><table>", "web page"],
  ["\x01\x02\x03binary", "not a table"],
  [" \n,,\n", "empty"],
  ['a,b\n"c,d\ne,f', "Row 2 opens a quotation mark"],
])("%j is refused as %s", async (content, message) => {
  await expect(readTable(Buffer.from(content, "latin1"))).rejects.toThrow(message);
});

test("the limits are 5 MB, and 20,000 rows under a header", async () => {
  expect(await rowsOf(`Name\n${"a\n".repeat(20_000)}`)).toHaveLength(20_001);
  await expect(readTable(`Name\n${"a\n".repeat(20_001)}`)).rejects.toThrow("20,000 rows");
  await expect(readTable("a\n".repeat(2_000_000))).rejects.toThrow("20,000 rows");
  await expect(readTable(new Uint8Array(5 * 1024 * 1024 + 1))).rejects.toThrow("5 MB");
});
