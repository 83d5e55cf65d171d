import { beforeAll, describe, expect, it } from "vitest";
import { readLog } from "@/lib/course/log";
import { saveDraft } from "@/lib/course/work/drafts";
import { collectEndedExams, handInExam, startExam } from "@/lib/course/work/exams";
import { giveNewNumbers } from "@/lib/course/work/new-numbers";
import { openWorksheet } from "@/lib/course/work/worksheet";
import { db } from "@/lib/db/client";
import { AFTER, at, DURING, enrol, sampleCourse } from "../../support/course";
import { sampleHomework, sitDown } from "../../support/course";
import { useDatabase } from "../../support/database";
import { runJobs } from "../../support/jobs";
import { startRegrade, times } from "../../support/regrade";

useDatabase();
let course;
beforeAll(async () => {
  course = await sampleCourse();
});

const REASON = "Sample reason: the figure is missing.";

async function begin(settings: Record<string, string> = {}) {
  const { assignmentId, problemId } = await sampleHomework(course, { settings });
  const { student, ta } = course;
  if (settings.kind === "exam") await startExam(student, assignmentId);
  return {
    assignmentId,
    problemId,
    desk: await sitDown(student, problemId),
    give: (actor = at(ta, DURING, 5), fields = {}) =>
      giveNewNumbers(actor, problemId, student.memberId, { reason: REASON, seen: "1", ...fields }),
    sitAgain: () => sitDown(at(student, DURING, 6), problemId),
    earned: async () => (await openWorksheet(at(student, AFTER), problemId)).score!.earned,
  };
}

it("gives other numbers and all the attempts, keeps the points, and says why", async () => {
  const { problemId, desk, give, sitAgain, earned } = await begin();
  await desk.submit({ p0: desk.right.p0! });
  for (const text of ["1 Pa", "2 Pa", "3 Pa"]) await desk.submit({ sigma_r: text });
  await give();

  const sheet = await openWorksheet(course.student, problemId);
  expect(sheet).toMatchObject({ redrawReason: REASON, score: { earned: 2.5 } });
  expect(sheet.parts.map(({ attemptsLeft }) => attemptsLeft)).toEqual([3, 3, 3, 3]);
  const { lines } = await readLog(course.instructor, course.courseId, 1, "new numbers");
  expect(JSON.stringify(lines)).toContain(`“Flywheel pressed on a shaft”: ${REASON}`);

  await expect(desk.submit(desk.right)).rejects.toThrow("You have new numbers");
  const second = await sitAgain();
  expect(second.shown).not.toEqual(desk.shown);
  await second.submit({ p0: "1 Pa", sigma_r: second.right.sigma_r! });
  expect(await earned()).toBe(5);
});

it("is done once when two people ask at once", async () => {
  const { problemId, give } = await begin();
  const outcomes = await Promise.allSettled([give(), give(course.instructor)]);
  expect(outcomes.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  expect(await db().variant.count({ where: { problemId } })).toBe(2);
});

it("is refused without a reason, a right, numbers to replace or time to answer", async () => {
  const { problemId, give } = await begin();
  const elsewhere = await enrol(course.courseId, "ta", { taughtSections: ["Z"] });
  const absent = await enrol(course.courseId, "student");
  await expect(give(course.ta, { reason: " " })).rejects.toThrow("Give a reason");
  await expect(give(course.student)).rejects.toThrow("does not exist");
  await expect(give(elsewhere)).rejects.toThrow("does not exist");
  await expect(give(at(course.ta, AFTER))).rejects.toThrow("an extension first");
  await expect(
    giveNewNumbers(course.ta, problemId, absent.memberId, { reason: REASON, seen: "0" }),
  ).rejects.toThrow("not opened");
  expect(await db().variant.count({ where: { problemId } })).toBe(1);
});

it("leaves each answer to be regraded against its own numbers", async () => {
  const { problemId, desk, give, sitAgain, earned } = await begin();
  await desk.submit({ p0: times(desk.right.p0, 1.03) });
  await give();
  const second = await sitAgain();
  await second.submit({ sigma_r: times(second.right.sigma_r, 1.03) });
  expect(await earned()).toBe(0);
  await startRegrade(at(course.instructor, AFTER), problemId, { tolerance: "5%" });
  await runJobs();
  expect(await earned()).toBe(5);
});

describe("in a running exam", () => {
  const exam = { kind: "exam", minutes: "60" };

  it("counts the old drafts, and never over an answer to the new numbers", async () => {
    const { problemId, desk, give, sitAgain, earned } = await begin(exam);
    const answers = { p0: desk.right.p0!, sigma_r: "1 Pa" };
    await saveDraft(at(course.student, DURING, 1), problemId, {
      variantId: desk.variantId,
      answers,
    });
    await give();

    const second = await sitAgain();
    const sheet = await openWorksheet(at(course.student, DURING, 6), problemId);
    expect(sheet.score).toBeNull();
    expect(JSON.stringify(sheet)).not.toMatch(/"verdict":"(in)?correct"/);
    await second.submit({ sigma_r: second.right.sigma_r! });
    await collectEndedExams(at(course.student, DURING, 61).now);
    expect(await earned()).toBe(5);
  });

  it("is refused once it has been handed in", async () => {
    const { assignmentId, give } = await begin(exam);
    await handInExam(at(course.student, DURING, 1), assignmentId);
    await expect(give()).rejects.toThrow("an extension first");
  });
});
