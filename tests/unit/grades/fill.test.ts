import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { describe, expect, it } from "vitest";
import { fillLmsExport, likelySource, pairRows } from "@/lib/lms/grades/fill";
import { readLmsExport } from "@/lib/lms/grades/lms-export";
import { readTable } from "@/lib/lms/table";
import { lines, sampleStudent, SHEET } from "./sample-sheet";

const SAMPLES = {
  Canvas: {
    exported: [
      "Student,ID,SIS User ID,SIS Login ID,Section,HW1 (41),Essay (42),Current Score",
      ",,,,,Manual Posting,,",
      "    Points Possible,,,,,20.00,5.00,(read only)",
      '"Zoë, Sample",701,001,s1,A,1.00,4.00,20.00',
      '"Two, Sample",702,,other,A,,,',
      '"Student, Test",999,,0a1b2c,A,,,',
    ],
    filled: [
      "Student,ID,SIS User ID,SIS Login ID,Section,HW1 (41)",
      "    Points Possible,,,,,20",
      '"Zoë, Sample",701,001,s1,A,13.33',
      '"Two, Sample",702,,other,A,EX',
    ],
  },
  Moodle: {
    exported: [
      "Vorname,Nachname,ID-Nummer,E-Mail-Adresse,Aufgabe: HW1 (Punkte),Zuletzt geladen",
      "Sample,Zoë,,S1@sample.example,-,1800000000",
      "Sample,Two,,s2@sample.example,-,1800000000",
      "Sample,Guest,,guest@sample.example,-,1800000000",
    ],
    filled: [
      "Vorname,Nachname,ID-Nummer,E-Mail-Adresse,Aufgabe: HW1 (Punkte)",
      "Sample,Zoë,,S1@sample.example,6.67",
      "Sample,Two,,s2@sample.example,",
    ],
  },
  Blackboard: {
    exported: [
      "Last Name,First Name,Username,Student ID,Total [Total Pts: up to 100 Score] |7,HW1 [Total Pts: 100 Score] |8",
      "Zoë,Sample,s1,001,,",
      "Two,Sample,s2,002,,",
      "Sample_PreviewUser,Sample,sample_previewuser,,,",
    ],
    filled: [
      "Last Name,First Name,Username,Student ID,HW1 [Total Pts: 100 Score] |8",
      "Zoë,Sample,s1,001,66.67",
      "Two,Sample,s2,002,",
    ],
  },
  Brightspace: {
    exported: [
      "OrgDefinedId,Username,Last Name,First Name,Email,HW1 Points Grade <Numeric MaxPoints:5 Weight:10>,End-of-Line Indicator",
      "#001,#s1,Zoë,Sample,,,#",
      "#002,#s2,Two,Sample,,,#",
      "#009,#demo,Demo,Sample,,,#",
    ],
    filled: [
      "OrgDefinedId,Username,HW1 Points Grade <Numeric MaxPoints:5 Weight:10>,End-of-Line Indicator",
      "#001,#s1,3.33,#",
      "#002,#s2,,#",
    ],
  },
};

const SAVED: Record<string, (rows: string[][]) => Buffer> = {
  "as exported": (rows) => Buffer.from(stringify(rows)),
  "with semicolons and a byte-order mark": (rows) =>
    Buffer.from(stringify(rows, { delimiter: ";", bom: true, record_delimiter: "windows" })),
  "as UTF-16 with tabs": (rows) =>
    Buffer.from(`\uFEFF${stringify(rows, { delimiter: "\t", quoted: true })}`, "utf16le"),
  "under a title": (rows) => Buffer.from(stringify([["Grades (spring)"], [""], ...rows])),
};

describe.each(Object.entries(SAMPLES))("%s's own export", (lms, { exported, filled }) => {
  it.each(Object.entries(SAVED))("is filled in %s", async (_way, save) => {
    const file = readLmsExport((await readTable(save(parse(exported.join("\n"))))).rows)!;
    const { pairs, unmatched, strangers } = pairRows(file, SHEET.students);
    const fillings = file.columns
      .filter((column) => likelySource(column, SHEET.columns))
      .map((column) => ({ column, source: 0 }));

    expect(file.lms).toBe(lms);
    expect(unmatched.map(({ name }) => name)).toEqual(["Sample Zoë 3"]);
    expect(strangers).toHaveLength(1);
    expect(lines(await fillLmsExport(file, pairs, fillings))).toEqual(filled);
  });
});

const canvas = (points: string, ...people: string[][]) =>
  readLmsExport([
    ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "HW1 (41)"],
    ["Points Possible", "", "", "", "", points],
    ...people,
  ])!;

it.each([
  ["10.00", 10],
  ["7,5", 7.5],
  ["12.125", 12.125],
  ["1,000", 1000],
  ["1.250,50", 1250.5],
  ["1,250.00", 1250],
  ["(read only)", null],
])("reads %s points", (text, points) => {
  expect(canvas(text).columns[0]!.points).toBe(points);
});

it("trusts a surer identifier first, and none that two students share", () => {
  const file = canvas("10", ["a", "8", "", "s1"], ["b", "701", "", ""], ["c", "9", "twin", ""]);
  const twins = [2, 3].map((number) => sampleStudent(number, null, { studentId: "twin" }));
  const { pairs } = pairRows(file, [sampleStudent(1, null), ...twins]);
  expect(pairs.map(({ row, student }) => [row[0], student.username])).toEqual([["b", "s1"]]);
});

it("tells a student who is not in the file from those who share a row", () => {
  const twins = [2, 3].map((number) => sampleStudent(number, null, { studentId: "twin" }));
  const file = canvas("10", ["c", "9", "twin", ""]);
  const { unmatched } = pairRows(file, [sampleStudent(1, null), ...twins]);
  expect(unmatched.map(({ reason }) => reason)).toEqual([
    "not found in the file",
    "the row that matches them also matches another student",
    "the row that matches them also matches another student",
  ]);
});

it("keeps a formula in the uploaded file as text", async () => {
  const file = canvas("10", ["=1+1", "701", "=2+2", "s1", "A"]);
  const fillings = [{ column: file.columns[0]!, source: 0 }];
  const csv = await fillLmsExport(file, pairRows(file, SHEET.students).pairs, fillings);
  expect(lines(csv).at(-1)).toBe("'=1+1,701,'=2+2,s1,A,6.67");
});

it("does not take a plain roster for a gradebook", () => {
  expect(readLmsExport(parse("Name,Email\nSample One,s1@sample.example"))).toBeNull();
});
