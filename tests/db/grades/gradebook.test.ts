import { parse } from "csv-parse/sync";
import excel from "exceljs";
import { describe, expect, it } from "vitest";
import { updateAssignment } from "@/lib/course/assignments/assignments";
import { grantExtension } from "@/lib/course/assignments/extensions";
import * as categories from "@/lib/course/grades/categories";
import { setExcused } from "@/lib/course/grades/excusals";
import { exportGradebook, exportWorkbook } from "@/lib/course/grades/exports";
import { readGradebook } from "@/lib/course/grades/gradebook";
import { exportForLms } from "@/lib/course/grades/lms-exports";
import { fillUpload } from "@/lib/course/grades/lms-upload";
import { overrideScore } from "@/lib/course/grades/overrides";
import { ownGrades, studentGrades } from "@/lib/course/grades/report";
import { readLog } from "@/lib/course/log";
import { formatPercent } from "@/lib/course/rules/score-text";
import { startExam } from "@/lib/course/work/exams";
import { db } from "@/lib/db/client";
import { NotFoundError } from "@/lib/service/errors";
import {
  AFTER,
  at,
  enrol,
  HOMEWORK,
  sampleCourse,
  sampleHomework,
  sitDown,
} from "../../support/course";
import { useDatabase } from "../../support/database";

useDatabase();

async function term() {
  const course = await sampleCourse();
  const { courseId, student } = course;
  const instructor = at(course.instructor, AFTER);
  return {
    ...course,
    instructor,
    /** An assignment on which the student has been given these points. */
    async scored(title: string, earned: number, possible: number, settings = {}) {
      const problem = { points: `${possible}` };
      const set = await sampleHomework(course, { settings: { title, ...settings }, problem });
      const override = { points: `${earned}`, reason: "Sample reason", seen: "0" };
      await overrideScore(course.instructor, set.problemId, student.memberId, override);
      return set.assignmentId;
    },
    async category(name: string, weight: string, dropLowest: string, assignmentIds: string[]) {
      const id = await categories.addCategory(instructor, courseId, { name, weight, dropLowest });
      const choices = Object.fromEntries(assignmentIds.map((one) => [one, id]));
      await categories.sortIntoCategories(instructor, courseId, choices);
      return id;
    },
    async exported() {
      const { csv } = await exportGradebook(instructor, courseId);
      return parse(csv, { bom: true, columns: true });
    },
    async logged() {
      return (await readLog(instructor, courseId, 1)).lines.rows.map(({ summary }) => summary);
    },
  };
}

async function workbookRows(instructor, courseId: string) {
  const book = new excel.Workbook();
  await book.xlsx.load((await exportWorkbook(instructor, courseId)).xlsx);
  return book.worksheets[0]!.getSheetValues()
    .map((row) => row.slice(1))
    .slice(1);
}

