import { beforeEach, describe, expect, it } from "vitest";
import { overrideScore } from "@/lib/course/grades/overrides";
import { readLog } from "@/lib/course/log";
import { reviewNotices } from "@/lib/course/review/notices";
import { openQueue } from "@/lib/course/review/queue";
import { replyToRequest } from "@/lib/course/review/reply";
import { askForReview } from "@/lib/course/review/requests";
import { startExam } from "@/lib/course/work/exams";
import { openWorksheet } from "@/lib/course/work/worksheet";
import { db } from "@/lib/db/client";
import { NotFoundError } from "@/lib/service/errors";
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
import { times } from "../../support/regrade";

useDatabase();
let course, problemId: string, minute: number;
beforeEach(async () => {
  course = await sampleCourse();
  ({ problemId } = await sampleHomework(course));
  minute = 0;
});

/** A student who has the first part wrong, and has asked about it. */
async function asker(place: object = {}) {
  const student = await enrol(course.courseId, "student", place);
  const desk = await sitDown(student, problemId);
  await desk.submit({ p0: times(desk.right.p0, 7) });
  const ask = (input: object = {}) =>
    askForReview(at(student, DURING, minute++), problemId, {
      part: "p0",
      message: "Sample request",
      ...input,
    });
  const sheet = () => openWorksheet(student, problemId);
  const reply = async (staff, input: object = {}) => {
    const { id } = (await sheet()).reviews!.requests.at(-1)!;
    return replyToRequest(staff, id, { reply: "Sample reply", seen: "0", ...input });
  };
  await ask();
  return { ...desk, student, ask, sheet, reply, id: (await sheet()).reviews!.requests[0]!.id };
}

const logged = async (search: string) =>
  (await readLog(course.instructor, course.courseId, 1, search)).lines.rows.map(
    ({ summary }) => summary,
  );

