import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { closeDb } from "@/lib/db/client";
import { launchBrowser } from "../../support/browser";
import { sampleCourse } from "../../support/course";
import { startServer } from "../../support/server";
import { visit } from "../../support/steps";
import { seatStudent, type Student } from "./student";
import { checkStudent, lookAt } from "./student-checks";
import { STUDENT_STEPS, timeRunsOut } from "./student-steps";
import { walk, walksToTake } from "./walk";

const STEP_LIMIT_MS = 10_000;

let server, browser, course;

beforeAll(async () => {
  [server, browser] = await Promise.all([startServer(), launchBrowser()]);
  process.env.DATABASE_URL = server.databaseUrl;
  course = await sampleCourse();
});

afterAll(async () => {
  await closeDb();
  await Promise.all([browser?.close(), server?.stop()]);
});

/** Closes the assignment, and reads each problem's marks as the student does. */
async function checkMarks(student: Student) {
  await student.setNetwork("up");
  if (!student.isSignedIn) {
    await visit(student.page, "/sign-in");
    await student.signIn();
  }
  await checkStudent(student);
  for (const tab of student.context.pages()) await tab.goto("about:blank");
  await student.close();
  for (const { id, boxes } of student.problems) {
    await visit(student.page, `/problems/${id}`);
    const right = boxes.filter((box) => box.counts === box.right).length;
    const { score } = await lookAt(student.page);
    expect(parseFloat(score!)).toBeCloseTo((10 * right) / boxes.length, 1);
  }
}

describe.each(["homework", "exam"])("a student who wanders through %s", (kind) => {
  for (const plan of walksToTake({ runs: 1, steps: 50 })) {
    const timeout = 120_000 + plan.length * STEP_LIMIT_MS;
    it(`loses nothing and is told what is so, from seed ${plan.seed}`, { timeout }, async () => {
      const student = await seatStudent(browser, server.url, course, kind);
      onTestFinished(() => student.leave());
      let taken = 0;
      const steps = [...STUDENT_STEPS, timeRunsOut(() => taken > 0.8 * plan.length)];
      await walk(plan, student, steps, async () => {
        taken++;
        await checkStudent(student);
      });
      await checkMarks(student);
    });
  }
});
