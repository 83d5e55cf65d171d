import { beforeAll, describe, expect, it } from "vitest";
import { enterProblem } from "@/lib/course/access";
import { grantExtension } from "@/lib/course/assignments/extensions";
import { prospectOf } from "@/lib/course/grades/scores";
import { startExam } from "@/lib/course/work/exams";
import { unfinishedParts } from "@/lib/course/work/standing";
import { openRounds } from "@/lib/course/work/variants";
import { db } from "@/lib/db/client";
import {
  AFTER,
  at,
  DUE,
  DURING,
  sampleCourse,
  sampleHomework,
  sitDown,
} from "../../support/course";
import { useDatabase } from "../../support/database";
import { flywheelDesk } from "../../support/flywheel-desk";

useDatabase();
let course;
beforeAll(async () => {
  course = await sampleCourse();
});

const LATER_PARTS = ["sigma_r", "sigma_t", "omega_loose"];

/** A student who doubled p0, and worked the other three parts from it. */
async function withCarriedParts(settings = {}) {
  const { assignmentId, problemId } = await sampleHomework(course, {
    settings: { solutions: "when_finished", ...settings },
  });
  const desk = await flywheelDesk(course.courseId, problemId, async (student) => {
    if (settings.kind === "exam") await startExam(student, assignmentId);
  });
  await desk.submit({ ...desk.p0(2), ...desk.laterParts(2) });
  async function open(when: Date) {
    const access = await enterProblem(at(desk.student, when), problemId, "attend");
    const rounds = await openRounds(access);
    return { access, rounds, round: rounds.at(-1)! };
  }
  return {
    ...desk,
    assignmentId,
    problemId,
    messages: async () => (await desk.page()).parts.slice(1).map(({ latest }) => latest!.message),
    unfinished: async (when = DURING) => {
      const { access, round } = await open(when);
      return unfinishedParts(access, round).map(({ id }) => id);
    },
    prospect: async (part: string, when = DURING) => {
      const { access, rounds, round } = await open(when);
      return prospectOf(access, round.problem, rounds, part);
    },
    extend: () =>
      grantExtension(course.instructor, assignmentId, {
        recipient: desk.student.memberId,
        days: "30",
      }),
  };
}

describe("parts carried from an early one", () => {
  const FOLLOWS =
    "Your method is right: this follows from an earlier answer for “Contact pressure at rest”.";

  it.each([
    ["100", 1, "That part is now correct. Working this one again would earn no more."],
    ["50", 1, "That part is now correct. Work this one again for more credit."],
    ["100", 3, "That part has since been changed. Working this one again would earn no more."],
  ])(
    "for %s percent say what is so once it is %i times right",
    async (carriedPercent, factor, rest) => {
      const desk = await withCarriedParts({ solutions: "after_due", carriedPercent });
      expect(await desk.messages()).toEqual(Array(3).fill(expect.stringContaining("still wrong")));
      await desk.submit(desk.p0(factor));
      expect(await desk.messages()).toEqual(Array(3).fill(`${FOLLOWS} ${rest}`));
      expect(JSON.stringify((await desk.page()).history)).not.toContain("still wrong");
    },
  );
});

