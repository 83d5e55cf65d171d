import fc from "fast-check";
import { Client } from "pg";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { updateProblem } from "@/lib/course/assignments/problems";
import { overrideScore } from "@/lib/course/grades/overrides";
import { readLog } from "@/lib/course/log";
import { runRegrade } from "@/lib/course/regrade/job";
import { regradeOverview } from "@/lib/course/regrade/overview";
import { previewRegrade } from "@/lib/course/regrade/preview";
import { applyRegrade, undoRegrade } from "@/lib/course/regrade/regrades";
import { startExam } from "@/lib/course/work/exams";
import { openWorksheet } from "@/lib/course/work/worksheet";
import { db } from "@/lib/db/client";
import { AFTER, at, enrol, sampleCourse, sampleHomework, sitDown } from "../../support/course";
import { useDatabase } from "../../support/database";
import { runJobs } from "../../support/jobs";
import { setEarlierFlywheel, startRegrade, startUndo, times } from "../../support/regrade";

useDatabase();
let course;
beforeAll(async () => {
  course = await sampleCourse();
});

async function seat(problemId: string, name = "Sample student", { courseId } = course) {
  const student = await enrol(courseId, "student", { name });
  const sheet = () => openWorksheet(student, problemId);
  const earned = async () => (await sheet()).score!.earned;
  return { ...(await sitDown(student, problemId)), student, sheet, earned };
}

async function regrade(problemId: string, fields: object, { instructor } = course) {
  const forecast = await startRegrade(instructor, problemId, fields);
  await runJobs();
  return forecast;
}

async function undo(problemId: string) {
  const forecast = await startUndo(course.instructor, problemId);
  await runJobs();
  return forecast;
}

function storedWork(problemId: string) {
  const answers = { orderBy: { part: "asc" } } as const;
  return db().variant.findMany({
    where: { problemId },
    include: { submissions: { include: { answers }, orderBy: { number: "asc" } } },
    orderBy: { id: "asc" },
  });
}

const summary = (lines) =>
  lines.map(({ name, before, after }) => [name, before.earned, after.earned]);

