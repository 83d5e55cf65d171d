import { afterAll, beforeAll, expect, it } from "vitest";
import { hashPassword } from "@/lib/auth/passwords";
import { loadProblemFile } from "@/lib/catalogue";
import { storeVersion } from "@/lib/course/assignments/versions";
import { closeDb, db } from "@/lib/db/client";
import { launchBrowser } from "../support/browser";
import { at, sampleCourse, sampleHomework, sitDown } from "../support/course";
import { faultsOf, openTab } from "../support/pages";
import { startServer } from "../support/server";
import { sessionCookie } from "../support/sign-in";
import { signedInTab } from "../support/signed-in-tab";
import { fillIn, PASSWORD, press, sees, visit } from "../support/steps";

const OPEN = { opensAt: "2020-01-01T00:00", dueAt: "2099-01-01T00:00" };
const NOTE = "This figure cannot be drawn with these numbers.";
const REASON = "Sample reason: your bar had no taper.";

let server, browser;

beforeAll(async () => {
  [server, browser] = await Promise.all([startServer(), launchBrowser()]);
  process.env.DATABASE_URL = server.databaseUrl;
});

afterAll(async () => {
  await closeDb();
  await Promise.all([browser?.close(), server?.stop()]);
});

async function tabOf({ email }) {
  return openTab(browser, server.url, await sessionCookie(server.url, email, PASSWORD));
}

it("shows stored numbers whose figure fails, and lets a TA replace them", async () => {
  const course = await sampleCourse();
  await db().user.updateMany({ data: { passwordHash: await hashPassword(PASSWORD) } });
  const { assignmentId, problemId } = await sampleHomework(course, { settings: OPEN });
  const bar = loadProblemFile("tests/fixtures/problem-files/tapered-bar.yaml");
  const versionId = await storeVersion(db(), bar);
  await db().assignedProblem.update({ where: { id: problemId }, data: { versionId } });
  const { variantId } = await sitDown(at(course.student, new Date()), problemId);
  const shown = { P: "10 kN", L: "300 mm", a: "60 mm", b: "60 mm" };
  await db().variant.update({ where: { id: variantId }, data: { shown } });

  const student = await tabOf(course.student);
  for (const address of [`/assignments/${assignmentId}/print`, `/problems/${problemId}`]) {
    await visit(student, address);
    await sees(student, NOTE);
  }
  expect(await faultsOf(student, "a figure that fails")).toEqual([]);

  const ta = await tabOf(course.ta);
  await visit(ta, `/problems/${problemId}/students/${course.student.memberId}`);
  await sees(ta, NOTE);
  await ta.getByText("Give them new numbers").click();
  await fillIn(ta, { "Why they get new numbers": REASON });
  expect(await faultsOf(ta, "giving new numbers")).toEqual([]);
  await press(ta, "Give new numbers");
  await sees(ta, "With earlier numbers");

  await student.reload();
  await sees(student, REASON);
  await student.getByRole("img", { name: "A tapered bar." }).waitFor();
  expect([...student.errors, ...ta.errors]).toEqual([]);
});

it("points to the earlier answers that count, and asks for an extension once time is over", async () => {
  const course = await sampleCourse();
  const { problemId } = await sampleHomework(course, { settings: OPEN });
  const desk = await sitDown(at(course.student, new Date()), problemId);
  await desk.submit({ p0: desk.right.p0! });
  const work = `/problems/${problemId}/students/${course.student.memberId}`;
  const ta = await signedInTab(browser, server.url, course.ta, work);
  await ta.getByText("Give them new numbers").click();
  await fillIn(ta, { "Why they get new numbers": REASON });
  await press(ta, "Give new numbers");
  await sees(ta, "They have submitted nothing with their new numbers.");
  const link = await ta.getByRole("link", { name: "See those answers" }).getAttribute("href");
  expect(await ta.locator(link!).innerText()).toContain("This answer counts.");

  const where = { courseId: course.courseId };
  await db().assignment.updateMany({ where, data: { dueAt: new Date("2021-01-01") } });
  await visit(ta, work);
  await ta.getByText("Give them new numbers").click();
  await sees(ta, "Ask an instructor to give them an extension first.");
  expect(await ta.getByLabel("Why they get new numbers").count()).toBe(0);
  expect(await faultsOf(ta, "new numbers on closed work")).toEqual([]);
});
