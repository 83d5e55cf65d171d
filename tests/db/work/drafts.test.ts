import { beforeAll, describe, expect, it } from "vitest";
import { grantExtension } from "@/lib/course/assignments/extensions";
import { assignmentOverview } from "@/lib/course/assignments/overview";
import { courseOverview } from "@/lib/course/overview";
import { saveDraft } from "@/lib/course/work/drafts";
import { startExam } from "@/lib/course/work/exams";
import { submitAnswers } from "@/lib/course/work/submit";
import { restartTrial } from "@/lib/course/work/trials";
import { openWorksheet } from "@/lib/course/work/worksheet";
import { db } from "@/lib/db/client";
import { AFTER, at, DUE, DURING, enrol } from "../../support/course";
import { sampleCourse, sampleHomework, sitDown } from "../../support/course";
import { useDatabase } from "../../support/database";

useDatabase();
let course;
beforeAll(async () => {
  course = await sampleCourse();
});

/** Times of typing are given in seconds before the requests, which all arrive at `DURING`. */
async function begin(settings = {}) {
  const student = await enrol(course.courseId, "student");
  const { assignmentId, problemId } = await sampleHomework(course, { settings });
  if (settings.kind === "exam") await startExam(student, assignmentId);
  const desk = await sitDown(student, problemId);
  function sheet(answers, secondsAgo) {
    const times = Object.keys(answers).map((part) => [part, +DURING - 1000 * secondsAgo]);
    return { variantId: desk.variantId, answers, typedAt: Object.fromEntries(times) };
  }
  const open = (when = DURING) => openWorksheet(at(student, when), problemId);
  return {
    ...{ student, assignmentId, problemId, desk, open },
    save: (answers, secondsAgo) => saveDraft(student, problemId, sheet(answers, secondsAgo)),
    submit: (answers, secondsAgo) => submitAnswers(student, problemId, sheet(answers, secondsAgo)),
    boxes: async () => (await open()).parts.map(({ box }) => box.text),
  };
}

describe("of two texts for one box", () => {
  it("the one typed last holds, whichever arrives last", async () => {
    const { save, boxes } = await begin();
    expect(await save({ p0: "2 MPa" }, 10)).toEqual({ overtaken: [] });
    expect(await save({ p0: "1 MPa", sigma_r: "3 MPa" }, 20)).toEqual({ overtaken: ["p0"] });
    expect(await boxes()).toEqual(["2 MPa", "3 MPa", "", ""]);
  });

  it("a draft that is still on its way does not come back over a submission", async () => {
    const { save, submit, boxes } = await begin();
    await submit({ p0: "2 MPa" }, 10);
    await save({ p0: "2 M" }, 11);
    expect((await boxes())[0]).toBe("2 MPa");
    await save({ p0: "25 MPa" }, 9);
    expect((await boxes())[0]).toBe("25 MPa");
  });

  it("a device whose clock is a day fast holds the box for seconds only", async () => {
    const { student, problemId, desk, save, boxes } = await begin();
    await save({ p0: "1 MPa" }, -86_400);
    const later = at(student, DURING, 1);
    const sheet = {
      variantId: desk.variantId,
      answers: { p0: "2 MPa" },
      typedAt: { p0: +later.now },
    };
    await saveDraft(later, problemId, sheet);
    expect((await boxes())[0]).toBe("2 MPa");
  });

  it("a time that is not one is refused", async () => {
    const { student, problemId, desk } = await begin();
    const sheet = { variantId: desk.variantId, answers: { p0: "1" }, typedAt: { p0: "noon" } };
    await expect(saveDraft(student, problemId, sheet)).rejects.toThrow("in milliseconds");
  });
});