describe("the course grade", () => {
  it("is the same in the grid, the student's page and each export", async () => {
    const { courseId, instructor, student, scored, category, exported } = await term();
    const homework = [await scored("A", 2, 10), await scored("B", 8, 10), await scored("C", 0, 10)];
    await category("Homework", "60", "1", homework);
    await category("Tests", "40", "0", [await scored("D", 2, 3)]);
    await setExcused(instructor, student.memberId, homework[2], true);

    // 0.6 × 8/10 + 0.4 × 2/3
    const screens = [
      (await readGradebook(instructor, courseId)).page.rows[0]!,
      await ownGrades(at(student, AFTER), courseId),
      await studentGrades(instructor, student.memberId),
    ];
    expect(screens.map(({ grade }) => formatPercent(grade!))).toEqual(Array(3).fill("74.67"));
    expect(await exported()).toMatchObject([
      {
        "A (10)": "2",
        "B (10)": "8",
        "C (10)": "EX",
        "D (3)": "2",
        "Homework (%)": "80",
        "Tests (%)": "66.67",
        "Course grade (%)": "74.67",
      },
    ]);
    const [, row] = await workbookRows(instructor, courseId);
    expect(row.slice(5)).toEqual([2, 8, "EX", 2, 80, 66.67, 74.67]);
    const { csv } = await exportForLms(instructor, courseId, "moodle-email", "course");
    expect(parse(csv)[1]).toEqual([student.email, "74.67"]);
  });

  it.each([
    [996, 1000, "99.6"],
    [999.99, 1000, "99.99"],
    [1000, 1000, "100"],
  ])("of %d out of %d is %s", async (earned, possible, text) => {
    const { scored, exported } = await term();
    await scored("A", earned, possible);
    expect(await exported()).toMatchObject([{ "Course grade (%)": text }]);
  });

  it("counts missing work as zero from each student's own due time", async () => {
    const course = await term();
    const { courseId, instructor } = course;
    const { assignmentId } = await sampleHomework(course);
    const { memberId } = await enrol(courseId, "student", { name: "Sample extended" });
    await grantExtension(instructor, assignmentId, { recipient: memberId, days: "30" });
    expect(await course.exported()).toMatchObject([
      { Name: "Sample extended", "Homework 1 (10)": "", "Course grade (%)": "" },
      { Name: "Sample student", "Homework 1 (10)": "0", "Course grade (%)": "0" },
    ]);
  });

  it("tells a student and an LMS nothing of an exam until it closes", async () => {
    const course = await sampleCourse();
    const { courseId, instructor, student } = course;
    const exam = await sampleHomework(course, { settings: { kind: "exam", minutes: "60" } });
    await startExam(student, exam.assignmentId);
    const desk = await sitDown(student, exam.problemId);
    await desk.submit(desk.right);
    const inLms = async (actor) =>
      parse((await exportForLms(actor, courseId, "moodle-email", "")).csv)[1][1];

    expect(await ownGrades(student, courseId)).toMatchObject({
      grade: null,
      lines: [{ mark: null, isHeld: true }],
    });
    expect((await studentGrades(instructor, student.memberId)).lines[0]!.mark!.earned).toBe(10);
    expect([await inLms(instructor), await inLms(at(instructor, AFTER))]).toEqual(["", "10"]);
  });
});

describe("categories and excusals", () => {
  it("log each change once", async () => {
    const { instructor, student, scored, category, logged } = await term();
    const assignmentId = await scored("A", 2, 10);
    const id = await category("Homework", "60", "", [assignmentId]);
    await categories.updateCategory(instructor, id, { name: "Homework", weight: "50" });
    for (const isExcused of [true, true, false]) {
      await setExcused(instructor, student.memberId, assignmentId, isExcused);
    }
    await categories.deleteCategory(instructor, id);
    expect((await logged()).slice(0, 6).reverse()).toEqual([
      "Added the category Homework: weight 60, drops 0.",
      "Changed A: category from “none” to “Homework”.",
      "Changed the category Homework: weight from “60” to “50”.",
      "Excused Sample student from A.",
      "Withdrew the excusal of Sample student from A.",
      "Deleted the category Homework.",
    ]);
  });

  it("put a new assignment with the last of its kind", async () => {
    const { courseId, instructor, scored, category } = await term();
    const id = await category("Homework", "60", "0", [await scored("A", 2, 10)]);
    await scored("B", 2, 10);
    await scored("C", 2, 10, { kind: "exam", minutes: "60" });
    const { assignments } = await categories.listCategories(instructor, courseId);
    expect(assignments.map(({ categoryId }) => categoryId)).toEqual([id, id, null]);
  });

  it("move an assignment whose kind changes, and log it", async () => {
    const course = await term();
    const { courseId, instructor, scored, category, logged } = course;
    const exam = { kind: "exam", minutes: "60" };
    await category("Homework", "60", "1", [await scored("A", 2, 10)]);
    const exams = await category("Exams", "40", "0", [await scored("B", 2, 10, exam)]);
    const { assignmentId } = await sampleHomework(course);
    await updateAssignment(instructor, assignmentId, { ...HOMEWORK, ...exam });
    const { assignments } = await categories.listCategories(instructor, courseId);
    expect(assignments.find(({ id }) => id === assignmentId)!.categoryId).toBe(exams);
    expect((await logged()).join()).toContain("category from “Homework” to “Exams”");
  });

  it("refuse a repeated name, a negative weight and another course's rows", async () => {
    const [own, other] = [await term(), await term()];
    const [assignmentId, foreign] = [await own.scored("A", 2, 10), await other.scored("A", 2, 10)];
    const foreignCategory = await other.category("Labs", "1", "0", []);
    await own.category("Labs", "1", "0", []);
    for (const [attempt, field] of [
      [() => own.category("LABS", "1", "0", []), "name"],
      [() => own.category("Tests", "-1", "0", []), "weight"],
      [
        () =>
          categories.sortIntoCategories(own.instructor, own.courseId, {
            [assignmentId]: foreignCategory,
          }),
        assignmentId,
      ],
    ] as const) {
      await expect(attempt()).rejects.toHaveProperty(["fields", field]);
    }
    await expect(setExcused(own.instructor, own.student.memberId, foreign, true)).rejects.toThrow(
      NotFoundError,
    );
  });
});

