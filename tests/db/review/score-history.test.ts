import { beforeEach, describe, expect, it } from "vitest";
import { overrideScore } from "@/lib/course/grades/overrides";
import { reviewWork } from "@/lib/course/grades/review";
import { listSubmissions } from "@/lib/course/grades/submissions";
import { previewRegrade } from "@/lib/course/regrade/preview";
import { undoRegrade } from "@/lib/course/regrade/regrades";
import { reviewNotices } from "@/lib/course/review/notices";
import { replyToRequest } from "@/lib/course/review/reply";
import { askForReview } from "@/lib/course/review/requests";
import { listSlips, settleSlip } from "@/lib/course/review/slips";
import { eraseStudent } from "@/lib/course/term/erase";
import { exportOwnData } from "@/lib/course/term/student-data";
import { startExam } from "@/lib/course/work/exams";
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
import { runJobs } from "../../support/jobs";
import { startRegrade, times } from "../../support/regrade";

const SLIP = { part: "p0", slip: "interference-doubled" };

useDatabase();
let course, problemId: string, minute: number;
beforeEach(async () => {
  course = await sampleCourse();
  ({ problemId } = await sampleHomework(course));
  minute = 0;
});

const later = (actor) => at(actor, DURING, ++minute);

async function seat(name = "Sample Learner") {
  const student = await enrol(course.courseId, "student", { name });
  const { memberId } = student;
  const seen = async () => String(await db().override.count({ where: { memberId } }));
  const sheet = () => openWorksheet(student, problemId);
  return {
    ...(await sitDown(student, problemId)),
    student,
    sheet,
    earned: async () => (await sheet()).score!.earned,
    changes: async () => (await sheet()).reviews!.changes,
    ask: (part = "p0") => askForReview(later(student), problemId, { part, message: "Sample" }),
    override: async (part: string, points: string, reason = "Sample reason") =>
      overrideScore(later(course.ta), problemId, memberId, {
        part,
        points,
        reason,
        seen: await seen(),
      }),
    reply: async (input: object) => {
      const { id } = await db().reviewRequest.findFirstOrThrow({
        where: { memberId, repliedAt: null },
      });
      return replyToRequest(later(course.ta), id, {
        reply: "Sample reply",
        seen: await seen(),
        ...input,
      });
    },
  };
}

async function regrade(fields: object) {
  await startRegrade(later(course.instructor), problemId, fields);
  await runJobs();
}

async function undo(reason: string, author = course.instructor) {
  const { forecast } = await previewRegrade(author, problemId, { undo: "1" });
  await undoRegrade(later(author), problemId, { ...forecast!.fields, reason });
  await runJobs();
}

