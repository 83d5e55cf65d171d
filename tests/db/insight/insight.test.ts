import { describe, expect, it } from "vitest";
import { matchingAnswers } from "@/lib/course/insight/matches";
import { assignmentInsight } from "@/lib/course/insight/overview";
import { removeMember } from "@/lib/course/people/members";
import { drawnFor } from "@/lib/course/rules/pools";
import { db } from "@/lib/db/client";
import { NotFoundError } from "@/lib/service/errors";
import { takeTurns } from "@/lib/service/turns";
import { at, DURING, enrol, sampleCourse, sampleHomework, sitDown } from "../../support/course";
import { useDatabase } from "../../support/database";

useDatabase();

const names = (students: { name: string }[]) => students.map(({ name }) => name);

async function classAtWork() {
  const course = await sampleCourse();
  const { courseId } = course;
  const homework = await sampleHomework(course, { templates: ["open-s-link"] });
  const sit = async (name: string, section: string) => {
    const student = await enrol(courseId, "student", { name, section });
    return { ...student, ...(await sitDown(student, homework.problemId)) };
  };
  return { ...course, ...homework, sit };
}

describe("the charts", () => {
  it("count scores, parts, slips and those who have not started", async () => {
    const { instructor, ta, courseId, assignmentId, problemId, sit } = await classAtWork();
    const [able, mended, stuck] = [
      await sit("Able", "A"),
      await sit("Mended", "A"),
      await sit("Stuck", "B"),
    ];
    const [part] = Object.keys(able.right) as [string];
    const negated = ({ right }: typeof able) => ({ [part]: `-${right[part]}` });
    await able.submit({ [part]: "unreadable" });
    await able.submit(able.right);
    await mended.submit(negated(mended));
    await mended.submit(mended.right);
    await stuck.submit(negated(stuck));
    await sit("Looking", "B");
    await db().member.create({ data: { courseId, role: "student", name: "Invited" } });
    const excused = await sit("Excused", "B");
    await db().excusal.create({ data: { assignmentId, memberId: excused.memberId } });
    const dropped = await sit("Dropped", "B");
    await dropped.submit(negated(dropped));
    await db().member.update({ where: { id: dropped.memberId }, data: { removedAt: DURING } });
    const trial = await sitDown(ta, problemId);
    await trial.submit(trial.right);

    const { distribution, turnout, problems } = await assignmentInsight(instructor, assignmentId);
    expect(distribution).toMatchObject({ mean: "66.67", median: "100" });
    expect(distribution?.bins.map(({ count }) => count)).toEqual([1, 0, 0, 0, 0, 0, 0, 0, 0, 2]);
    expect(turnout).toMatchObject({ started: 3, excused: 1 });
    expect([turnout.opened, turnout.unopened, turnout.unjoined].map(names)).toEqual([
      ["Looking"],
      ["Sample student"],
      ["Invited"],
    ]);
    expect(problems[0]?.parts[0]).toMatchObject({
      first: { students: 3, shareRight: 1 / 3, discrimination: "too few" },
      final: { shareRight: 2 / 3 },
    });
    expect(problems[0]?.slips).toMatchObject([{ id: "wrong-sign", students: 2, standing: 1 }]);

    const limited = await enrol(courseId, "ta", { taughtSections: ["B"] });
    for (const insight of [
      await assignmentInsight(instructor, assignmentId, "B"),
      await assignmentInsight(limited, assignmentId),
      await assignmentInsight(limited, assignmentId, "A"),
    ]) {
      expect(insight.distribution?.mean).toBe("0");
      expect(insight.turnout).toMatchObject({ started: 1, unopened: [], unjoined: [] });
      expect(insight.problems[0]?.slips).toMatchObject([{ students: 1 }]);
    }
  });

  it("judge a problem in a pool by those who drew it, and leave out a dropped part", async () => {
    const course = await sampleCourse();
    const templates = ["open-s-link", "flywheel"];
    const { assignmentId, problemIds } = await sampleHomework(course, { templates });
    await db().assignedProblem.updateMany({ where: { assignmentId }, data: { pool: "A" } });
    const pool = problemIds.map((id) => ({ id, pool: "A" }));
    const { id } = drawnFor(course.student.memberId, pool, {})[0]!;
    const desk = await sitDown(course.student, id);
    await desk.submit(desk.right);
    const droppedParts = Object.keys(desk.right).slice(0, 1);
    await db().assignedProblem.update({ where: { id }, data: { droppedParts } });

    const { distribution, problems } = await assignmentInsight(course.ta, assignmentId);
    expect(distribution?.mean).toBe("100");
    expect(problems.find((problem) => problem.id !== id)?.students).toBe(0);
    expect(problems.find((problem) => problem.id === id)?.parts.slice(0, 2)).toMatchObject([
      { isDropped: true, first: { students: 0 } },
      { isDropped: false, first: { shareRight: 1 } },
    ]);
  });
});