it("searches and filters, within a TA's sections", async () => {
  const { courseId, instructor } = await term();
  const zoe = await enrol(courseId, "student", { name: "Zoë Sample", section: "A" });
  await enrol(courseId, "student", { name: "Bo Sample", section: "B", studentId: "0012345678" });
  await enrol(courseId, "student", { name: "Gone Sample", section: "A", removedAt: AFTER });
  const ta = await enrol(courseId, "ta", { taughtSections: ["B"] });
  const names = async (actor, query) =>
    (await readGradebook(actor, courseId, query)).page.rows.map(({ student }) => student.name);

  expect(await names(instructor, { search: "sample, ZOE" })).toEqual(["Zoë Sample"]);
  expect(await names(instructor, { search: "0012345678" })).toEqual(["Bo Sample"]);
  expect(await names(instructor, { section: "A" })).toEqual(["Zoë Sample"]);
  expect(await names(ta, { section: "A" })).toEqual([]);
  expect(await names(ta, {})).toEqual(["Bo Sample"]);
  expect(await readGradebook(ta, courseId)).toMatchObject({ sections: ["B"], removed: [] });
  await expect(studentGrades(ta, zoe.memberId)).rejects.toThrow(NotFoundError);
});

it("keeps =1+1 and leading zeros as text", async () => {
  const { courseId, instructor, student, exported } = await term();
  const data = { name: "=1+1", studentId: "007" };
  await db().member.update({ where: { id: student.memberId }, data });
  expect(await exported()).toMatchObject([{ Name: "'=1+1", "Student ID": "007" }]);
  const [, row] = await workbookRows(instructor, courseId);
  expect([row[0], row[3]]).toEqual(["=1+1", "007"]);
});

it("fills in an uploaded export, and says why it cannot", async () => {
  const { courseId, instructor, student, scored } = await term();
  const assignmentId = await scored("HW 1", 2, 3);
  const upload = (text: string, sources?: object) =>
    fillUpload(instructor, courseId, { file: Buffer.from(text).toString("base64"), sources });
  const heading = "Username,HW1 [Total Pts: 100 Score] |8";
  const file = `${heading}\n${student.email},\n`;

  expect(await upload(file)).toMatchObject({
    matched: 1,
    columns: [{ likelySource: assignmentId }],
  });
  expect((await upload(file, { 1: assignmentId })).file!.csv).toBe(
    `${heading}\r\n${student.email},66.67\r\n`,
  );
  await expect(upload(file, {})).rejects.toThrow("at least one column");
  await expect(upload(`${heading}\nnobody,\n`, { 1: assignmentId })).rejects.toThrow("No row");
  await expect(upload("Name\nSample")).rejects.toThrow("not a gradebook");
});
