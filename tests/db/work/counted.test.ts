import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { reviewWork } from "@/lib/course/grades/review";
import { assignmentInsight } from "@/lib/course/insight/overview";
import { listSlips } from "@/lib/course/review/slips";
import { exportOwnData } from "@/lib/course/term/student-data";
import { startExam } from "@/lib/course/work/exams";
import { db } from "@/lib/db/client";
import { AFTER, at, DUE, DURING, sampleCourse, sampleHomework } from "../../support/course";
import { useDatabase } from "../../support/database";
import { flywheelDesk } from "../../support/flywheel-desk";
import { runJobs } from "../../support/jobs";
import { startRegrade, startUndo } from "../../support/regrade";

useDatabase();
let course;
beforeAll(async () => {
  course = await sampleCourse();
});

const PENALTIES = { attemptPenaltyPercent: "20", lateDays: "3", latePenaltyPercent: "10" };
const DAY_LATE = at({ now: DUE }, DUE, 60).now;
const LOOSE_P0 = { "tolerance.p0": "3%" };

async function assign(settings = {}, problem = {}) {
  const { assignmentId, problemId } = await sampleHomework(course, { settings, problem });
  const start = async (student) => {
    if (settings.kind === "exam") await startExam(student, assignmentId);
  };
  return {
    assignmentId,
    problemId,
    seat: () => flywheelDesk(course.courseId, problemId, start),
    regrade: async (fields: object) => {
      const forecast = await startRegrade(course.instructor, problemId, fields);
      await runJobs();
      return forecast;
    },
    insight: async () => (await assignmentInsight(course.ta, assignmentId)).problems[0]!,
    slipCases: async () =>
      (await listSlips(course.ta, problemId)).groups.map(({ slip, unsettled }) => [
        slip,
        unsettled.length,
      ]),
  };
}

describe.each(["best", "last"])(
  "once a regrade makes an earlier attempt correct (%s)",
  (counted) => {
    it("Insight and the slips leave out the later wrong one", async () => {
      const { seat, regrade, insight, slipCases } = await assign({ counted });
      // Of twelve, nine are right, two doubled the interference, and one did so after a near miss.
      const attempts = [...Array(9).fill([1]), [2], [2], [1.025, 2]];
      for (const factors of attempts) {
        const desk = await seat();
        for (const factor of factors) await desk.submit(desk.p0(factor));
      }
      const doubled = async () =>
        (await insight()).slips.find(({ id }) => id === "interference-doubled");
      expect((await insight()).parts[0]!.final.shareRight).toBe(0.75);
      expect(await doubled()).toMatchObject({ students: 3, standing: 3 });
      expect(await slipCases()).toEqual([["interference-doubled", 3]]);

      await regrade(LOOSE_P0);
      expect((await insight()).parts[0]!.final.shareRight).toBeCloseTo(0.8333, 4);
      expect(await doubled()).toMatchObject({ students: 2, standing: 2 });
      expect(await slipCases()).toEqual([["interference-doubled", 2]]);
    });

    it("it is in the box, and nothing new is carried from the later one", async () => {
      const { seat, regrade } = await assign({ counted });
      const desk = await seat();
      await desk.submit(desk.p0(1.025));
      await desk.submit(desk.p0(1.5));
      await regrade(LOOSE_P0);
      expect((await desk.page()).parts[0]!.latest).toMatchObject({ text: desk.p0(1.025).p0 });
      const { omega_loose } = desk.laterParts(1.5);
      expect(await desk.submit({ omega_loose })).toMatchObject([{ verdict: "incorrect" }]);
    });

    it("staff and the student's own data say that it counts", async () => {
      const { problemId, seat, regrade } = await assign({ counted });
      const desk = await seat();
      await desk.submit(desk.p0(1.025));
      await desk.submit(desk.p0(2));
      await regrade(LOOSE_P0);
      const countedIn = (submissions) =>
        submissions.flatMap(({ answers }) => answers).filter(({ isCounted }) => isCounted);
      const first = [{ text: desk.p0(1.025).p0, verdict: "correct" }];

      const [round] = (await reviewWork(course.ta, problemId, desk.student.memberId)).rounds;
      expect(countedIn(round!.history)).toMatchObject(first);
      expect(round!.departureStep).toBeNull();
      const { assignments } = JSON.parse((await exportOwnData(desk.student, course.courseId)).json);
      const [problem] = assignments.flatMap(({ problems }) => problems);
      expect(countedIn(problem.rounds[0].submissions)).toMatchObject(first);
    });

    // Before, p0 earns 2.5 × 80% × 90% = 1.8 if it was put right. The rest earn 7.5 × 90% = 6.75.
    it.each([
      ["the second, which was right", 1, 1, 8.55],
      ["the second, which was wrong", 1.5, 1.5, 6.75],
    ])("parts that were worked from %s lose nothing", async (_, second, source, before) => {
      const { seat, regrade } = await assign({ counted, ...PENALTIES });
      const desk = await seat();
      await desk.submit(desk.p0(1.025));
      await desk.submit(desk.p0(second), DAY_LATE);
      await desk.submit(desk.laterParts(source), DAY_LATE);
      expect(await desk.earned(DAY_LATE)).toBeCloseTo(before, 9);
      await regrade(LOOSE_P0);
      expect(await desk.earned(DAY_LATE)).toBeCloseTo(2.5 + 6.75, 9);
      // This one tightens, so it works every mark out afresh.
      await regrade({ ...LOOSE_P0, "tolerance.sigma_t": "0.9%" });
      expect(await desk.earned(DAY_LATE)).toBeCloseTo(2.5 + 6.75, 9);
    });

    it("parts that were worked from the first lose nothing", async () => {
      const { seat, regrade } = await assign({ counted, ...PENALTIES });
      const desk = await seat();
      await desk.submit({ ...desk.p0(1.025), ...desk.laterParts(1.025) });
      await desk.submit(desk.p0(1));
      expect(await desk.earned()).toBeCloseTo(2 + 7.5, 9);
      await regrade(LOOSE_P0);
      expect(await desk.earned()).toBe(10);
    });
  },
);