describe("a student is told, with the reason and the author,", () => {
  it("of an override and its withdrawal, though they have submitted nothing", async () => {
    const desk = await seat();
    await desk.override("p0", "1,5", "On paper");
    await desk.override("p0", "", "Wrong student");
    expect(await desk.changes()).toMatchObject([
      { outcome: "Automatic mark restored: changed from 1.5 to 0 / 2.5", reason: "Wrong student" },
      { outcome: "Score changed from 0 to 1.5 / 2.5", reason: "On paper", author: "Sample ta" },
    ]);
    const work = await reviewWork(course.ta, problemId, desk.student.memberId);
    expect(work.changes).toEqual(await desk.changes());
    expect((await reviewNotices(desk.student, course.courseId)).changes).toMatchObject([
      { problemId },
    ]);
    expect((await reviewNotices(at(desk.student, AFTER), course.courseId)).changes).toEqual([]);
  });

  it("of a slip settled at 0, given points, and taken back", async () => {
    const [desk, leftOut] = [await seat("Sample A"), await seat("Sample B")];
    for (const { submit, withSlip } of [desk, leftOut])
      await submit({ p0: withSlip(SLIP.slip).p0! });
    const group = async () => (await listSlips(course.ta, problemId)).groups[0]!;
    expect((await group()).wasSettled).toBe(false);
    let { field } = (await group()).unsettled[0]!;
    for (const [points, reason] of [
      ["0", "No credit"],
      ["1", "Some credit"],
      ["", "None after all"],
    ]) {
      const input = { ...SLIP, [field.name]: field.value, points, reason };
      await settleSlip(later(course.ta), problemId, input);
      const { settled, unsettled, wasSettled } = await group();
      expect([settled.length, wasSettled]).toEqual([points ? 1 : 0, true]);
      ({ field } = [...settled, ...unsettled][0]!);
    }
    expect(await desk.changes()).toMatchObject([
      { outcome: "Automatic mark restored: changed from 1 to 0 / 2.5", reason: "None after all" },
      { outcome: "Score changed from 0 to 1 / 2.5", reason: "Some credit" },
      { outcome: "Score stayed at 0 / 2.5", reason: "No credit" },
    ]);
    expect(await leftOut.changes()).toEqual([]);
  });

  it("of a minimum that a better answer has overtaken", async () => {
    const desk = await seat();
    await desk.submit({ p0: times(desk.right.p0, 7) });
    await desk.ask();
    await desk.reply({ points: "1" });
    expect((await desk.changes())[0]!.note).toMatch("This is a minimum");
    await desk.submit({ p0: desk.right.p0! });
    expect(await desk.changes()).toMatchObject([
      { reason: "Sample reply", note: expect.stringMatching("now earn 2.5 / 2.5") },
    ]);
  });

  it("of a regrade and its undoing, unless it left them alone", async () => {
    const [near, right, far, idle] = [await seat(), await seat(), await seat(), await seat()];
    await near.submit({ p0: times(near.right.p0, 1.03) });
    await right.submit(right.right);
    await far.submit({ p0: times(far.right.p0, 7) });
    await regrade({ tolerance: "5%" });
    const since = await seat();
    await since.submit({ p0: times(since.right.p0, 1.03) });
    expect(await since.changes()).toEqual([]);
    await undo("Too generous");

    const author = "Sample instructor";
    const undone = {
      outcome: "Regrade undone: changed from 2.5 to 0 / 10",
      reason: "Too generous",
      author,
    };
    expect(await near.changes()).toMatchObject([
      undone,
      { outcome: "Marked again: changed from 0 to 2.5 / 10", reason: "Sample reason.", author },
    ]);
    expect(await since.changes()).toMatchObject([undone]);
    for (const desk of [right, far, idle]) {
      expect(await desk.changes()).toEqual([]);
      expect((await reviewNotices(desk.student, course.courseId)).changes).toEqual([]);
    }
  });

  it("of a dropped part that moves points given by hand", async () => {
    const desk = await seat();
    await desk.override("p0", "2.5");
    await regrade({ "drop.omega_loose": "on" });
    expect(await desk.changes()).toMatchObject([
      { outcome: "Marked again: changed from 2.5 to 3.33 / 10" },
      { outcome: "Score changed from 0 to 2.5 / 2.5", note: expect.stringMatching("3.33 / 3.33") },
    ]);
  });

  it("only once an exam has closed", async () => {
    const exam = await sampleHomework(course, { settings: { kind: "exam", minutes: "60" } });
    ({ problemId } = exam);
    const { student } = course;
    await startExam(student, exam.assignmentId);
    const desk = await sitDown(student, problemId);
    await desk.submit({ p0: times(desk.right.p0, 1.03) });
    await regrade({ tolerance: "5%" });
    const input = { points: "3", reason: "Sample reason, by hand", seen: "0" };
    await overrideScore(later(course.ta), problemId, student.memberId, input);
    const shownAt = async (time: Date) =>
      JSON.stringify([
        await openWorksheet(at(student, time), problemId),
        (await exportOwnData(at(student, time), course.courseId)).json,
      ]).match(/Sample reason/g) ?? [];
    expect(await shownAt(DURING)).toEqual([]);
    expect((await reviewNotices(student, course.courseId)).changes).toEqual([]);
    const { json } = await exportOwnData(at(student, AFTER), course.courseId);
    expect(JSON.parse(json).assignments.flatMap(({ problems }) => problems)).toMatchObject([
      { regrades: [{ earnedBefore: 0, earnedAfter: 2.5, author: "Sample instructor" }] },
    ]);
    expect((await openWorksheet(at(student, AFTER), problemId)).reviews!.changes).toHaveLength(2);
  });
});

