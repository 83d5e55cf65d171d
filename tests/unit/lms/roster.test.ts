import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import ExcelJS from "exceljs";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { readRoster } from "@/lib/lms/roster";
import expected from "../../fixtures/rosters/expected.json";

const fixture = (name: string) => readFileSync(`tests/fixtures/rosters/${name}`);
const peopleIn = async (source: string | Uint8Array) => (await readRoster(source)).people;

function rowsOf(file: string): string[][] {
  const encoding = { "blackboard.xls": "utf-16le", "excel-portuguese.csv": "latin1" }[file];
  const delimiter = { "blackboard.xls": "\t", "excel-portuguese.csv": ";" }[file] ?? ",";
  return parse(iconv.decode(fixture(file), encoding ?? "utf-8"), { delimiter });
}

const SAVED_AS: Record<string, (rows: string[][]) => string | Uint8Array | Promise<Uint8Array>> = {
  "pasted cells": (rows) => rows.map((row) => row.join("\t")).join("\n"),
  "semicolons in Windows-1252": (rows) => iconv.encode(stringify(rows, { delimiter: ";" }), "1252"),
  "CSV for Macintosh": (rows) => iconv.encode(stringify(rows, { record_delimiter: "\r" }), "mac"),
  "CSV for MS-DOS": (rows) => iconv.encode(`${stringify(rows)}\x1a`, "cp850"),
  "UTF-16 with no mark": (rows) => iconv.encode(stringify(rows, { delimiter: "\t" }), "utf-16be"),
  "a sep= line": (rows) => `sep=|\n${stringify(rows, { delimiter: "|" })}`,
  "a code fence and a rule": (rows) => `\`\`\`csv\n${stringify(rows)}-----\n\`\`\`\n`,
  "control codes in cells": (rows) => stringify(rows.map((row) => row.map((c) => `${c}\x1b`))),
  "decomposed accents": (rows) => stringify(rows).normalize("NFD"),
  "padded cells": (rows) => stringify(rows.map((row) => row.map((cell) => ` ${cell}\u00a0`))),
  "a title and empty rows": (rows) =>
    `ME 340, autumn; class list\n\n${stringify(rows.flatMap((row) => [row, [""]]))}`,
  "an empty first column": (rows) => stringify(rows.map((row) => ["", ...row])),
  "a header in capitals": ([header, ...rows]) =>
    stringify([header!.map((cell) => cell.toUpperCase()), ...rows]),
  "reversed columns": (rows) => stringify(rows.map((row) => row.toReversed())),
  xlsx: async (rows) => {
    const book = new ExcelJS.Workbook();
    book.addWorksheet("Notes").addRow(["Sample data"]);
    book.addWorksheet("Class").addRows(rows);
    return new Uint8Array(await book.xlsx.writeBuffer());
  },
};

describe.each(Object.entries(expected))("%s", (file, people) => {
  const wanted = people.map(({ family, ...rest }) => ({
    ...rest,
    name: expect.stringMatching(new RegExp(`^\\S+ ${family}$`)),
  }));

  test("gives its students, and no faults", async () => {
    const roster = await readRoster(fixture(file));
    expect(roster.people).toMatchObject(wanted);
    expect(roster.omitted.filter(({ omission }) => omission.isFault)).toEqual([]);
  });

  test.each(Object.entries(SAVED_AS))("gives the same with %s", async (_way, save) => {
    expect(await peopleIn(await save(rowsOf(file)))).toEqual(await peopleIn(fixture(file)));
  });
});

test("Canvas's own ID is kept apart, and a login may be the address", async () => {
  const text = 'Student,ID,SIS User ID,SIS Login ID,Section\n"Chen, Mei",903,,Mei@example.edu,B';
  expect(await peopleIn(text)).toMatchObject([
    { name: "Mei Chen", lmsId: "903", studentId: null, email: "mei@example.edu", section: "B" },
  ]);
});

