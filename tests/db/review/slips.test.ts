import { Client } from "pg";
import { beforeEach, expect, it, vi } from "vitest";
import { overrideScore } from "@/lib/course/grades/overrides";
import { readLog } from "@/lib/course/log";
import { replyToRequest } from "@/lib/course/review/reply";
import { askForReview } from "@/lib/course/review/requests";
import { listSlips, settleSlip } from "@/lib/course/review/slips";
import { openWorksheet } from "@/lib/course/work/worksheet";
import { db } from "@/lib/db/client";
import { DUE, enrol, sampleCourse, sampleHomework, sitDown } from "../../support/course";
import { useDatabase } from "../../support/database";

const SLIP = { part: "p0", slip: "interference-doubled" };

useDatabase();
let course, problemId: string;
beforeEach(async () => {
  course = await sampleCourse();
  const settings = { lateDays: "3", latePenaltyPercent: "20" };
  ({ problemId } = await sampleHomework(course, { settings }));
});

async function slipper(
  name: string,
  { slip = SLIP.slip, when, section }: Record<string, never> = {},
) {
  const student = await enrol(course.courseId, "student", { name, section });
  const desk = await sitDown(student, problemId);
  await desk.submit({ p0: desk.withSlip(slip).p0! }, when);
  const sheet = () => openWorksheet(student, problemId);
  return { ...desk, student, sheet, earned: async () => (await sheet()).score!.earned };
}

const groupFor = async (staff) =>
  (await listSlips(staff, problemId)).groups.find(({ slip }) => slip === SLIP.slip)!;

function settle(staff, students, points: string) {
  const ticked = Object.fromEntries(students.map(({ field }) => [field.name, field.value]));
  return settleSlip(staff, problemId, { ...SLIP, ...ticked, points, reason: "Sample reason" });
}

it("gives points to all whose last answer has the slip, less their penalties", async () => {
  const plain = await slipper("A");
  const late = await slipper("B", { when: new Date(DUE.getTime() + 3_600_000) });
  const other = await slipper("C", { slip: "interference-halved" });
  const mended = await slipper("D");
  await mended.submit({ p0: mended.right.p0! });
  await askForReview(plain.student, problemId, { part: "p0", message: "Sample request" });

  const { unsettled } = await groupFor(course.ta);
  expect(unsettled.map(({ name }) => name)).toEqual(["A", "B"]);
  expect(await settle(course.ta, unsettled, "2")).toEqual({ settled: 2, skipped: 0, requests: 1 });
  const scores = await Promise.all([plain, late, other, mended].map(({ earned }) => earned()));
  expect(scores).toEqual([2, expect.closeTo(1.6), 0, 2.5]);
  expect((await plain.sheet()).reviews!.requests[0]!.reply!.text).toBe("Sample reason");
  const { lines } = await readLog(course.instructor, course.courseId, 1, "Sample reason");
  expect(lines.rows).toHaveLength(2);

  await plain.submit({ p0: plain.right.p0! });
  expect(await plain.earned()).toBe(2.5);
});

it("can be changed, and taken back", async () => {
  const desk = await slipper("A");
  await expect(settle(course.ta, [], "1")).rejects.toThrow("at least one student");
  const { unsettled } = await groupFor(course.ta);
  await expect(settle(course.ta, unsettled, "")).rejects.toThrow("Enter the points");
  await settle(course.ta, unsettled, "2");
  await settle(course.ta, (await groupFor(course.ta)).settled, "1");
  expect(await desk.earned()).toBe(1);
  await settle(course.ta, (await groupFor(course.ta)).settled, "");
  expect(await desk.earned()).toBe(0);
});

it("leaves whoever was marked by someone else, or arrived, since the list was shown", async () => {
  const [marked, plain] = [await slipper("A"), await slipper("B")];
  const { unsettled } = await groupFor(course.ta);
  const override = { part: "p0", points: "0.5", reason: "Sample", seen: "0" };
  await overrideScore(course.instructor, problemId, marked.student.memberId, override);
  const unseen = await slipper("C");

  expect(await settle(course.ta, unsettled, "2")).toMatchObject({ settled: 1, skipped: 1 });
  await expect(settle(course.instructor, unsettled, "1")).rejects.toThrow("have just changed");
  expect([await marked.earned(), await plain.earned(), await unseen.earned()]).toEqual([0.5, 2, 0]);
});

it("says who gave points in another way, and neither lowers nor erases them", async () => {
  const [replied, overridden, moved] = [
    await slipper("A"),
    await slipper("B"),
    await slipper("C", { slip: "interference-halved" }),
  ];
  await askForReview(replied.student, problemId, { part: "p0", message: "Sample request" });
  const { id } = await db().reviewRequest.findFirstOrThrow({ where: { problemId } });
  await replyToRequest(course.ta, id, { reply: "Sample", points: "2.5", seen: "0" });
  const override = { part: "p0", points: "2", reason: "Sample", seen: "0" };
  await overrideScore(course.instructor, problemId, overridden.student.memberId, override);
  const halved = { ...override, slip: "interference-halved", points: "1.5" };
  await settleSlip(course.ta, problemId, { ...halved, [`student.${moved.student.memberId}`]: "0" });
  await moved.submit({ p0: moved.withSlip(SLIP.slip).p0! });

  const { unsettled, settled, apart } = await groupFor(course.ta);
  expect([...unsettled, ...settled]).toEqual([]);
  expect(apart.map(({ source }) => source)).toEqual([
    "By Sample ta, in a reply",
    "By Sample instructor, as an override",
    "By Sample ta, for the slip “Interference halved”",
  ]);
  for (const student of apart) {
    for (const points of ["1", ""]) {
      await expect(settle(course.ta, [student], points)).rejects.toThrow("in another way");
    }
  }
  const scores = await Promise.all([replied, overridden, moved].map(({ earned }) => earned()));
  expect(scores).toEqual([2.5, 2, 1.5]);
});

it("can change a settlement that the first release stored without its slip", async () => {
  const desk = await slipper("A");
  await settle(course.ta, (await groupFor(course.ta)).unsettled, "2");
  await db().override.updateMany({ where: { problemId }, data: { slip: null } });
  await settle(course.ta, (await groupFor(course.ta)).settled, "1");
  expect(await desk.earned()).toBe(1);
});

it("keeps a TA to their sections", async () => {
  const [a, b] = [await slipper("A", { section: "A" }), await slipper("B", { section: "B" })];
  const ta = await enrol(course.courseId, "ta", { taughtSections: ["B"] });
  expect((await groupFor(ta)).unsettled.map(({ name }) => name)).toEqual(["B"]);
  await settle(ta, (await groupFor(course.instructor)).unsettled, "2");
  expect([await a.earned(), await b.earned()]).toEqual([0, 2]);
});

it("takes as many queries for twelve students as for two", async () => {
  async function queriesFor(count: number) {
    for (let index = 0; index < count; index++) await slipper("Sample");
    const { unsettled } = await groupFor(course.ta);
    const queries = vi.spyOn(Client.prototype, "query");
    expect((await settle(course.ta, unsettled, "1")).settled).toBe(count);
    const { length } = queries.mock.calls;
    queries.mockRestore();
    return length;
  }
  const few = await queriesFor(2);
  expect(few).toBeGreaterThan(0);
  expect(await queriesFor(12)).toBe(few);
});
