import { beforeAll, expect, test } from "vitest";
import { saveDraft } from "@/lib/course/work/drafts";
import { takeSheet } from "@/lib/course/work/sheet";
import { markAndStore } from "@/lib/course/work/submit";
import { lockWork } from "@/lib/course/work/turns";
import { db, type Transaction } from "@/lib/db/client";
import { enrol, sampleCourse, sampleHomework, sitDown } from "../../support/course";
import { query, useDatabase } from "../../support/database";
import { times } from "../../support/regrade";

const database = useDatabase();
let course;
beforeAll(async () => {
  course = await sampleCourse();
});

async function begin() {
  const student = await enrol(course.courseId, "student");
  const { problemId } = await sampleHomework(course);
  return { student, problemId, desk: await sitDown(student, problemId) };
}

/** Lets a request read, and then commits a change while its write waits for the lock. */
async function overtake<T>(
  memberId: string,
  request: () => Promise<T>,
  change: (tx: Transaction) => Promise<unknown>,
) {
  const waiting = `SELECT FROM pg_stat_activity
    WHERE wait_event_type = 'Lock' AND datname = current_database()`;
  const { outcome } = await db().$transaction(async (tx) => {
    await lockWork(tx, memberId);
    const outcome = request().catch((error) => error);
    await expect.poll(() => query(database.url, waiting), { timeout: 20_000 }).toHaveLength(1);
    await change(tx);
    return { outcome };
  });
  return outcome;
}

test("a submission that a change of tolerance overtakes is marked the new way", async () => {
  const { student, problemId, desk } = await begin();
  const receipt = await overtake(
    student.memberId,
    () => desk.submit({ p0: times(desk.right.p0, 1.04) }),
    (tx) => tx.assignedProblem.update({ where: { id: problemId }, data: { tolerance: "5%" } }),
  );
  expect(receipt).toMatchObject([{ part: "p0", verdict: "correct" }]);
  expect(await db().submission.count({ where: { variantId: desk.variantId } })).toBe(1);
});

test("a draft that the student's removal overtakes is not stored", async () => {
  const { student, problemId, desk } = await begin();
  const { variantId } = desk;
  const error = await overtake(
    student.memberId,
    () => saveDraft(student, problemId, { variantId, answers: { p0: "1 Pa" } }),
    (tx) => tx.member.update({ where: { id: student.memberId }, data: { removedAt: new Date() } }),
  );
  expect(error).toBeInstanceOf(Error);
  expect(await db().draft.count({ where: { variantId } })).toBe(0);
});

test("of two replicas that read the same work, only the first to write stores anything", async () => {
  const { student, problemId, desk } = await begin();
  const sheet = { variantId: desk.variantId, answers: { p0: "1 Pa" } };
  const work = await takeSheet(student, problemId, sheet, async (read) => read);
  const outcomes = await Promise.all([markAndStore(db(), work), markAndStore(db(), work)]);
  expect(outcomes.filter((stored) => stored === null)).toHaveLength(1);
  const where = { submission: { variantId: desk.variantId } };
  expect(await db().answer.findMany({ where })).toMatchObject([{ text: "1 Pa" }]);
});
