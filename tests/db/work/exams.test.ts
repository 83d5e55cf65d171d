import { beforeAll, expect, it } from "vitest";
import { grantExtension } from "@/lib/course/assignments/extensions";
import { assignmentOverview } from "@/lib/course/assignments/overview";
import { courseOverview } from "@/lib/course/overview";
import { saveDraft } from "@/lib/course/work/drafts";
import { collectEndedExams, handInExam, startExam } from "@/lib/course/work/exams";
import { openWorksheet } from "@/lib/course/work/worksheet";
import { db } from "@/lib/db/client";
import {
  AFTER,
  at,
  DURING,
  enrol,
  sampleCourse,
  sampleHomework,
  sitDown,
} from "../../support/course";
import { useDatabase } from "../../support/database";

useDatabase();
let course;
beforeAll(async () => {
  course = await sampleCourse();
});

const settings = { kind: "exam", minutes: "60" };
const minute = (number: number) => at(course.student, DURING, number);

async function sit() {
  const exam = await sampleHomework(course, { settings, problem: { attempts: "1" } });
  await startExam(course.student, exam.assignmentId);
  const desk = await sitDown(course.student, exam.problemId);
  return {
    ...exam,
    desk,
    draft: (answers, when = 1) =>
      saveDraft(minute(when), exam.problemId, { variantId: desk.variantId, answers }),
    earned: async () =>
      (await openWorksheet(at(course.student, AFTER), exam.problemId)).score!.earned,
  };
}

it("hides the problems until the clock is started, and starts it once", async () => {
  const { assignmentId, problemId } = await sampleHomework(course, { settings });
  await expect(openWorksheet(course.student, problemId)).rejects.toThrow("does not exist");
  expect((await assignmentOverview(course.student, assignmentId)).problems).toEqual([]);
  await startExam(minute(0), assignmentId);
  await startExam(minute(30), assignmentId);
  const { assignment } = await openWorksheet(minute(30), problemId);
  expect(assignment.sittingEndsAt).toEqual(minute(60).now);
});

it("shows a right sheet and a wrong one alike until it closes", async () => {
  const { assignmentId, problemId, desk } = await sit();
  const receipt = await desk.submit({ p0: desk.right.p0!, sigma_r: "1 Pa", sigma_t: "7" });
  expect(receipt.map(({ verdict }) => verdict)).toEqual(["held", "held", "invalid"]);

  const student = minute(61);
  const sheet = await openWorksheet(student, problemId);
  expect(sheet).toMatchObject({ score: null, solution: null, isOpen: false });
  expect(sheet.parts.filter(({ isClosed, score }) => isClosed || score)).toEqual([]);
  const views = [sheet, await assignmentOverview(student, assignmentId), receipt];
  expect(JSON.stringify(views)).not.toMatch(/"(in)?correct"|"earned"/);
  const { assignments } = await courseOverview(student, course.courseId);
  expect(assignments.find(({ id }) => id === assignmentId)!.result).toBeNull();
});

it("counts the last answer, with no limit on changes", async () => {
  const { desk, earned } = await sit();
  await desk.submit({ p0: "1 Pa", omega_loose: desk.right.omega_loose! });
  await desk.submit({ p0: desk.right.p0!, omega_loose: "1 rpm" });
  expect(await earned()).toBe(2.5);
});

it("takes nothing after the time limit", async () => {
  const { desk, draft } = await sit();
  await expect(desk.submit(desk.right, minute(61).now)).rejects.toThrow("Your exam ended");
  await expect(draft(desk.right, 61)).rejects.toThrow("Your exam ended");
});

it("submits the drafts when time ends, once, and dated at the end", async () => {
  const { desk, draft, earned } = await sit();
  await desk.submit({ sigma_r: desk.right.sigma_r! });
  await draft({ p0: desk.right.p0, sigma_r: "half typ" });
  const submissions = () =>
    db().submission.findMany({ where: { variantId: desk.variantId }, orderBy: { number: "asc" } });

  await collectEndedExams(minute(59).now);
  expect(await submissions()).toHaveLength(1);
  await Promise.all([collectEndedExams(minute(70).now), collectEndedExams(minute(70).now)]);
  expect((await submissions()).map(({ submittedAt }) => submittedAt)).toEqual([
    DURING,
    minute(60).now,
  ]);
  expect(await earned()).toBe(5);
});

it.each(["answer", "draft"])("carries forward from under an unreadable %s", async (kind) => {
  const { assignmentId, desk, draft, earned } = await sit();
  const slipped = desk.withSlip("interference-doubled");
  await desk.submit(slipped);
  await (kind === "draft" ? draft : desk.submit)({ ...slipped, p0: "half typ" });
  await handInExam(minute(10), assignmentId);
  expect(await earned()).toBe(7.5);
});

it("waits for a student's extra time", async () => {
  const { assignmentId, desk, draft, earned } = await sit();
  const extra = { recipient: course.student.memberId, extraMinutes: "30" };
  await grantExtension(course.instructor, assignmentId, extra);
  await draft({ p0: desk.right.p0 }, 50);
  await collectEndedExams(minute(70).now);
  expect(await db().submission.count({ where: { variantId: desk.variantId } })).toBe(0);
  await draft({ sigma_r: desk.right.sigma_r }, 89);
  await collectEndedExams(minute(91).now);
  expect(await earned()).toBe(5);
});

it("can be handed in early, drafts and all", async () => {
  const { assignmentId, desk, draft, earned } = await sit();
  await draft(desk.right);
  await handInExam(minute(10), assignmentId);
  await expect(desk.submit({ p0: "1 Pa" }, minute(10).now)).rejects.toThrow("Your exam ended");
  expect(await earned()).toBe(10);
});

it("gives new numbers for a second sitting after the verdicts were seen", async () => {
  const { assignmentId, problemId, desk, earned } = await sit();
  await earned();
  const student = at(course.student, AFTER);
  const again = { recipient: student.memberId, days: "20", sitAgain: "on" };
  await grantExtension(course.instructor, assignmentId, again);
  await startExam(student, assignmentId);
  expect((await sitDown(student, problemId)).shown).not.toEqual(desk.shown);
});

it("opens for a whole class at once", async () => {
  const { assignmentId, problemId } = await sampleHomework(course, { settings });
  const students = await Promise.all(
    Array.from({ length: 60 }, () => enrol(course.courseId, "student")),
  );
  const desks = await Promise.all(
    students.map((student) =>
      startExam(student, assignmentId).then(() => sitDown(student, problemId)),
    ),
  );
  expect(new Set(desks.map(({ variantId }) => variantId)).size).toBe(60);
});
