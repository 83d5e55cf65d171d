import { expect, it } from "vitest";
import { overrideScore } from "@/lib/course/grades/overrides";
import { reviewWork } from "@/lib/course/grades/review";
import { openWorksheet } from "@/lib/course/work/worksheet";
import { db } from "@/lib/db/client";
import { sampleCourse, sampleHomework, sitDown } from "../../support/course";
import { useDatabase } from "../../support/database";

useDatabase();

it("names no override and no answer that counts for a part, while it is dropped", async () => {
  const course = await sampleCourse();
  const { student, ta } = course;
  const { problemId } = await sampleHomework(course);
  const desk = await sitDown(student, problemId);
  await desk.submit({ p0: desk.withSlip("interference-doubled").p0! });
  const override = { part: "p0", points: "1", reason: "Sample reason", seen: "0" };
  await overrideScore(ta, problemId, student.memberId, override);

  async function shownWith(droppedParts: string[]) {
    await db().assignedProblem.update({ where: { id: problemId }, data: { droppedParts } });
    const sheet = await openWorksheet(student, problemId);
    const { parts, rounds } = await reviewWork(ta, problemId, student.memberId);
    return {
      toStudent: sheet.parts[0]!.score!.override?.author,
      toStaff: parts[0]!.score.override?.author,
      isCounted: rounds[0]!.history[0]!.answers[0]!.isCounted,
    };
  }
  expect(await shownWith(["p0"])).toEqual({ isCounted: false });
  expect(await shownWith([])).toEqual({
    toStudent: "Sample ta",
    toStaff: "Sample ta",
    isCounted: true,
  });
});