describe("a new tolerance", () => {
  it("is previewed without a change, applied as previewed, logged, and undone exactly", async () => {
    const { problemId } = await sampleHomework(course);
    const [near, exact, close] = [
      await seat(problemId, "Sample Near"),
      await seat(problemId, "Sample Exact"),
      await seat(problemId, "Sample Close"),
    ];
    await near.submit({ p0: times(near.right.p0, 1.03) });
    await exact.submit(exact.right);
    await close.submit({ omega_loose: times(close.right.omega_loose, 1.008) });
    const original = await storedWork(problemId);

    const fields = { tolerance: "5%", "tolerance.omega_loose": "0.5%" };
    const { forecast } = await previewRegrade(course.instructor, problemId, fields);
    expect(summary(forecast!.gains)).toEqual([["Sample Near", 0, 2.5]]);
    expect(summary(forecast!.losses)).toEqual([["Sample Close", 2.5, 0]]);
    expect(forecast!.unchanged).toBe(1);
    expect(await storedWork(problemId)).toEqual(original);

    await regrade(problemId, fields);
    expect([await near.earned(), await exact.earned(), await close.earned()]).toEqual([2.5, 10, 0]);
    const { lines } = await readLog(course.instructor, course.courseId, 1);
    const log = lines.rows.map((line) => line.summary).join("\n");
    expect(log).toMatch(/Regraded .*tolerance from 1% to 5%.*: Sample reason/);
    expect(log).toMatch(/Sample Near's score .* from 0 \/ 10 to 2.5 \/ 10/);
    expect(log).not.toContain("Sample Exact");

    expect(summary((await undo(problemId)).losses)).toEqual([["Sample Near", 2.5, 0]]);
    expect(await storedWork(problemId)).toEqual(original);
    const { fields: now, regrades } = await regradeOverview(course.instructor, problemId);
    expect(now).toEqual({ version: expect.any(String), tolerance: "1%" });
    expect(regrades).toMatchObject([{ state: "undone", isUndoable: false }]);
  });

  it("keeps overrides", async () => {
    const { problemId } = await sampleHomework(course);
    const desk = await seat(problemId);
    await desk.submit({ p0: times(desk.right.p0, 1.03) });
    const override = { part: "p0", points: "1", reason: "Sample reason", seen: "0" };
    await overrideScore(course.ta, problemId, desk.student.memberId, override);
    const forecast = await regrade(problemId, { tolerance: "5%" });
    expect(forecast).toMatchObject({ gains: [], overridden: 1 });
    expect((await desk.sheet()).parts[0]!.score).toMatchObject({ earned: 1, automatic: 2.5 });
  });

  it.each(["best", "last"])(
    "counts the answer that would have closed the part (%s)",
    async (counted) => {
      const settings = { counted, attemptPenaltyPercent: "20" };
      const { problemId } = await sampleHomework(course, { settings });
      const desk = await seat(problemId);
      await desk.submit({ p0: times(desk.right.p0, 1.03) });
      await desk.submit({ p0: times(desk.right.p0, 7) });
      await regrade(problemId, { tolerance: "5%" });
      expect((await desk.sheet()).parts[0]).toMatchObject({
        isClosed: true,
        latest: { verdict: "correct" },
        score: { earned: 2.5 },
      });
    },
  );

  it("still counts an exam's last answer", async () => {
    const exam = await sampleHomework(course, { settings: { kind: "exam", minutes: "60" } });
    await startExam(course.student, exam.assignmentId);
    const desk = await sitDown(course.student, exam.problemId);
    await desk.submit({ p0: times(desk.right.p0, 1.03) });
    await desk.submit({ p0: times(desk.right.p0, 7) });
    await regrade(exam.problemId, { tolerance: "5%" });
    expect((await openWorksheet(at(course.student, AFTER), exam.problemId)).score!.earned).toBe(0);
  });

  it("reads answers as they were read when they were sent", async () => {
    const other = await sampleCourse({ decimalMark: "comma" });
    const { problemId, assignmentId } = await sampleHomework(other, {
      settings: { printUnits: "on" },
    });
    const desk = await seat(problemId, "Sample student", other);
    const bare = (Number.parseFloat(desk.right.p0!) * 1.03).toFixed(3).replace(".", ",");
    await desk.submit({ p0: bare });
    await db().course.update({ where: { id: other.courseId }, data: { decimalMark: "point" } });
    await db().assignment.update({ where: { id: assignmentId }, data: { printUnits: false } });
    await regrade(problemId, { tolerance: "5%" }, other);
    expect(await desk.earned()).toBe(2.5);
  });

  it("keeps the mark of an answer that an earlier release could read, and this one cannot", async () => {
    const { problemId } = await sampleHomework(course);
    const desk = await sitDown(course.student, problemId);
    await desk.submit({ p0: desk.right.p0 });
    const where = { submission: { variantId: desk.variantId } };
    await db().answer.updateMany({ where, data: { text: "a spelling of the past" } });
    await startRegrade(course.instructor, problemId, { tolerance: "0.5%" });
    await runJobs();
    expect(await db().answer.findMany({ where })).toMatchObject([{ verdict: "correct" }]);
  });

  it("from the editor leads to a preview once there is work, and the rest is saved", async () => {
    const { problemId } = await sampleHomework(course);
    const save = (tolerance: string, points: string) =>
      updateProblem(course.instructor, problemId, { points, attempts: "3", tolerance });
    expect(await save("2%", "10")).toBeNull();
    const desk = await seat(problemId);
    await desk.submit({ p0: times(desk.right.p0, 1.03) });
    const fields = await save("5%", "20");
    const stored = await db().assignedProblem.findUnique({ where: { id: problemId } });
    expect(stored).toMatchObject({ tolerance: "2%", points: 20 });
    const { forecast } = await previewRegrade(course.instructor, problemId, fields!);
    expect(summary(forecast!.gains)).toEqual([["Sample student", 0, 5]]);
  });
});

it("shares a dropped part's points among the others", async () => {
  const { problemId } = await sampleHomework(course, { problem: { points: "12" } });
  const [missed, only] = [await seat(problemId, "Sample A"), await seat(problemId, "Sample B")];
  await missed.submit({ ...missed.right, omega_loose: "1 rpm" });
  await only.submit({ omega_loose: only.right.omega_loose! });
  const { gains, losses } = await regrade(problemId, { "drop.omega_loose": "on" });
  expect(summary([...gains, ...losses])).toEqual([
    ["Sample A", 9, 12],
    ["Sample B", 3, 0],
  ]);
  expect([await missed.earned(), await only.earned()]).toEqual([12, 0]);
  await undo(problemId);
  expect([await missed.earned(), await only.earned()]).toEqual([9, 3]);
});

it("takes no override of a dropped part, whose 0 of 0 would come back as full marks", async () => {
  const { problemId } = await sampleHomework(course);
  const { student, submit, earned } = await seat(problemId);
  await submit({ p0: "1 Pa" });
  await regrade(problemId, { "drop.p0": "on" });
  const zero = { part: "p0", points: "0", reason: "Sample reason", seen: "0" };
  const overriding = overrideScore(course.ta, problemId, student.memberId, zero);
  await expect(overriding).rejects.toThrow("worth no points");
  await undo(problemId);
  expect(await earned()).toBe(0);
});

describe("a corrected formula", () => {
  async function withEarlier(edit) {
    const { problemId } = await sampleHomework(course);
    await setEarlierFlywheel(problemId, edit);
    const { newerVersionId } = await regradeOverview(course.instructor, problemId);
    return { problemId, fields: { version: newerVersionId } };
  }
  const tripled = ({ steps }) => (steps.omega_loose.formula = `3*${steps.omega_loose.formula}`);

  it("marks stored submissions again, with each student's own numbers", async () => {
    const { problemId, fields } = await withEarlier(tripled);
    const [sound, lucky] = [await seat(problemId, "Sample A"), await seat(problemId, "Sample B")];
    await sound.submit({ omega_loose: times(sound.right.omega_loose, 1 / 3) });
    await lucky.submit({ omega_loose: lucky.right.omega_loose! });
    const original = await storedWork(problemId);

    const { gains, losses } = await regrade(problemId, fields);
    expect(summary([...gains, ...losses])).toEqual([
      ["Sample A", 0, 2.5],
      ["Sample B", 2.5, 0],
    ]);
    const moved = await storedWork(problemId);
    expect(moved.map(({ shown }) => shown)).toEqual(original.map(({ shown }) => shown));
    expect(moved.map(({ versionId }) => versionId)).toEqual([fields.version, fields.version]);
    await undo(problemId);
    expect(await storedWork(problemId)).toEqual(original);
  });

  it("carries an error forward that was sent after the part that follows from it", async () => {
    const { problemId, fields } = await withEarlier(tripled);
    const desk = await seat(problemId);
    // The speed goes with the root of the pressure.
    await desk.submit({ omega_loose: times(desk.right.omega_loose, Math.SQRT2 / 3) });
    await desk.submit({ p0: times(desk.right.p0, 2) });
    const original = await storedWork(problemId);
    await regrade(problemId, fields);
    expect((await desk.sheet()).parts[3]).toMatchObject({
      latest: { verdict: "carried" },
      attemptsLeft: 2,
    });
    await undo(problemId);
    expect(await storedWork(problemId)).toEqual(original);
  });

  it("leaves a student on their version if their numbers do not suit the new one", async () => {
    const { problemId, fields } = await withEarlier(({ givens }) => (givens.extra = givens.ri));
    const desk = await seat(problemId, "Sample Early");
    await desk.submit(desk.right);
    const original = await storedWork(problemId);
    expect((await regrade(problemId, fields)).leftBehind).toEqual(["Sample Early"]);
    expect(await storedWork(problemId)).toEqual(original);
    expect(await desk.earned()).toBe(10);
    expect((await seat(problemId)).shown).not.toHaveProperty("extra");
  });

  it("is refused if the parts differ, or the version is not the latest", async () => {
    const { problemId, fields } = await withEarlier(({ parts }) => (parts.k = { label: "Factor" }));
    await expect(regrade(problemId, fields)).rejects.toThrow("the part “Factor”");
    await expect(regrade(problemId, { version: "other" })).rejects.toThrow("no longer the latest");
  });
});

it("marks work sent since by the old rules on undoing, through several regrades", async () => {
  const { problemId } = await sampleHomework(course);
  const [early, late] = [await seat(problemId), await seat(problemId)];
  const scores = async () => [await early.earned(), await late.earned()];
  await early.submit({ p0: times(early.right.p0, 1.07) });
  await regrade(problemId, { tolerance: "5%" });
  await late.submit({ p0: times(late.right.p0, 1.03) });
  await regrade(problemId, { tolerance: "10%" });
  expect(await scores()).toEqual([2.5, 2.5]);
  await undo(problemId);
  expect(await scores()).toEqual([0, 2.5]);
  await undo(problemId);
  expect(await scores()).toEqual([0, 0]);
  await expect(undo(problemId)).rejects.toThrow("no regrade that can be undone");
});

it("refuses what changes nothing, drops everything, is out of date or overlaps", async () => {
  const { problemId } = await sampleHomework(course);
  const { instructor } = course;
  const drops = ["p0", "sigma_r", "sigma_t", "omega_loose"].map((id) => [`drop.${id}`, "on"]);
  await expect(regrade(problemId, {})).rejects.toThrow("already marked this way");
  await expect(regrade(problemId, Object.fromEntries(drops))).rejects.toThrow("at least one part");
  await expect(regrade(problemId, { tolerance: "0%" })).rejects.toThrow("tolerance of zero");

  const apply = (tolerance: string, seen: string) =>
    applyRegrade(instructor, problemId, { tolerance, seen, reason: "Sample reason" });
  const outcomes = await Promise.allSettled([apply("2%", "0"), apply("3%", "0")]);
  expect(outcomes.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  await expect(apply("4%", "1")).rejects.toThrow("still being marked");
  await expect(undoRegrade(instructor, problemId, { seen: "0" })).rejects.toThrow(
    "since your preview",
  );
  await runJobs();
});

it("leaves any history as it was when the marking of its answers does not change", async () => {
  const choice = fc.constantFrom("right", "slip", "near", "unreadable", "empty");
  const sheets = fc.array(fc.tuple(choice, choice, choice, choice), { minLength: 2, maxLength: 5 });
  for (const settings of [{}, { kind: "exam", minutes: "60" }]) {
    const { problemId, assignmentId } = await sampleHomework(course, { settings });
    for (const history of fc.sample(sheets, { numRuns: 12, seed: 5 })) {
      const student = await enrol(course.courseId, "student");
      if (settings.kind) await startExam(student, assignmentId);
      const { right, withSlip, submit } = await sitDown(student, problemId);
      const slip = withSlip("interference-doubled");
      for (const choices of history) {
        const typed = Object.keys(right).map((id, index) => {
          const texts = { right: right[id], slip: slip[id], near: times(right[id], 1.02) };
          return [id, { ...texts, unreadable: "half typ", empty: "" }[choices[index]!]];
        });
        await submit(Object.fromEntries(typed));
      }
    }
    const original = await storedWork(problemId);
    await regrade(problemId, { "drop.p0": "on" });
    expect(await storedWork(problemId)).toEqual(original);
  }
});

describe("in a class of more than one batch", () => {
  let large, problemId, desks;
  beforeAll(async () => {
    large = await sampleCourse();
    ({ problemId } = await sampleHomework(large));
    desks = await Promise.all(Array.from({ length: 70 }, () => seat(problemId, "Sample", large)));
    await Promise.all(desks.map((desk) => desk.submit({ p0: times(desk.right.p0, 1.03) })));
  });
  /** Counts students: one who submits before their turn has the better verdict stored twice. */
  const correct = (part = "p0") =>
    db().variant.count({
      where: {
        problemId,
        submissions: { some: { answers: { some: { part, verdict: "correct" } } } },
      },
    });
  const jobOf = async () => {
    const { id } = await db().regrade.findFirstOrThrow({ where: { problemId, finishedAt: null } });
    return { regradeId: id, authorId: large.instructor.memberId, isUndo: false };
  };

  it("makes no query for each student", async () => {
    await startRegrade(large.instructor, problemId, { tolerance: "5%" });
    const job = await jobOf();
    const queries = vi.spyOn(Client.prototype, "query");
    await runRegrade(job, new AbortController().signal);
    expect(queries.mock.calls.length).toSatisfy((count) => count > 0 && count < desks.length);
    queries.mockClear();
    await previewRegrade(large.instructor, problemId, { tolerance: "2%" });
    expect(queries.mock.calls.length).toBeLessThan(desks.length / 2);
    queries.mockRestore();
    expect(await correct()).toBe(70);
    await startUndo(large.instructor, problemId);
    await runJobs();
  });

  it("can be undone half way", async () => {
    const original = await storedWork(problemId);
    await startRegrade(large.instructor, problemId, { tolerance: "5%" });
    await expect(runRegrade(await jobOf(), AbortSignal.abort())).rejects.toThrow();
    expect(await correct()).toSatisfy((count) => count > 0 && count < 70);
    await startUndo(large.instructor, problemId);
    await runJobs();
    expect(await storedWork(problemId)).toEqual(original);
  });

  it("goes on after a stop, runs twice at once, and loses no submission meanwhile", async () => {
    await startRegrade(large.instructor, problemId, { tolerance: "5%" });
    const job = await jobOf();
    await expect(runRegrade(job, AbortSignal.abort())).rejects.toThrow();
    await Promise.all([
      runRegrade(job, new AbortController().signal),
      runJobs(),
      ...desks.map((desk) => desk.submit({ omega_loose: times(desk.right.omega_loose, 0.97) })),
    ]);
    expect([await correct(), await correct("omega_loose")]).toEqual([70, 70]);
    const stale = { part: "p0", verdict: "incorrect", submission: { variant: { problemId } } };
    expect(await db().answer.count({ where: stale })).toBe(0);
  });
});
