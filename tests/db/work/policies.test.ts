import { beforeAll, describe, expect, it } from "vitest";
import {
  grantExtension,
  listExtensions,
  withdrawExtension,
} from "@/lib/course/assignments/extensions";
import { assignmentOverview } from "@/lib/course/assignments/overview";
import { setPools } from "@/lib/course/assignments/pools";
import { printAssignment } from "@/lib/course/assignments/printout";
import { restartTrial, revealTrialSolution } from "@/lib/course/work/trials";
import { openWorksheet } from "@/lib/course/work/worksheet";
import { AFTER, at, DUE, enrol, sampleCourse, sampleHomework, sitDown } from "../../support/course";
import { useDatabase } from "../../support/database";

useDatabase();
let course;
beforeAll(async () => {
  course = await sampleCourse();
});

const DAY = 24 * 60;

describe("late work", () => {
  const settings = { lateDays: "3", latePenaltyPercent: "20", graceMinutes: "5" };

  it("costs only the parts that were late, and says so", async () => {
    const { problemId, assignmentId } = await sampleHomework(course, { settings });
    const desk = await sitDown(course.student, problemId);
    await desk.submit({ p0: desk.right.p0 }, at(course.student, DUE, 5).now);
    await desk.submit(desk.right, at(course.student, DUE, DAY + 1).now);

    const { score, parts } = await openWorksheet(at(course.student, AFTER), problemId);
    expect(score!.earned).toBeCloseTo(2.5 + 7.5 * 0.6, 9);
    expect(parts[1]!.score!.explanation).toBe("Earns 60% for 2 days late.");
    const { students } = await assignmentOverview(course.ta, assignmentId);
    expect(students![0]!.total.earned).toBe(score!.earned);
  });

  it("holds the solution back while it is still taken", async () => {
    const { problemId } = await sampleHomework(course, { settings });
    const solutionAt = async (minutes) =>
      (await openWorksheet(at(course.student, DUE, minutes), problemId)).solution;
    expect(await solutionAt(3 * DAY)).toBeNull();
    expect(await solutionAt(3 * DAY + 1)).not.toBeNull();
  });

  it("is forgiven by an extension granted afterwards", async () => {
    const { problemId, assignmentId } = await sampleHomework(course, { settings });
    const desk = await sitDown(course.student, problemId);
    await desk.submit(desk.right, at(course.student, DUE, 60).now);
    await grantExtension(course.instructor, assignmentId, {
      recipient: course.student.memberId,
      days: "1",
    });
    expect((await assignmentOverview(course.student, assignmentId)).result!.earned).toBe(10);
  });
});

describe("solutions", () => {
  it.each([
    [{ solutions: "after_due" }, [false, false, true, true]],
    [{ solutions: "when_finished" }, [false, true, true, true]],
    [{ solutions: "at_time", solutionsAt: "2027-02-15T08:00" }, [false, false, false, true]],
    [{ solutions: "never" }, [false, false, false, false]],
  ])("under %o show on the page and in print alike", async (settings, expected) => {
    const { problemId, assignmentId } = await sampleHomework(course, { settings });
    async function isShown(student) {
      const { solution } = await openWorksheet(student, problemId);
      const printout = await printAssignment(student, assignmentId, { withSolutions: true });
      expect(printout.problems[0]!.solution).toEqual(solution);
      return solution !== null;
    }
    const shown = [await isShown(course.student)];
    const desk = await sitDown(course.student, problemId);
    await desk.submit(desk.right);
    for (const time of [DUE, at(course.student, DUE, 1).now, AFTER]) {
      shown.push(await isShown(at(course.student, time)));
    }
    expect(shown).toEqual(expected);
  });
});

