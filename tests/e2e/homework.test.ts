import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { hashPassword } from "@/lib/auth/passwords";
import { handInExam, startExam } from "@/lib/course/work/exams";
import { giveNewNumbers } from "@/lib/course/work/new-numbers";
import { restartTrial } from "@/lib/course/work/trials";
import { closeDb, db } from "@/lib/db/client";
import { launchBrowser } from "../support/browser";
import { at, enrol, sampleCourse, sampleHomework, sitDown } from "../support/course";
import { PRESSURE, RADIAL } from "../support/flywheel";
import { faultsOf, hydrated } from "../support/pages";
import { startServer } from "../support/server";
import { fillIn, follow, fromNow, PASSWORD, press, sees, signIn, visit } from "../support/steps";
import { OPEN, PHONE } from "./walks/student";
import { eventually, lookAt } from "./walks/student-checks";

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

async function newStudent() {
  const student = at(await enrol(course.courseId, "student"), new Date());
  const passwordHash = await hashPassword(PASSWORD);
  await db().user.update({ where: { id: student.id }, data: { passwordHash } });
  return student;
}

/** A student and an assignment of their own. Each call of `device` is another phone. */
async function begin(settings = {}) {
  const student = await newStudent();
  const ids = await sampleHomework(course, { settings: { ...OPEN, ...settings } });
  async function device(path = `/problems/${ids.problemId}`) {
    const context = await browser.newContext({ baseURL: server.url, ...PHONE });
    context.setDefaultTimeout(60_000);
    onTestFinished(() => context.close());
    const page = await context.newPage();
    await signIn(page, student.email);
    await visit(page, path);
    return page;
  }
  return { ...ids, student, device };
}

async function save(page, answers) {
  await fillIn(page, answers);
  await sees(page, "Draft saved.");
}

function expectBox(page, index: number, expected: object) {
  return eventually(async () => expect((await lookAt(page)).boxes[index]).toMatchObject(expected));
}

it("submits the latest value after Theory and Back", async () => {
  const page = await (await begin()).device();
  await save(page, { [PRESSURE]: "1 MPa" });
  await page.reload();
  await save(page, { [PRESSURE]: "2 MPa" });
  await follow(page, "Theory for this problem");
  await page.goBack();
  await press(page, "Submit answers");
  await sees(page, "Stored: 0 of 1 answer");
  await expectBox(page, 0, { text: "2 MPa", notes: expect.stringContaining("2 attempts left") });
});

it("keeps both devices' answers, and spends no attempt on one that was replaced", async () => {
  const { device } = await begin();
  const [laptop, phone] = [await device(), await device()];
  await save(laptop, { [PRESSURE]: "1 MPa" });
  await save(phone, { [PRESSURE]: "2 MPa" });
  await press(laptop, "Submit answers");
  await sees(laptop, "Nothing was submitted");
  const notes = expect.stringContaining("3 attempts left");
  await expectBox(laptop, 0, { text: "2 MPa", aside: "1 MPa", notes });
  expect(await faultsOf(laptop, "replaced answer")).toEqual([]);

  await save(phone, { [RADIAL]: "3 MPa" });
  await press(laptop, "Put it back");
  await press(laptop, "Submit answers");
  await sees(laptop, "Stored: 0 of 1 answer");
  await expectBox(laptop, 0, { text: "1 MPa", aside: null });
  await expectBox(laptop, 1, { text: "3 MPa" });
});

it("says that a draft does not count, and never shows one as an answer", async () => {
  const { device, assignmentId, problemId } = await begin();
  const page = await device();
  await save(page, { [PRESSURE]: "1 MPa" });
  await sees(page, "It does not count until you submit it.");
  await follow(page, "Homework 1");
  await sees(page, "1 answer typed and not submitted");

  await db().assignment.update({ where: { id: assignmentId }, data: { dueAt: new Date(2021, 0) } });
  const other = await device(`/problems/${problemId}`);
  await expectBox(other, 0, { text: "", isLocked: true, aside: "1 MPa" });
  await sees(other, "it was not submitted, so it does not count");
  expect(await faultsOf(other, "unsubmitted draft")).toEqual([]);
});