describe("a submission from a page that is out of date", () => {
  it("leaves a part that was saved from another device", async () => {
    const { desk, save, boxes } = await begin();
    await save({ sigma_r: "3 MPa" }, 10);
    await desk.submit({ p0: "1 MPa", sigma_r: "" });
    expect(await boxes()).toEqual(["1 MPa", "3 MPa", "", ""]);
  });

  it("spends no attempt on a value that has since been changed", async () => {
    const { save, submit, open } = await begin();
    await save({ p0: "2 MPa" }, 10);
    await expect(submit({ p0: "1 MPa" }, 20)).rejects.toThrow("Nothing was submitted");
    expect((await open()).parts[0]).toMatchObject({ attemptsLeft: 3, box: { text: "2 MPa" } });
  });

  it("is taken where only an answer that it had sent before has changed", async () => {
    const { save, submit, boxes } = await begin();
    await submit({ p0: "1 MPa" }, 30);
    await save({ p0: "2 MPa" }, 10);
    expect(await submit({ p0: "1 MPa", sigma_r: "3 MPa" }, 20)).toMatchObject([
      { part: "sigma_r" },
    ]);
    expect(await boxes()).toEqual(["2 MPa", "3 MPa", "", ""]);
  });
});

it("tells what a late correction would replace, and the most that it could earn", async () => {
  const late = { counted: "last", lateDays: "5", latePenaltyPercent: "20" };
  const { desk, open } = await begin(late);
  await desk.submit(desk.withSlip("interference-halved"));
  const threeAndAHalfDays = 84 * 3_600_000;
  const { parts } = await open(new Date(+DUE + threeAndAHalfDays));
  // Each part is worth 2.5, and the fourth day late leaves 20% of that.
  expect(parts.map(({ stakes }) => stakes!.atRisk)).toEqual([0, 2.5, 2.5, 2.5]);
  for (const { stakes } of parts) expect(stakes!.ifRight).toBeCloseTo(0.5);
});

it("lists which of an exam's problems have answers, and not whether they are right", async () => {
  const { student, assignmentId, desk, save, submit } = await begin({
    kind: "exam",
    minutes: "60",
  });
  const tally = async () => (await assignmentOverview(student, assignmentId)).problems[0]!.answered;
  expect(await tally()).toMatchObject({ parts: 0, unreadable: 0 });
  await submit({ p0: desk.right.p0 }, 20);
  await save({ sigma_r: "1 Pa", sigma_t: "12" }, 10);
  expect(await tally()).toMatchObject({ parts: 2, unreadable: 1 });
});

it("counts a second sitting's answers apart from the earlier ones that still stand", async () => {
  const { student, assignmentId, problemId, desk, open } = await begin({
    kind: "exam",
    minutes: "60",
  });
  await desk.submit({ ...desk.right, p0: "1 Pa" });
  await open(AFTER);
  const again = { recipient: student.memberId, days: "30", sitAgain: "on" };
  await grantExtension(at(course.instructor, AFTER), assignmentId, again);
  const later = at(student, AFTER);
  await startExam(later, assignmentId);
  const tally = async () => (await assignmentOverview(later, assignmentId)).problems[0]!.answered;
  expect(await tally()).toMatchObject({ parts: 0, earlier: 4 });
  await (await sitDown(later, problemId)).submit({ p0: "1 MPa" });
  expect(await tally()).toMatchObject({ parts: 1, earlier: 3 });
});

it("shows an exam's drafts as submitted in the instant that it is over", async () => {
  const { student, save, open } = await begin({ kind: "exam", minutes: "60" });
  await save({ p0: "1 MPa" }, 0);
  const { parts } = await open(at(student, DURING, 60.001).now);
  expect(parts[0]).toMatchObject({ latest: { text: "1 MPa", verdict: "held" }, stakes: null });
});

it("gives no new numbers in practice that has closed, and keeps the work", async () => {
  const { student, problemId, desk } = await begin({ kind: "practice" });
  await expect(restartTrial(at(student, AFTER), problemId)).rejects.toThrow("has closed");
  expect(await db().variant.count({ where: { id: desk.variantId } })).toBe(1);
});

it("shows nothing as open in an archived course", async () => {
  const own = await sampleCourse();
  await sampleHomework(own);
  await db().course.update({ where: { id: own.courseId }, data: { archivedAt: DURING } });
  const { assignments } = await courseOverview(own.student, own.courseId);
  expect(assignments.map(({ phase }) => phase)).toEqual(["archived"]);
});
