import { afterAll, beforeAll, expect, it } from "vitest";
import { replyToRequest } from "@/lib/course/review/reply";
import { askForReview } from "@/lib/course/review/requests";
import { openWorksheet } from "@/lib/course/work/worksheet";
import { closeDb, db } from "@/lib/db/client";
import { launchBrowser } from "../support/browser";
import { at, enrol, sampleCourse, sampleHomework, sitDown } from "../support/course";
import { faultsOf } from "../support/pages";
import { setEarlierFlywheel, times } from "../support/regrade";
import { startServer } from "../support/server";
import { signedInTab } from "../support/signed-in-tab";
import { fillIn, follow, press, sees, visit } from "../support/steps";

const OPEN = { opensAt: "2020-01-01T00:00", dueAt: "2099-01-01T00:00" };

let server, browser;

beforeAll(async () => {
  [server, browser] = await Promise.all([startServer(), launchBrowser()]);
  process.env.DATABASE_URL = server.databaseUrl;
});

afterAll(async () => {
  await closeDb();
  await Promise.all([browser?.close(), server?.stop()]);
});

const tabOf = (user, path: string) => signedInTab(browser, server.url, user, path);

async function seat(courseId: string, problemId: string, name: string) {
  const student = at(await enrol(courseId, "student", { name }), new Date());
  const earned = async () => (await openWorksheet(student, problemId)).score!.earned;
  return { ...(await sitDown(student, problemId)), student, earned };
}

it("takes requests from a student's page through the queue, by keyboard alone", async () => {
  const course = await sampleCourse();
  const { courseId } = course;
  const { problemId } = await sampleHomework(course, { settings: OPEN });
  const desks = [];
  for (const letter of "ABCDE") {
    const desk = await seat(courseId, problemId, `Sample ${letter}`);
    await desk.submit(desk.withSlip("interference-doubled"));
    desks.push(desk);
  }

  const student = await tabOf(desks[0].student, `/problems/${problemId}`);
  await student.getByText("Ask for a review of a part").click();
  await fillIn(student, { "Why is the mark wrong?": "I took <b>δ</b> as radial." });
  await press(student, "Send request");
  await sees(student, "Waiting for a reply");
  for (const [index, desk] of desks.slice(1).entries()) {
    const asker = at(desk.student, new Date(), index);
    await askForReview(asker, problemId, { part: "p0", message: "Sample request" });
  }

  const ta = await tabOf(course.ta, `/courses/${courseId}`);
  await follow(ta, "5 requests for review");
  const { keyboard } = ta;
  const isAt = (letter: string) =>
    ta.locator(`[aria-label="Request from Sample ${letter}"]:focus`).waitFor();
  await isAt("A");
  await sees(ta, "I took <b>δ</b> as radial.");
  await keyboard.press("w");
  await ta.locator(".request-background[open]").waitFor();
  expect(await faultsOf(ta, "review queue")).toEqual([]);

  // Half a reply survives a look at the next request, and letters in it are only letters.
  await keyboard.type("rA fair reading ");
  await keyboard.press("Escape");
  await keyboard.press("j");
  await isAt("B");
  await keyboard.press("k");
  await isAt("A");
  await keyboard.press("f");
  await keyboard.press("End");
  await keyboard.type("of the question.");
  await keyboard.press("Control+Enter");
  await isAt("B");
  await sees(ta, "Replied to Sample A.");

  const { id } = await db().reviewRequest.findFirstOrThrow({
    where: { memberId: desks[1].student.memberId },
  });
  await replyToRequest(course.instructor, id, { reply: "The mark stands.", seen: "0" });
  await keyboard.type("fToo late.");
  await keyboard.press("Control+Enter");
  await sees(ta, "Sample instructor replied first, so your own reply was not sent: Too late.");
  await isAt("B");
  await keyboard.press("j");
  await isAt("C");

  await keyboard.type("rHalf for the method.");
  await keyboard.press("Escape");
  await keyboard.type("p1.25");
  await keyboard.press("Enter");
  await isAt("D");

  await keyboard.press("s");
  await ta.getByRole("heading", { name: "Interference doubled" }).waitFor();
  await ta.getByLabel("Sample B", { exact: true }).uncheck();
  await fillIn(ta, { "Points, of 2.5": "1", Reason: "The method is sound." });
  await press(ta, "Save for those ticked");
  await sees(ta, "Saved for 2 students. That answers 2 requests.");
  await sees(ta, "Already given points: 2");
  await sees(ta, "Given points another way: 2");
  expect(await faultsOf(ta, "review slips")).toEqual([]);
  await follow(ta, "Review");
  await sees(ta, "No request is waiting.");

  // The other three parts are carried forward, and earn 7.5.
  expect(await Promise.all(desks.map(({ earned }) => earned()))).toEqual([10, 7.5, 8.75, 8.5, 8.5]);
  await visit(student, `/courses/${courseId}`);
  await follow(student, "Flywheel pressed on a shaft");
  await student.locator("#review").getByText("A fair reading of the question.").waitFor();
  expect([...ta.errors, ...student.errors]).toEqual([]);
});

it("previews a regrade to a corrected formula, applies it and undoes it", async () => {
  const course = await sampleCourse();
  const { problemId, assignmentId } = await sampleHomework(course, { settings: OPEN });
  await setEarlierFlywheel(problemId, ({ steps }) => {
    steps.omega_loose.formula = `3*${steps.omega_loose.formula}`;
  });
  const sound = await seat(course.courseId, problemId, "Sample Sound");
  const lucky = await seat(course.courseId, problemId, "Sample Lucky");
  await sound.submit({
    p0: times(sound.right.p0, 1.03),
    omega_loose: times(sound.right.omega_loose, 1 / 3),
  });
  await lucky.submit({ omega_loose: lucky.right.omega_loose! });
  const scores = async () => [await sound.earned(), await lucky.earned()];
  const before = await scores();

  const page = await tabOf(course.instructor, `/assignments/${assignmentId}`);
  const rowIn = (table: string) => page.getByRole("group", { name: table }).locator("tbody tr");
  await follow(page, "Regrade");
  await page.getByLabel("Version").selectOption({ label: "The latest" });
  await fillIn(page, { Tolerance: "a lot" });
  await press(page, "Preview");
  await page.locator("[name=tolerance][aria-invalid=true]").waitFor();
  await fillIn(page, { Tolerance: "5%" });
  await press(page, "Preview");
  expect(await rowIn("Who gains").innerText()).toMatch(/Sample Sound\s+0 to 5\s+\+5/);
  expect(await rowIn("Who loses").innerText()).toMatch(/Sample Lucky\s+2.5 to 0\s+−2.5/);
  expect(await faultsOf(page, "review regrade preview")).toEqual([]);
  expect(await scores()).toEqual(before);

  await fillIn(page, { Reason: "The speed was three times too high." });
  await press(page, "Apply the regrade");
  await page.getByRole("status").getByText("Applied").waitFor();
  expect(await scores()).toEqual([5, 0]);
  const student = await tabOf(sound.student, `/problems/${problemId}`);
  await sees(student, "The speed was three times too high.");

  await follow(page, "Undo…");
  expect(await rowIn("Who loses").innerText()).toMatch(/Sample Sound\s+5 to 0/);
  await press(page, "Undo the regrade");
  await page.getByRole("status").getByText("Undone").waitFor();
  expect(await scores()).toEqual([0, 2.5]);
  await follow(page, "Log");
  await sees(page, /Undoing a regrade changed Sample Lucky's score .* from 0 \/ 10 to 2.5 \/ 10/);
  expect(page.errors).toEqual([]);
});