test.each([
  "Nom;Prénom;Adresse de courriel;N° étudiant\nChen;Mei;mei@example.edu;0048123",
  "Name;Vorname;E-Mail-Adresse;Matrikelnummer\nChen;Mei;mei@example.edu;0048123",
  "Nombre,Apellido(s),Dirección de correo,Número de ID\nMei,Chen,mei@example.edu,0048123",
  "Nº;Nome;Sobrenome;Matrícula;Contacto\n1;Mei;Chen;0048123;mei@example.edu",
  "Фамилия;Имя;Почта;ID\nChen;Mei;mei@example.edu;0048123",
  'student_name,e_mail,Student #\n"Chen, Mei",mailto:MEI@example.edu,="0048123"',
  "Izena,Helbidea,Zenbakia\nMei Chen,mei@example.edu,0048123",
  "Class list\n0048123\tMei\tChen\tmei@example.edu",
  "Chen, Mei;mei@example.edu;0048123;Student",
  "Name,Email,ID\nMei Chen,mei@example.edu,0048123\nName,Email,ID\nTotal: 1,,",
])("%j is Mei Chen", async (text) => {
  expect(await peopleIn(text)).toMatchObject([
    { name: "Mei Chen", email: "mei@example.edu", studentId: "0048123" },
  ]);
});

test.each([
  '"Chen, Mei" <mei@example.edu>, "Sam O\'Neill" <sam@example.edu>',
  "To: Chen, Mei <mei@example.edu>; 'Sam O'Neill' <sam@example.edu>;",
  "Mei Chen <mei@example.edu<mailto:mei@example.edu>>,\n Sam O'Neill\n <SAM@example.edu>",
  "mei@example.edu (Mei Chen), sam@example.edu (Sam O'Neill)",
  "Mei Chen mei@example.edu\r\n\r\nsam@example.edu Sam O'Neill",
  "Mei Chen, mei@example.edu\nSam O'Neill, sam@example.edu",
])("the list %j has two people", async (text) => {
  expect(await peopleIn(text)).toMatchObject([
    { name: "Mei Chen", email: "mei@example.edu" },
    { name: "Sam O'Neill", email: "sam@example.edu" },
  ]);
});

test.each(["\n", ", ", ";", " "])("bare addresses parted by %j have no names", async (between) => {
  const emails = Array.from({ length: 300 }, (_, n) => `s${n}@example.edu`);
  expect(await peopleIn(`Email\n${emails.join(between)}`)).toMatchObject(
    emails.map((email) => ({ name: null, email })),
  );
});

test("each row that is left out has its number and a reason", async () => {
  const { people, omitted } = await readRoster(`Name,Email,Student ID,Role
    =1+1,a@example.edu,001,Student

    B,b at example.edu,002,
    C,c@example.edu,1.23E+09,
    =1+1,A@example.edu,001,
    E,e@example.edu,001,
    F,,,
    G,g@example.edu,007,Teacher`);
  expect(people).toMatchObject([{ name: "=1+1" }]);
  expect(omitted.map(({ row, omission }) => `${row} ${omission.reason}`)).toEqual([
    "4 “b at example.edu” is not an email address.",
    "5 A spreadsheet has rounded the ID to 1.23E+09. Export the roster again.",
    "6 It repeats row 2.",
    "7 Student ID is the same as in row 2, but Email is not.",
    "8 It has no email address, username or student ID.",
    "9 Its role is “Teacher”. Invite staff by address.",
  ]);
});

test("a column that is not recognised is left until it is mapped", async () => {
  const text = "Name,Email,Bench\nMei Chen,mei@example.edu,North";
  expect((await readRoster(text)).columns[2]).toEqual({
    heading: "Bench",
    examples: ["North"],
    field: null,
  });
  const { people } = await readRoster(text, { fields: ["name", "email", "section"] });
  expect(people).toMatchObject([{ section: "North" }]);
});

test("a list on one line is held to the limit of rows", async () => {
  const text = Array.from({ length: 20_001 }, (_, n) => `s${n}@example.edu`).join(", ");
  await expect(readRoster(text)).rejects.toThrow("20,000 rows");
});