describe("a request", () => {
  it("gets a reply and points, which the student sees and the log keeps", async () => {
    const { student, sheet, reply } = await asker({ name: "Sample Asker" });
    expect((await reviewNotices(course.ta, course.courseId)).waiting).toBe(1);
    await reply(course.ta, { points: "1,5" });

    const { reviews, score } = await sheet();
    expect(reviews!.requests).toMatchObject([
      { message: "Sample request", reply: { text: "Sample reply", author: "Sample ta" } },
    ]);
    expect(score!.earned).toBe(1.5);
    expect((await reviewNotices(student, course.courseId)).replies).toMatchObject([{ problemId }]);
    expect((await reviewNotices(course.student, course.courseId)).replies).toEqual([]);
    expect((await reviewNotices(course.ta, course.courseId)).waiting).toBe(0);
    expect(await logged("asker")).toEqual([
      expect.stringMatching(/Contact pressure.* from 0 \/ 2.5 to 1.5 \/ 2.5: Sample reply/),
    ]);
    expect(await logged("%")).toEqual([]);
  });

  it("can be answered with the score left as it is", async () => {
    const { sheet, reply } = await asker();
    await reply(course.ta);
    expect((await sheet()).score).toMatchObject({ earned: 0, override: null });
    expect(await logged("left the score")).toHaveLength(1);
  });

  it("costs no points unasked, whether the right answer comes before the reply or after", async () => {
    const [before, after] = [await asker(), await asker()];
    await before.submit({ p0: before.right.p0! });
    await expect(before.reply(course.ta, { points: "1" })).rejects.toThrow("from 2.5 to 1");
    expect((await before.sheet()).reviews!.requests[0]!.reply).toBeNull();
    await after.reply(course.ta, { points: "1" });
    await after.submit({ p0: after.right.p0! });
    expect((await after.sheet()).score!.earned).toBe(2.5);
  });

  it("is stored once at a time, and three times in all", async () => {
    const { ask, reply, sheet } = await asker();
    await expect(ask()).rejects.toThrow("still waiting");
    for (let round = 0; round < 2; round++) {
      await reply(course.ta);
      const clicks = await Promise.allSettled([ask(), ask()]);
      expect(clicks.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
    }
    await reply(course.ta);
    await expect(ask()).rejects.toThrow("at most 3 times");
    expect((await sheet()).reviews!.openParts).toEqual([]);
  });

  it("and its reply refuse bad input at the field", async () => {
    const { ask, reply } = await asker();
    const faultIn = (field: string) => ({ fields: { [field]: expect.any(String) } });
    await expect(ask({ part: "sigma_r" })).rejects.toMatchObject(faultIn("part"));
    await expect(ask({ message: " " })).rejects.toMatchObject(faultIn("message"));
    await expect(ask({ message: "x".repeat(2001) })).rejects.toMatchObject(faultIn("message"));
    await expect(reply(course.ta, { reply: "" })).rejects.toMatchObject(faultIn("reply"));
    await expect(reply(course.ta, { points: "3" })).rejects.toThrow("from 0 to 2.5");
  });

  it("waits until an exam has closed", async () => {
    const exam = await sampleHomework(course, { settings: { kind: "exam", minutes: "60" } });
    const { student } = course;
    await startExam(student, exam.assignmentId);
    await (await sitDown(student, exam.problemId)).submit({ p0: "1 MPa" });
    const input = { part: "p0", message: "Sample request" };
    await expect(askForReview(student, exam.problemId, input)).rejects.toThrow("has closed");
    expect((await openWorksheet(student, exam.problemId)).reviews).toBeNull();
    await askForReview(at(student, AFTER), exam.problemId, input);
    expect((await openQueue(course.ta, course.courseId, {})).total).toBe(1);
  });
});

describe("two TAs", () => {
  it("who reply at once store one reply, and the other is shown it", async () => {
    const { id, sheet } = await asker();
    const other = await enrol(course.courseId, "ta", { name: "Sample other" });
    const outcomes = await Promise.allSettled([
      replyToRequest(course.ta, id, { reply: "One", points: "1", seen: "0" }),
      replyToRequest(other, id, { reply: "Two", points: "2", seen: "0" }),
    ]);
    const isFirst = outcomes[0].status === "fulfilled";
    const refused = outcomes[isFirst ? 1 : 0] as PromiseRejectedResult;
    expect(refused.reason.message).toMatch(
      isFirst ? /^Sample ta .*“One”/ : /^Sample other .*“Two”/,
    );
    expect((await sheet()).score!.earned).toBe(isFirst ? 1 : 2);
  });

  it("are stopped by each other's overrides", async () => {
    const { student, ask, reply, sheet } = await asker();
    const override = (staff, seen: string) =>
      overrideScore(staff, problemId, student.memberId, {
        part: "p0",
        points: "2",
        reason: "Sample",
        seen,
      });
    await override(course.instructor, "0");
    await ask();
    await expect(reply(course.ta, { points: "1" })).rejects.toThrow("Sample instructor has just");
    await reply(course.ta, { points: "2.25", seen: "1" });
    await expect(override(course.instructor, "1")).rejects.toThrow("Sample ta has just");
    expect((await sheet()).score!.earned).toBe(2.25);
  });
});

describe("the queue", () => {
  const names = ({ lines }) => lines.map(({ student }) => student);

  it("shows a TA only their sections", async () => {
    const [a] = [
      await asker({ name: "A", section: "A" }),
      await asker({ name: "B", section: "B" }),
    ];
    const ta = await enrol(course.courseId, "ta", { taughtSections: ["B"] });
    const queue = await openQueue(ta, course.courseId, { request: a.id, after: a.id });
    expect(names(queue)).toEqual(["B"]);
    expect(queue).toMatchObject({ sections: ["B"], current: { work: { student: { name: "B" } } } });
    expect(names(await openQueue(ta, course.courseId, { section: "A" }))).toEqual([]);
    expect(names(await openQueue(course.ta, course.courseId, { section: "A" }))).toEqual(["A"]);
    expect((await reviewNotices(ta, course.courseId)).waiting).toBe(1);
    await expect(a.reply(ta)).rejects.toThrow(NotFoundError);
  });

  it("goes on past what others have answered, and comes round to what was skipped", async () => {
    const askers = [];
    for (const name of "ABCDE") askers.push(await asker({ name }));
    const [a, b, c, d, e] = askers;
    const open = (query: object) => openQueue(course.ta, course.courseId, query);
    await db().member.update({ where: { id: e.student.memberId }, data: { removedAt: DURING } });
    expect((await open({})).current).toMatchObject({ id: a.id, previousId: null, nextId: b.id });

    await b.reply(course.ta);
    await c.reply(course.instructor);
    expect(await open({ after: b.id })).toMatchObject({
      justAnswered: "B",
      total: 2,
      current: { id: d.id, number: 2, previousId: a.id, nextId: null },
    });
    expect((await open({ request: c.id })).current).toMatchObject({ number: null, nextId: d.id });
    await d.reply(course.ta);
    expect((await open({ after: d.id })).current!.id).toBe(a.id);
    expect(names(await open({ show: "answered" }))).toEqual(["D", "C", "B"]);
  });
});