describe("matching answers", () => {
  it("are shown with their evidence, only to staff who may see both students", async () => {
    const { instructor, courseId, assignmentId, problemId, sit } = await classAtWork();
    const [source, copier] = [await sit("Source", "A"), await sit("Copier", "B")];
    const [sourceTime, copyTime] = [at(source, DURING, 10).now, at(copier, DURING, 20).now];
    await source.submit(source.right, sourceTime);
    await copier.submit(source.right, copyTime);

    const { flags } = await matchingAnswers(instructor, assignmentId);
    expect(flags).toMatchObject([
      { student: { name: "Copier" }, classmate: { name: "Source" }, classmates: 1 },
    ]);
    expect(flags[0]?.problems).toMatchObject([{ id: problemId, classmateOpenedAt: DURING }]);
    const part = flags[0]!.problems[0]!.parts.at(-1)!;
    expect(part).toMatchObject({
      typed: source.right[part.id],
      typedAt: copyTime,
      classmateRightAt: sourceTime,
      isExact: true,
    });
    const size = (text = "") => parseFloat(text.replace("−", "-"));
    expect(size(part.classmateReference) / size(source.right[part.id])).toBeCloseTo(1, 3);
    expect(size(part.ownReference) / size(copier.right[part.id])).toBeCloseTo(1, 3);
    expect(await db().override.count()).toBe(0);

    for (const section of ["A", "B"]) {
      const limited = await enrol(courseId, "ta", { taughtSections: [section] });
      expect(await matchingAnswers(limited, assignmentId)).toMatchObject({
        compared: 1,
        flags: [],
      });
    }
  });

  it.each(["student", "classmate"])("keep a %s who was removed, and say so", async (who) => {
    const { instructor, courseId, assignmentId, sit } = await classAtWork();
    const pair = { classmate: await sit("Source", "A"), student: await sit("Copier", "A") };
    await pair.student.submit(pair.classmate.right, at(pair.student, DURING, 20).now);
    await removeMember(instructor, pair[who].memberId);

    expect((await matchingAnswers(instructor, assignmentId)).flags).toMatchObject([
      {
        student: { name: "Copier", isRemoved: who === "student" },
        classmate: { name: "Source", isRemoved: who === "classmate" },
      },
    ]);
    const limited = await enrol(courseId, "ta", { taughtSections: ["B"] });
    expect(await matchingAnswers(limited, assignmentId)).toMatchObject({ compared: 0 });
  });
});

it("is closed to students and for practice, and open in an archived course", async () => {
  const course = await sampleCourse();
  const { assignmentId } = await sampleHomework(course);
  const practice = await sampleHomework(course, { settings: { kind: "practice" } });
  await db().course.update({ where: { id: course.courseId }, data: { archivedAt: DURING } });
  for (const service of [assignmentInsight, matchingAnswers]) {
    await expect(service(course.student, assignmentId)).rejects.toThrow(NotFoundError);
    await expect(service(course.ta, practice.assignmentId)).rejects.toThrow(NotFoundError);
    expect((await service(course.ta, assignmentId)).assignment.id).toBe(assignmentId);
  }
});

it("lets other work run during a long search", async () => {
  let hasRun = false;
  setImmediate(() => (hasRun = true));
  const pause = takeTurns();
  for (let step = 0; step < 1e7 && !hasRun; step++) await pause();
  expect(hasRun).toBe(true);
});