it("asks before a late correction that lowers the score even if it is right", async () => {
  const late = { dueAt: fromNow({ hours: -84 }), lateDays: "5", latePenaltyPercent: "20" };
  const { student, device, problemId } = await begin({ ...late, counted: "last" });
  const desk = await sitDown(student, problemId);
  await desk.submit(desk.withSlip("interference-halved"), "2021-01-01T00:00:00Z");
  const page = await device();
  for (const [part, text] of Object.entries(desk.right)) {
    await page.locator(`[data-part="${part}"] input`).fill(text);
  }
  await sees(page, "Submitting this replaces it, even if it earns less.");

  const asked = page.waitForEvent("dialog");
  await press(page, "Submit answers");
  expect((await asked).message()).toContain(`${RADIAL}: from 2.5 to at most 0.5`);
  await (await asked).dismiss();
  expect((await lookAt(page)).score).toBe("7.5 / 10");

  page.on("dialog", (dialog) => dialog.accept());
  await press(page, "Submit answers");
  await sees(page, "Stored: 4 of 4");
  expect((await lookAt(page)).score).toBe("2 / 10");
});

it("goes to a practice's solution, and asks before it throws work away", async () => {
  const { device, assignmentId } = await begin({ kind: "practice" });
  const page = await device();
  await save(page, { [PRESSURE]: "1 MPa" });
  await press(page, "Show the solution");
  const heading = page.getByRole("heading", { name: "Worked solution" });
  await eventually(async () => expect((await heading.boundingBox())!.y).toBeLessThan(300));

  const asked = page.waitForEvent("dialog").then((dialog) => dialog.dismiss());
  await Promise.all([press(page, "New numbers"), asked]);
  await db().assignment.update({ where: { id: assignmentId }, data: { dueAt: new Date(2021, 0) } });
  await page.reload();
  await expectBox(page, 0, { aside: "1 MPa" });
  expect(await page.getByRole("button", { name: "New numbers" }).count()).toBe(0);
});

it("keeps an exam's clock right on a device whose own is wrong, or is set back", async () => {
  const { device, assignmentId } = await begin({ kind: "exam", minutes: "30" });
  const page = await device(`/assignments/${assignmentId}`);
  await page.addInitScript(() => {
    const realNow = Date.now;
    Date.now = () => realNow() + ((window as { skew?: number }).skew ?? 86_400_000);
  });
  await page.reload();
  await hydrated(page);
  page.on("dialog", (dialog) => dialog.accept());
  await press(page, "Start the exam");
  await page.getByRole("timer").waitFor();
  const { startedAt } = await db().sitting.findFirstOrThrow({ where: { assignmentId } });

  for (const skew of [86_400_000, -600_000, 600_000]) {
    await page.evaluate((skew) => Object.assign(window, { skew }) && null, skew);
    await page.waitForTimeout(600);
    await eventually(async () => {
      const [minutes, seconds] = (await lookAt(page)).clock!.split(":").map(Number);
      const left = 30 * 60 - (Date.now() - +startedAt) / 1000;
      expect(Math.abs(minutes! * 60 + seconds! - left)).toBeLessThanOrEqual(2);
    });
  }
});

it("hands in nothing but what is on the screen, when another device has changed it", async () => {
  const { student, device, assignmentId } = await begin({ kind: "exam", minutes: "30" });
  await startExam(student, assignmentId);
  const [laptop, phone] = [await device(), await device()];
  laptop.on("dialog", (dialog) => dialog.accept());
  await save(laptop, { [PRESSURE]: "1 MPa" });
  await save(phone, { [PRESSURE]: "2 MPa" });
  await press(laptop, "Hand in");
  await sees(laptop, "Not handed in: an answer had been changed on another device");
  await expectBox(laptop, 0, { text: "2 MPa", aside: "1 MPa", isLocked: false });
  await press(laptop, "Hand in");
  await sees(laptop, "Your exam is handed in");
});

