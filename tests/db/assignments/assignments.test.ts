import { beforeAll, describe, expect, it } from "vitest";
import * as assignments from "@/lib/course/assignments/assignments";
import { assignmentEditor } from "@/lib/course/assignments/editor";
import { assignmentOverview } from "@/lib/course/assignments/overview";
import { addProblem, updateProblem } from "@/lib/course/assignments/problems";
import { saveAssignment } from "@/lib/course/assignments/save";
import { storeVersion } from "@/lib/course/assignments/versions";
import { readLog } from "@/lib/course/log";
import { openWorksheet } from "@/lib/course/work/worksheet";
import { loadProblem } from "@/lib/catalogue";
import { db } from "@/lib/db/client";
import { compileProblem } from "@/lib/problem";
import { HOMEWORK, sampleCourse, sampleHomework, sitDown } from "../../support/course";
import { useDatabase } from "../../support/database";

useDatabase();
let course;
beforeAll(async () => {
  course = await sampleCourse();
});

const PROBLEM = { points: "10", attempts: "3", tolerance: "1%" };

describe("an assignment's settings", () => {
  it.each([
    [{ title: " " }, "title"],
    [{ dueAt: "2027-01-31T18:00" }, "dueAt"],
    [{ dueAt: "2027-03-14T02:30" }, "dueAt"],
    [{ solutions: "at_time" }, "solutionsAt"],
    [{ solutions: "at_time", solutionsAt: "2027-02-05T08:00" }, "solutionsAt"],
    [{ kind: "exam" }, "minutes"],
    [{ kind: "exam", minutes: "60", solutions: "when_finished" }, "solutions"],
    [{ latePenaltyPercent: "10" }, "lateDays"],
    [{ carriedPercent: "101" }, "carriedPercent"],
  ])("refuse %o at %s, and change nothing", async (fields, field) => {
    const { assignmentId } = await sampleHomework(course);
    const before = await assignmentEditor(course.instructor, assignmentId);
    const update = assignments.updateAssignment(course.instructor, assignmentId, {
      ...HOMEWORK,
      ...fields,
    });
    await expect(update).rejects.toMatchObject({ fields: { [field]: expect.any(String) } });
    expect(await assignmentEditor(course.instructor, assignmentId)).toEqual(before);
  });

  it("are logged when they change", async () => {
    const { assignmentId } = await sampleHomework(course);
    const changed = { ...HOMEWORK, dueAt: "2027-02-09T18:00" };
    await assignments.updateAssignment(course.instructor, assignmentId, changed);
    const { lines } = await readLog(course.instructor, course.courseId, 1);
    expect(lines.rows[0]!.summary).toBe(
      "Changed Homework 1: due time from “Mon 8 Feb 2027, 18:00 CST” to “Tue 9 Feb 2027, 18:00 CST”.",
    );
  });

  it("choose the units over the course's", async () => {
    const { problemId } = await sampleHomework(course, { settings: { units: "us" } });
    expect((await sitDown(course.student, problemId)).shown.ri).toMatch(/ in$/);
  });
});

describe("a problem's settings", () => {
  it.each([
    [{ points: "1,000" }, "points"],
    [{ attempts: "0" }, "attempts"],
    [{ tolerance: "0.01" }, "tolerance"],
    [{ tolerance: "0%" }, "tolerance"],
    [{ "tolerance.p0": "2 mm" }, "tolerance.p0"],
  ])("refuse %o at %s", async (fields, field) => {
    const { problemId } = await sampleHomework(course);
    const update = updateProblem(course.instructor, problemId, { ...PROBLEM, ...fields });
    await expect(update).rejects.toMatchObject({ fields: { [field]: expect.any(String) } });
  });

  it("set the tolerances that students are told and marked by", async () => {
    const problem = {
      tolerance: "5%",
      "tolerance.sigma_r": "0.5 MPa",
      "tolerance.sigma_t": "3 sf",
    };
    const { problemId } = await sampleHomework(course, { problem });
    const { parts } = await openWorksheet(course.student, problemId);
    expect(parts.map(({ tolerance }) => tolerance.replace(/\s/g, " "))).toEqual([
      "within 5%",
      "within 0.5 MPa",
      "to 3 significant figures",
      "within 5%",
    ]);
    const desk = await sitDown(course.student, problemId);
    const p0 = `${Number.parseFloat(desk.right.p0!) * 1.04} MPa`;
    expect(await desk.submit({ p0 })).toMatchObject([{ verdict: "correct" }]);
  });
});

it("is hidden until published, which takes a problem", async () => {
  const id = await assignments.createAssignment(course.instructor, course.courseId, HOMEWORK);
  await expect(assignments.publishAssignment(course.instructor, id)).rejects.toThrow(
    "Add a problem",
  );
  await addProblem(course.instructor, id, "flywheel");
  await expect(assignmentOverview(course.student, id)).rejects.toThrow("does not exist");
  await assignments.publishAssignment(course.instructor, id);
  expect((await assignmentOverview(course.student, id)).problems).toHaveLength(1);
});

it("puts its problems in the order asked for", async () => {
  const templates = ["flywheel", "offset-bar", "piston-ring"];
  const { assignmentId, problemIds } = await sampleHomework(course, { templates });
  const order = [problemIds[0], problemIds[2], problemIds[1]].join(",");
  await saveAssignment(course.instructor, assignmentId, { order });
  const { problems } = await assignmentEditor(course.instructor, assignmentId);
  expect(problems.map(({ templateId }) => templateId)).toEqual([
    "flywheel",
    "piston-ring",
    "offset-bar",
  ]);
});

it("can be deleted after staff have tried it, and never with a student's work in it", async () => {
  const templates = ["flywheel", "offset-bar"];
  const [tried, worked] = [
    await sampleHomework(course),
    await sampleHomework(course, { templates }),
  ];
  await (await sitDown(course.ta, tried.problemId)).submit({ p0: "1 Pa" });
  await (await sitDown(course.student, worked.problemId)).submit({ p0: "1 Pa" });

  await assignments.deleteAssignment(course.instructor, tried.assignmentId);
  expect(await db().assignment.count({ where: { id: tried.assignmentId } })).toBe(0);
  await expect(
    assignments.deleteAssignment(course.instructor, worked.assignmentId),
  ).rejects.toThrow("have work");
  const removal = { [`removed.${worked.problemId}`]: "on" };
  await expect(saveAssignment(course.instructor, worked.assignmentId, removal)).rejects.toThrow(
    "have work",
  );
});

it("leaves a student on the version that they opened", async () => {
  const { problemId } = await sampleHomework(course);
  const before = await openWorksheet(course.student, problemId);
  const edited = compileProblem({ ...loadProblem("flywheel").template, statement: "Edited." });
  const versionId = await storeVersion(db(), edited);
  await db().assignedProblem.update({ where: { id: problemId }, data: { versionId } });
  expect((await openWorksheet(course.student, problemId)).problem).toEqual(before.problem);
});
