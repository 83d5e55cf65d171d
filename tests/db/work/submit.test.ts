import { beforeAll, describe, expect, it } from "vitest";
import { saveDraft } from "@/lib/course/work/drafts";
import { submitAnswers } from "@/lib/course/work/submit";
import { openWorksheet } from "@/lib/course/work/worksheet";
import { db } from "@/lib/db/client";
import { at, DUE, enrol, sampleCourse, sampleHomework, sitDown } from "../../support/course";
import { useDatabase } from "../../support/database";

useDatabase();
let course;
beforeAll(async () => {
  course = await sampleCourse();
});

async function begin(options = {}) {
  const { problemId } = await sampleHomework(course, options);
  const desk = await sitDown(course.student, problemId);
  const sheet = () => openWorksheet(course.student, problemId);
  const part = async (id: string) => (await sheet()).parts.find((one) => one.id === id)!;
  return { problemId, desk, sheet, part };
}

describe("a student's numbers", () => {
  it("are their own, and the same on every visit and in parallel tabs", async () => {
    const { problemId } = await sampleHomework(course);
    const tabs = await Promise.all([1, 2, 3].map(() => sitDown(course.student, problemId)));
    expect(new Set(tabs.map(({ variantId }) => variantId)).size).toBe(1);
    const classmate = await sitDown(await enrol(course.courseId, "student"), problemId);
    expect(classmate.shown).not.toEqual(tabs[0]!.shown);
  });
});

describe("attempts", () => {
  it("are counted for each part, and not for an empty or unreadable box", async () => {
    const { desk, sheet } = await begin();
    await desk.submit({ p0: "1 Pa", sigma_r: "12", sigma_t: " " });
    const { parts } = await sheet();
    expect(parts.map(({ attemptsLeft }) => attemptsLeft)).toEqual([2, 3, 3, 3]);
    expect(parts[1]!.latest).toMatchObject({ text: "12", verdict: "invalid" });
  });

  it("are not used by a wrong answer sent before, however it is spelt", async () => {
    const { desk, part } = await begin();
    for (const p0 of ["2 kPa", "2 kPa", "3 kPa", "2000 Pa"]) await desk.submit({ p0 });
    expect((await part("p0")).attemptsLeft).toBe(1);
  });

  it("are used once by a double click", async () => {
    const { desk, sheet } = await begin();
    await Promise.all([1, 2, 3, 4].map(() => desk.submit({ p0: "2 kPa" })));
    const { history, parts } = await sheet();
    expect([history.length, parts[0]!.attemptsLeft]).toEqual([1, 2]);
  });

  it("never pass the limit, whatever races for the last one", async () => {
    const { desk, sheet } = await begin({ problem: { attempts: "1" } });
    await Promise.all([1, 2, 3, 4, 5, 6].map((value) => desk.submit({ p0: `${value} kPa` })));
    expect(await desk.submit({ p0: desk.right.p0 })).toEqual([]);
    const { history, score } = await sheet();
    expect([history.length, score!.earned]).toEqual([1, 0]);
  });

  it("end at a correct answer, which cannot be spoiled", async () => {
    const { desk, part } = await begin({ settings: { counted: "last" } });
    await desk.submit({ p0: desk.right.p0 });
    await desk.submit({ p0: "1 Pa" });
    expect(await part("p0")).toMatchObject({ isClosed: true, score: { earned: 2.5 } });
  });
});

describe("an error carried forward", () => {
  // The speed at which the flywheel comes loose goes with the root of the pressure.
  function slipped({ p0, omega_loose }) {
    const scale = (text: string, by: number) => text.replace(/^\S+/, (n) => `${Number(n) * by}`);
    return { p0: scale(p0, 1.44), omega_loose: scale(omega_loose, 1.2) };
  }

  it("follows from a part that was sent earlier and has no attempts left", async () => {
    const { desk } = await begin({ problem: { attempts: "1" } });
    const { p0, omega_loose } = slipped(desk.right);
    await desk.submit({ p0 });
    expect(await desk.submit({ omega_loose })).toMatchObject([{ verdict: "carried" }]);
  });

  it("is credited for free when its cause is sent afterwards", async () => {
    const { desk, part } = await begin({ settings: { carriedPercent: "50" } });
    const { p0, omega_loose } = slipped(desk.right);
    await desk.submit({ omega_loose });
    await desk.submit({ p0 });
    expect(await part("omega_loose")).toMatchObject({
      attemptsLeft: 2,
      score: { earned: 1.25, explanation: "Earns 50% for a carried error." },
    });
  });
});

describe("a submission is refused", () => {
  it("after the due minute, and not within it", async () => {
    const { desk } = await begin();
    await expect(
      desk.submit({ p0: "1 Pa" }, new Date(DUE.getTime() + 59_999)),
    ).resolves.toHaveLength(1);
    const late = desk.submit({ p0: "2 Pa" }, new Date(DUE.getTime() + 60_000));
    await expect(late).rejects.toThrow("closed on Mon 8 Feb 2027, 18:00 CST");
  });

  it("before the assignment opens, as is the problem itself", async () => {
    const { problemId } = await sampleHomework(course);
    const early = at(course.student, "2027-02-01T13:59Z");
    await expect(openWorksheet(early, problemId)).rejects.toThrow("does not exist");
  });

  it("for other numbers, an unknown part or an overlong answer", async () => {
    const { desk, problemId } = await begin();
    const classmate = await sitDown(await enrol(course.courseId, "student"), problemId);
    const stray = { variantId: classmate.variantId, answers: classmate.right };
    await expect(submitAnswers(course.student, problemId, stray)).rejects.toThrow("new numbers");
    await expect(desk.submit({ constructor: "1 Pa" })).rejects.toThrow("no part “constructor”");
    await expect(desk.submit({ p0: "1".repeat(201) })).rejects.toMatchObject({
      fields: { "answers.p0": "An answer can have at most 200 characters." },
    });
    expect(await db().submission.count({ where: { variant: { problemId } } })).toBe(0);
  });
});

it("stores text that PostgreSQL cannot hold with a stand-in character", async () => {
  const { desk, part } = await begin();
  await desk.submit({ p0: "1\0 \ud800Pa" });
  expect((await part("p0")).latest).toMatchObject({ text: "1\uFFFD \uFFFDPa", verdict: "invalid" });
});

it("keeps drafts by part until that part is submitted", async () => {
  const { desk, problemId, sheet } = await begin();
  const save = (answers) =>
    saveDraft(course.student, problemId, { variantId: desk.variantId, answers });
  await Promise.all([save({ p0: "12 M" }), save({ sigma_r: "-3" })]);
  expect((await sheet()).draft).toEqual({ p0: "12 M", sigma_r: "-3" });
  await desk.submit({ p0: "12 MPa" });
  expect((await sheet()).draft).toEqual({ sigma_r: "-3" });
});

it("marks and prints in the course's decimal mark, with units beside the boxes", async () => {
  const comma = await sampleCourse({ decimalMark: "comma" });
  const { problemId } = await sampleHomework(comma, { settings: { printUnits: "on" } });
  const desk = await sitDown(comma.student, problemId);
  const p0 = Number.parseFloat(desk.right.p0!).toFixed(3).replace(".", ",");
  expect(await desk.submit({ p0 })).toMatchObject([{ verdict: "correct" }]);
  const { givens } = (await openWorksheet(comma.student, problemId)).problem;
  expect(givens.find(({ name }) => name === "nu")!.text).toMatch(/^0,\d+$/);
});