it("offers text that came too late at a second sitting, and does not put it in unasked", async () => {
  const { student, device, assignmentId } = await begin({ kind: "exam", minutes: "30" });
  await startExam(student, assignmentId);
  const page = await device();
  await handInExam(at(student, new Date()), assignmentId);
  await fillIn(page, { [PRESSURE]: "1 MPa" });
  await sees(page, "it did not reach the server before your exam ended");
  await db().sitting.updateMany({ where: { assignmentId }, data: { handedInAt: null } });
  await page.reload();
  await expectBox(page, 0, { text: "", aside: "1 MPa", isLocked: false });
  await press(page, "Put it back");
  await sees(page, "Draft saved.");
});

it("says so when the numbers were replaced under what was being typed", async () => {
  const { student, device, problemId } = await begin({ kind: "practice" });
  const page = await device();
  await restartTrial(student, problemId);
  await fillIn(page, { [PRESSURE]: "1 MPa" });
  await sees(page, "This problem now has other numbers. You had typed “1 MPa”");
});

it("keeps in sight a homework draft whose numbers staff have replaced", async () => {
  const { student, device, problemId } = await begin();
  const page = await device();
  await save(page, { [PRESSURE]: "1 MPa" });
  const request = { reason: "Sample reason.", seen: "1" };
  await giveNewNumbers(course.instructor, problemId, student.memberId, request);
  await press(page, "Submit answers");
  await sees(page, "You had typed “1 MPa” for the old ones, which was not submitted.");
});

it("keeps one person's unsent answers from the next, and sends them on their return", async () => {
  const { student, device, problemId } = await begin();
  const page = await device();
  await db().session.deleteMany({ where: { userId: student.id } });
  await fillIn(page, { [PRESSURE]: "1 MPa" });
  await sees(page, "You are signed out");

  const second = await page.context().newPage();
  const reloaded = page.waitForEvent("load");
  await signIn(second, (await newStudent()).email);
  await reloaded;
  await hydrated(page);
  await expectBox(page, 0, { text: "", aside: null });

  await press(second, "Sign out");
  await second.waitForURL(/sign-in/);
  await signIn(second, student.email);
  const { variantId } = await sitDown(student, problemId);
  await eventually(async () => {
    const drafts = await db().draft.findMany({ where: { variant: { problemId } } });
    expect(drafts).toMatchObject([{ variantId, answers: { p0: "1 MPa" } }]);
  });
});

it("never saves or hands in as someone who has taken over the browser's sign-in", async () => {
  const { student, device, assignmentId } = await begin({ kind: "exam", minutes: "30" });
  const other = await newStudent();
  await Promise.all([student, other].map((one) => startExam(one, assignmentId)));
  const page = await device();
  page.on("dialog", (dialog) => dialog.accept());
  await db().session.updateMany({ where: { userId: student.id }, data: { userId: other.id } });
  await press(page, "Hand in");
  await sees(page, "You are signed out");
  expect(await db().sitting.count({ where: { assignmentId, handedInAt: null } })).toBe(2);
  await fillIn(page, { [PRESSURE]: "1 MPa" });
  await sees(page, "Your latest answers are only on this device.");
});

it("sends what the first release left unsent in the browser", async () => {
  const { student, device, problemId } = await begin();
  const page = await device("/");
  const { variantId } = await sitDown(student, problemId);
  await page.evaluate(
    (id) => localStorage.setItem(`hookwork.draft.${id}`, '{"p0":"7 MPa"}'),
    variantId,
  );
  await visit(page, `/problems/${problemId}`);
  await sees(page, "Draft saved.");
  await expectBox(await device(), 0, { text: "7 MPa" });
});