describe("an extension", () => {
  it("of 7 days across a clock change keeps 18:00, for that section alone", async () => {
    const settings = { dueAt: "2027-03-10T18:00" };
    const { assignmentId } = await sampleHomework(course, { settings });
    const inSection = await enrol(course.courseId, "student", { section: "B" });
    await grantExtension(course.instructor, assignmentId, { recipient: "section:B", days: "7" });
    const dueFor = async (student) =>
      (await assignmentOverview(student, assignmentId)).assignment.dueAt;
    expect(await dueFor(inSection)).toEqual(new Date("2027-03-17T23:00Z"));
    expect(await dueFor(course.student)).toEqual(new Date("2027-03-11T00:00Z"));

    const { granted } = await listExtensions(course.instructor, assignmentId);
    await withdrawExtension(course.instructor, granted[0]!.id);
    expect(await dueFor(inSection)).toEqual(new Date("2027-03-11T00:00Z"));
  });

  it("gives new numbers only for a problem whose solution was seen, and keeps the points", async () => {
    const templates = ["flywheel", "offset-bar"];
    const { assignmentId, problemIds } = await sampleHomework(course, { templates });
    const [seen, unseen] = await Promise.all(problemIds.map((id) => sitDown(course.student, id)));
    await seen!.submit({ p0: seen!.right.p0! });
    const student = at(course.student, AFTER);
    await openWorksheet(student, problemIds[0]);
    await grantExtension(course.instructor, assignmentId, {
      recipient: student.memberId,
      days: "20",
    });

    await expect(seen!.submit(seen!.right, AFTER)).rejects.toThrow("new numbers");
    expect((await sitDown(student, problemIds[0]!)).shown).not.toEqual(seen!.shown);
    expect((await sitDown(student, problemIds[1]!)).shown).toEqual(unseen!.shown);
    expect(await openWorksheet(student, problemIds[0])).toMatchObject({
      isRedrawn: true,
      solution: null,
      score: { earned: 2.5 },
    });
  });

  it.each([
    [{}, "days"],
    [{ dueAt: "2027-02-08T17:00" }, "dueAt"],
    [{ days: "2", dueAt: "2027-03-01T17:00" }, "dueAt"],
    [{ days: "2", recipient: "section:none" }, "recipient"],
  ])("of %o is refused at %s", async (fields, field) => {
    const { assignmentId } = await sampleHomework(course);
    const input = { recipient: course.student.memberId, ...fields };
    await expect(grantExtension(course.instructor, assignmentId, input)).rejects.toMatchObject({
      fields: { [field]: expect.any(String) },
    });
  });
});

describe("a pool", () => {
  const templates = ["flywheel", "offset-bar", "piston-ring"];
  const allInA = (ids: string[]) => Object.fromEntries(ids.map((id) => [`pool.${id}`, "A"]));

  it("gives a student their draw and nothing else, and then cannot change", async () => {
    const { assignmentId, problemIds } = await sampleHomework(course, { templates });
    await setPools(course.instructor, assignmentId, { ...allInA(problemIds), "draw.A": "2" });
    const { problems, points } = await assignmentOverview(course.student, assignmentId);
    expect([problems.length, points]).toEqual([2, 20]);

    const undrawn = problemIds.find((id) => !problems.some((problem) => problem.id === id));
    await expect(openWorksheet(course.student, undrawn)).rejects.toThrow("does not exist");
    const desk = await sitDown(course.student, problems[0]!.id);
    await desk.submit(desk.right);
    const { result } = await assignmentOverview(course.student, assignmentId);
    expect(result).toMatchObject({ earned: expect.closeTo(10), possible: 20 });
    await expect(setPools(course.instructor, assignmentId, {})).rejects.toThrow("cannot change");
  });

  it("needs more problems than are drawn", async () => {
    const { assignmentId, problemIds } = await sampleHomework(course, { templates });
    const input = { ...allInA(problemIds), "draw.A": "3" };
    await expect(setPools(course.instructor, assignmentId, input)).rejects.toThrow("more problems");
  });
});

describe("practice", () => {
  it("has no limit and no grade, with the solution and new numbers on request", async () => {
    const { assignmentId, problemId } = await sampleHomework(course, {
      settings: { kind: "practice" },
    });
    const desk = await sitDown(course.student, problemId);
    for (const value of [1, 2, 3, 4]) await desk.submit({ p0: `${value} kPa` });
    expect(await desk.submit({ p0: desk.right.p0! })).toMatchObject([{ verdict: "correct" }]);
    expect((await assignmentOverview(course.student, assignmentId)).result).toBeNull();

    await revealTrialSolution(course.student, problemId);
    expect((await openWorksheet(course.student, problemId)).solution).not.toBeNull();
    await restartTrial(course.student, problemId);
    expect((await sitDown(course.student, problemId)).shown).not.toEqual(desk.shown);
    expect((await openWorksheet(course.student, problemId)).solution).toBeNull();
  });

  it("lends neither to homework", async () => {
    const { problemId } = await sampleHomework(course);
    await expect(revealTrialSolution(course.student, problemId)).rejects.toThrow("does not exist");
    await expect(restartTrial(course.student, problemId)).rejects.toThrow("does not exist");
  });
});