describe("a problem is finished", () => {
  it.each(["homework", "practice"])("at 10 of 10 with carried parts, in %s", async (kind) => {
    const desk = await withCarriedParts({ kind });
    expect(await desk.unfinished()).toEqual(["p0"]);
    expect((await desk.page()).solution).toBeNull();
    await desk.submit(desk.p0(1));
    expect(await desk.page()).toMatchObject({ score: { earned: 10 }, solution: expect.anything() });
    expect((await desk.page()).variantId).toBe(desk.variantId);
  });

  it("with new numbers, once they have made up what the old ones left", async () => {
    const desk = await withCarriedParts();
    await desk.page(AFTER);
    await desk.extend();
    expect(await desk.unfinished(AFTER)).toEqual(["p0"]);
    const again = await sitDown(at(desk.student, AFTER), desk.problemId);
    expect(again.variantId).not.toBe(desk.variantId);
    await again.submit({ p0: again.right.p0! });
    const finished = { variantId: again.variantId, score: { earned: 10 } };
    expect(await desk.page(AFTER)).toMatchObject({ ...finished, solution: expect.anything() });
    await db().assignment.update({
      where: { id: desk.assignmentId },
      data: { solutions: "never" },
    });
    expect(await desk.page(AFTER)).toMatchObject(finished);
  });

  it("when the early part is out of attempts", async () => {
    const desk = await withCarriedParts();
    await desk.submit(desk.p0(3));
    await desk.submit(desk.p0(4));
    expect(await desk.page()).toMatchObject({
      score: { earned: 7.5 },
      solution: expect.anything(),
    });
  });

  it("not while a carried part can gain, which the penalty for an attempt may end", async () => {
    const gaining = await withCarriedParts({ carriedPercent: "50", attemptPenaltyPercent: "49" });
    await gaining.submit(gaining.p0(1));
    expect(await gaining.unfinished()).toEqual(LATER_PARTS);
    expect((await gaining.page()).solution).toBeNull();
    const level = await withCarriedParts({ carriedPercent: "50", attemptPenaltyPercent: "50" });
    expect(await level.unfinished()).toEqual(["p0"]);
  });

  it("without a part that was dropped, but not because it has no points", async () => {
    const desk = await withCarriedParts();
    const where = { id: desk.problemId };
    await db().assignedProblem.update({ where, data: { points: 0 } });
    expect(await desk.unfinished()).toEqual(["p0"]);
    await db().assignedProblem.update({ where, data: { droppedParts: ["p0"] } });
    expect(await desk.unfinished()).toEqual([]);
  });

  it("in no part while an exam holds its verdicts back", async () => {
    const desk = await withCarriedParts({ kind: "exam", minutes: "60", solutions: "after_due" });
    await desk.submit(desk.right);
    expect(await desk.unfinished()).toEqual(["p0", ...LATER_PARTS]);
    expect(await desk.prospect("p0")).toBe(2.5);
  });
});

describe("once the solution is seen", () => {
  it.each(["best", "last"])("no answer is taken for those numbers (%s)", async (counted) => {
    const desk = await withCarriedParts({ counted });
    await desk.submit(desk.p0(1));
    const { parts } = await desk.page();
    expect(parts.map(({ isClosed }) => isClosed)).toEqual(Array(4).fill(true));
    expect(await desk.submit(desk.right)).toEqual([]);
    expect(await desk.submit({ sigma_t: "1 MPa" })).toEqual([]);
    expect(await desk.page()).toMatchObject({ variantId: desk.variantId, score: { earned: 10 } });

    await db().assignment.update({
      where: { id: desk.assignmentId },
      data: { carriedPercent: 50 },
    });
    await expect(desk.submit(desk.right)).rejects.toThrow(/new numbers/);
    expect(await desk.page()).toMatchObject({ score: { earned: 6.25 }, solution: null });
  });

  it.each([
    ["100", true],
    ["50", false],
  ])("with carried parts at %s percent, numbers are kept: %s", async (percent, keeps) => {
    const desk = await withCarriedParts({ solutions: "after_due", carriedPercent: percent });
    await desk.submit(desk.p0(1));
    expect((await desk.page(AFTER)).solution).not.toBeNull();
    await desk.extend();
    const { variantId, parts } = await desk.page(AFTER);
    expect(variantId === desk.variantId).toBe(keeps);
    expect(parts.map(({ isClosed }) => isClosed)).toEqual(Array(4).fill(keeps));
  });
});

// A second attempt two days late earns 2.5 × 80% × 40% = 0.8.
it.each([
  ["best", 2.5],
  ["last", 0.8],
])("foretells what a correct answer then earns (%s)", async (counted, carriedPart) => {
  const penalties = { attemptPenaltyPercent: "20", lateDays: "3", latePenaltyPercent: "30" };
  const desk = await withCarriedParts({ counted, solutions: "never", ...penalties });
  const late = at(desk.student, DUE, 25 * 60).now;
  expect(await desk.prospect("p0")).toBeCloseTo(2, 9);
  expect(await desk.prospect("p0", late)).toBeCloseTo(0.8, 9);
  expect(await desk.prospect("sigma_r", late)).toBeCloseTo(carriedPart, 9);
  await desk.submit(desk.right, late);
  expect(await desk.earned(late)).toBeCloseTo(0.8 + 3 * carriedPart, 9);
  expect(await desk.prospect("p0", late)).toBeCloseTo(0.8, 9);
});
