import { parse } from "csv-parse/sync";
import { describe, expect, it } from "vitest";
import { unmatchedFor, writeLmsFile } from "@/lib/lms/grades/layouts";
import { writePlainCsv } from "@/lib/lms/grades/spreadsheet";
import { lines, sampleStudent, SHEET } from "./sample-sheet";

const LAYOUTS = {
  canvas: [
    "Student,ID,SIS User ID,SIS Login ID,Section,HW1",
    "    Points Possible,,,,,10",
    "Sample Zoë 1,701,001,s1,A,6.67",
    "Sample Zoë 2,702,002,s2,A,EX",
    "Sample Zoë 3,703,003,s3,A,",
  ],
  "moodle-email": [
    "Email address,HW1",
    "s1@sample.example,6.67",
    "s2@sample.example,",
    "s3@sample.example,",
  ],
  "moodle-username": ["Username,HW1", "s1,6.67", "s2,", "s3,"],
  "moodle-id": ["ID number,HW1", "001,6.67", "002,", "003,"],
  blackboard: ["Username,HW1", "s1,6.67", "s2,", "s3,"],
  brightspace: [
    "OrgDefinedId,Username,HW1 Points Grade,End-of-Line Indicator",
    "#001,#s1,6.67,#",
    "#002,#s2,,#",
    "#003,#s3,,#",
  ],
};

it.each(Object.entries(LAYOUTS))("writes what %s imports", async (format, expected) => {
  expect(lines(await writeLmsFile(format, SHEET))).toEqual(expected);
});

it("groups no thousands, which Canvas would read as decimals", async () => {
  const students = [sampleStudent(1, { earned: 1234, possible: 2000 })];
  const columns = [{ id: "one", title: "HW1", points: 2000 }];
  const rows = parse(await writeLmsFile("canvas", { columns, students }));
  expect(rows.map((row) => row.at(-1))).toEqual(["HW1", "2000", "1234"]);
});

it("leaves out, with the reason, each student who would stop or mislead an import", async () => {
  const students = [
    sampleStudent(1, null),
    sampleStudent(2, null, { username: null }),
    sampleStudent(3, null, { username: "twin" }),
    sampleStudent(4, null, { username: "TWIN" }),
    sampleStudent(5, null, { username: "=1+1" }),
  ];
  expect(lines(await writeLmsFile("moodle-username", { ...SHEET, students })).slice(1)).toEqual([
    "s1,",
  ]);
  expect(unmatchedFor("moodle-username", students).map(({ reason }) => reason)).toEqual([
    "has no username",
    "another student has the same username",
    "another student has the same username",
    "their username would run as a spreadsheet formula",
  ]);
  expect(unmatchedFor("canvas", students)).toEqual([]);
});

it("tells apart assignments with one title", async () => {
  const columns = ["HW", "hw"].map((title) => ({ id: title, title, points: 1 }));
  expect(lines(await writeLmsFile("blackboard", { columns, students: [] }))).toEqual([
    "Username,HW,hw - 2",
  ]);
});

describe.each(["=1+1", "+1+1", "-1+1", "@SUM(A1)", " =1+1", "\t=1+1", "＝1+1"])("%j", (text) => {
  it("stays text in the plain file", async () => {
    expect(parse(await writePlainCsv([[text, 5]]), { bom: true })).toEqual([[`'${text}`, "5"]]);
  });

  it("stays text as a name, a section or a title in an LMS's file", async () => {
    const students = [sampleStudent(1, null, { name: text, section: text })];
    const columns = [{ id: "one", title: text, points: 1 }];
    const [heading, , row] = parse(await writeLmsFile("canvas", { columns, students }));
    expect([heading[5], row[0], row[4]]).toEqual(Array(3).fill(`'${text}`));
  });
});

it("starts no formula where a spreadsheet splits at semicolons", async () => {
  expect(await writePlainCsv([["a;=1+1"]])).toBe('\uFEFF"a;=1+1"\r\n');
});