describe("a reply", () => {
  async function asker(part: string, points: string, factor: number) {
    const desk = await seat();
    await desk.submit({ p0: times(desk.right.p0, factor) });
    await desk.override(part, points);
    await desk.ask();
    return desk;
  }

  it("lowers the score that stands only when that very step is confirmed", async () => {
    const desk = await asker("p0", "2", 7);
    for (const lowers of [undefined, "on", "from 1 to 0.5"]) {
      await expect(desk.reply({ points: "0.5", lowers })).rejects.toThrow("from 2 to 0.5");
    }
    expect(await desk.earned()).toBe(2);
    await desk.reply({ points: "0.5", lowers: "from 2 to 0.5" });
    expect(await desk.earned()).toBe(0.5);
  });

  it("raises an override to just what was typed, though the answer earns more", async () => {
    const desk = await asker("p0", "0", 1);
    await desk.reply({ points: "1" });
    expect(await desk.earned()).toBe(1);
  });

  it("sets the whole problem's score where that is the one that stands", async () => {
    const desk = await asker("", "6", 7);
    await expect(desk.reply({ points: "2.5" })).rejects.toThrow("from 6 to 2.5");
    await desk.reply({ points: "8.5" });
    expect(await desk.earned()).toBe(8.5);
  });

  it("that repeats an override leaves it in force", async () => {
    const desk = await asker("p0", "1", 7);
    await desk.reply({ points: "1" });
    await desk.submit({ p0: desk.right.p0! });
    expect(await desk.earned()).toBe(1);
  });
});

it("answers the waiting requests about a score that is overridden", async () => {
  const desk = await seat();
  await desk.submit(desk.right);
  for (const part of ["p0", "sigma_r", "omega_loose"]) await desk.ask(part);
  const replies = async () =>
    (await desk.sheet()).reviews!.requests.map(({ reply }) => reply?.text);
  expect(await desk.override("p0", "2.5", "One")).toBe(1);
  expect(await replies()).toEqual(["One", undefined, undefined]);
  expect(await desk.override("", "10", "All")).toBe(2);
  expect(await replies()).toEqual(["One", "All", "All"]);
});

it.each(["3", "2000", "-1", "abc", "1.234"])(
  "names the part's maximum for %s points",
  async (points) => {
    await expect((await seat()).override("p0", points)).rejects.toThrow("from 0 to 2.5,");
  },
);

it("labels the work of a student who has left", async () => {
  const { student, submit, right } = await seat();
  await submit(right);
  await db().member.update({ where: { id: student.memberId }, data: { removedAt: DURING } });
  expect((await reviewWork(course.ta, problemId, student.memberId)).student.isRemoved).toBe(true);
  const { lines } = await listSubmissions(course.ta, course.courseId, {});
  expect(lines.rows).toMatchObject([{ isRemoved: true }]);
});

it("erases a student from regrades, as their subject, their author and in their reasons", async () => {
  const [erased, other] = [await seat("Sample Erased"), await seat()];
  for (const { submit, right } of [erased, other]) await submit({ p0: times(right.p0, 1.03) });
  const { memberId } = erased.student;
  await regrade({ tolerance: "5%" });
  await db().member.update({ where: { id: memberId }, data: { role: "instructor" } });
  await undo("Sample Erased thought again", erased.student);
  await db().member.update({ where: { id: memberId }, data: { role: "student" } });
  await eraseStudent(course.instructor, memberId, { name: "Sample Erased" });
  expect(await db().regradeEffect.count({ where: { memberId } })).toBe(0);
  expect((await other.changes())[0]).toMatchObject({
    author: "[erased]",
    reason: "[erased] thought again",
  });
});