it("carries from the answer that was shown as correct, after that regrade is undone", async () => {
  const { problemId, seat, regrade } = await assign();
  const desk = await seat();
  await desk.submit(desk.p0(1.08));
  await desk.submit(desk.p0(1.5));
  await regrade({ "tolerance.p0": "10%" });
  await desk.submit(desk.laterParts(1.08));
  await startUndo(course.instructor, problemId);
  await runJobs();
  expect(await desk.earned()).toBe(7.5);
});

it.each([
  ["best", 1, 0],
  ["last", 0, 1],
])("counts in Insight and the slips what the score does (%s)", async (counted, right, slips) => {
  const { seat, insight, slipCases } = await assign({ counted, carriedPercent: "50" });
  const desk = await seat();
  await desk.submit({ ...desk.p0(1.5), omega_loose: desk.laterParts(1.5).omega_loose });
  await desk.submit({ ...desk.p0(1), omega_loose: desk.withSlip("rad-s-as-rpm").omega_loose! });
  expect(await desk.earned()).toBe(2.5 + 1.25 * right);
  const { parts, slips: made } = await insight();
  expect(parts[3]!.final.shareRight).toBe(right);
  expect(made.find(({ id }) => id === "rad-s-as-rpm")).toMatchObject({ standing: slips });
  expect(await slipCases()).toHaveLength(slips);
});

describe("a looser tolerance", () => {
  const factor = fc.constantFrom(1, 1.008, 1.015, 1.025, 0.975, 1.06, 1.5, 2);
  const parts = fc.subarray(["p0", "sigma_r", "sigma_t", "omega_loose"], { minLength: 1 });
  const sitting = fc.array(fc.tuple(factor, fc.option(factor, { freq: 2 }), parts), {
    minLength: 2,
    maxLength: 4,
  });

  it.each([
    { counted: "best", carriedPercent: "50", ...PENALTIES },
    { counted: "last", ...PENALTIES },
    { kind: "exam", minutes: "60", carriedPercent: "80" },
  ])("lowers nobody's score under %o", async (settings) => {
    const { seat, regrade } = await assign(settings);
    const desks = [];
    for (const submissions of fc.sample(sitting, { seed: 11, numRuns: 12 })) {
      const desk = await seat();
      desks.push(desk);
      for (const [index, [own, other, sent]] of submissions.entries()) {
        const sheet = { ...desk.p0(own), ...desk.laterParts(other ?? own) };
        const when = index < 2 || "kind" in settings ? DURING : DAY_LATE;
        await desk.submit(Object.fromEntries(sent.map((part) => [part, sheet[part]])), when);
      }
    }
    const scores = () => Promise.all(desks.map((desk) => desk.earned(AFTER)));
    const first = await scores();
    let before = first;
    for (const fields of [
      { "tolerance.p0": "2%" },
      LOOSE_P0,
      { tolerance: "3%" },
      { tolerance: "8%" },
    ]) {
      expect((await regrade(fields)).losses).toEqual([]);
      const after = await scores();
      expect(after.filter((score, index) => score < before[index] - 1e-9)).toEqual([]);
      before = after;
    }
    expect(before).not.toEqual(first);
  });

  it("keeps marks that an earlier release gave, and what it could not read", async () => {
    const { seat, regrade } = await assign({ kind: "exam", minutes: "60" });
    const desk = await seat();
    await desk.submit({ ...desk.p0(1), sigma_t: "1 MPa" });
    await desk.submit(desk.p0(7));
    const mark = (text: string, verdict: "correct" | "invalid") =>
      db().answer.updateMany({
        where: { text, submission: { variantId: desk.variantId } },
        data: { verdict },
      });
    await mark("1 MPa", "correct");
    await mark(desk.p0(7).p0, "invalid");
    await regrade({ tolerance: "2%" });
    expect(await desk.earned(AFTER)).toBe(5);
    await regrade({ tolerance: "1%" });
    expect(await desk.earned(AFTER)).toBe(0);
  });
});
