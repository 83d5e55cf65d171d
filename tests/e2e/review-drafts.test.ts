import { afterAll, beforeAll, beforeEach, expect, it } from "vitest";
import { overrideScore } from "@/lib/course/grades/overrides";
import { replyToRequest } from "@/lib/course/review/reply";
import { askForReview } from "@/lib/course/review/requests";
import { openWorksheet } from "@/lib/course/work/worksheet";
import { closeDb, db } from "@/lib/db/client";
import { launchBrowser } from "../support/browser";
import { at, enrol, sampleCourse, sampleHomework, sitDown } from "../support/course";
import { faultsOf, hydrated } from "../support/pages";
import { startServer } from "../support/server";
import { signedInTab } from "../support/signed-in-tab";
import { fillIn, follow, press, sees, visit } from "../support/steps";

const OPEN = { opensAt: "2020-01-01T00:00", dueAt: "2099-01-01T00:00" };
const PATIENT = { timeout: 60_000 };

let server, browser, course, problemId: string, queue: string;

beforeAll(async () => {
  [server, browser] = await Promise.all([startServer(), launchBrowser()]);
  process.env.DATABASE_URL = server.databaseUrl;
});

afterAll(async () => {
  await closeDb();
  await Promise.all([browser?.close(), server?.stop()]);
});

beforeEach(async () => {
  course = await sampleCourse();
  ({ problemId } = await sampleHomework(course, { settings: OPEN }));
  queue = `/courses/${course.courseId}/review`;
});

const tabOf = (user, path: string) => signedInTab(browser, server.url, user, path);

const now = (actor) => at(actor, new Date());

/** A student with a slip in the first part, in the section that is named for their letter. */
async function slipper(letter: string) {
  const place = { name: `Sample ${letter}`, section: letter };
  const student = now(await enrol(course.courseId, "student", place));
  const { memberId } = student;
  const desk = await sitDown(student, problemId);
  await desk.submit({ p0: desk.withSlip("interference-doubled").p0! });
  return {
    ...desk,
    student,
    work: `/problems/${problemId}/students/${memberId}`,
    earned: async () => (await openWorksheet(student, problemId)).score!.earned,
    ask: () => askForReview(now(student), problemId, { part: "p0", message: "Sample request" }),
    override: (points: string, reason: string, seen = "0") =>
      overrideScore(now(course.instructor), problemId, memberId, {
        part: "p0",
        points,
        reason,
        seen,
      }),
  };
}

const isAt = (page, letter: string) =>
  page.locator(`[aria-label="Request from Sample ${letter}"]:focus`).waitFor();

const holds = (page, label: string, value: string) =>
  expect.poll(() => page.getByLabel(label, { exact: true }).inputValue(), PATIENT).toBe(value);

it("keeps a reply with its points, and shows it answered after Back", async () => {
  const [a, b] = [await slipper("A"), await slipper("B")];
  for (const desk of [a, b]) await desk.ask();
  const page = await tabOf(course.ta, queue);
  const { keyboard } = page;
  async function isWhole() {
    await isAt(page, "A");
    await holds(page, "Reply", "Full marks.");
    await holds(page, "Points, of 2.5", "2.5");
  }
  await isAt(page, "A");
  await keyboard.type("fFull marks.");
  await keyboard.press("Escape");
  await keyboard.press("j");
  await isAt(page, "B");
  await holds(page, "Points, of 2.5", "");
  await keyboard.press("k");
  await isWhole();
  await follow(page, "All their work");
  await page.goBack();
  await isWhole();
  await page.reload();
  await isWhole();
  await keyboard.press("Control+Enter");
  await isAt(page, "B");
  expect(await a.earned()).toBe(2.5);

  // This page's address named no request.
  await keyboard.type("rThe mark stands.");
  await keyboard.press("Control+Enter");
  await sees(page, "No request is waiting.");
  await page.goBack();
  await page.getByLabel("Request from Sample B").getByText("Sample ta replied").waitFor();
  expect(await page.getByText("Waiting for a reply").count()).toBe(0);
  expect(page.errors).toEqual([]);
});

it("shows a reply that someone else's has overtaken", async () => {
  await (await slipper("A")).ask();
  const page = await tabOf(course.ta, queue);
  await fillIn(page, { Reply: "Half of mine" });
  await page.waitForURL(/request=/);
  const requestId = new URL(page.url()).searchParams.get("request");
  await replyToRequest(now(course.instructor), requestId, { reply: "Theirs", seen: "0" });
  await page.reload();
  await sees(page, "your own reply was not sent: Half of mine");
});

it("shows the second of two repliers the request as it stands, with their own text", async () => {
  await (await slipper("A")).ask();
  const page = await tabOf(course.ta, queue);
  await fillIn(page, { "Points, of 2.5": "1", Reply: "Sound method" });
  await page.waitForURL(/request=/);
  const requestId = new URL(page.url()).searchParams.get("request");
  const theirs = { reply: "Sound method", points: "2", seen: "0" };
  await replyToRequest(now(course.instructor), requestId, theirs);
  await press(page, "Send and go on");
  await sees(page, /Sample instructor replied first, .* not sent: Sound method Points: 1\./);
  await sees(page, "Sample instructor set the score of this part to 2 / 2.5");
  await sees(page, "0 requests waiting.");
  expect(await page.getByText("Waiting for a reply").count()).toBe(0);
  expect(await faultsOf(page, "review reply conflict")).toEqual([]);
});

it("keeps the section filter and the list in step", async () => {
  for (const letter of "AB") await (await slipper(letter)).ask();
  const page = await tabOf(course.ta, queue);
  async function shows(section: string, names: string[]) {
    const listed = () => page.locator(".pick-list strong").allTextContents();
    await expect.poll(listed, PATIENT).toEqual(names);
    await holds(page, "Section", section);
  }
  await fillIn(page, { Section: "B" });
  await shows("B", ["Sample B"]);
  await page.goBack();
  await shows("", ["Sample A", "Sample B"]);
  await page.goForward();
  await shows("B", ["Sample B"]);
  await follow(page, "Review");
  await shows("", ["Sample A", "Sample B"]);
  await visit(page, `${queue}?section=Z`);
  await shows("Z", []);
  await follow(page, "Show 2 other requests");
  await shows("", ["Sample A", "Sample B"]);
});

it("lowers a score by a reply only after a warning and a tick", async () => {
  const a = await slipper("A");
  await a.override("2", "Sound method");
  await a.ask();
  const page = await tabOf(course.ta, queue);
  await fillIn(page, { "Points, of 2.5": "0.5", Reply: "Less, on reflection." });
  await press(page, "Send and go on");
  await sees(page, "This would lower their score from 2 to 0.5.");
  expect(await a.earned()).toBe(2);
  expect(await faultsOf(page, "review lowering")).toEqual([]);
  await page.getByLabel("Lower their score from 2 to 0.5").check();
  await press(page, "Send and go on");
  await sees(page, "No request is waiting.");

  const student = await tabOf(a.student, `/problems/${problemId}`);
  await sees(student, "Score changed from 2 to 0.5 / 2.5.");
  await sees(student, "Sound method");
  await student.getByRole("textbox").first().fill(a.right.p0!);
  await student.getByRole("button", { name: /^Submit/ }).click();
  await sees(student, "The answers now earn 2.5 / 2.5");
  expect(await faultsOf(student, "review score changes")).toEqual([]);
});

it("never ticks again a student who was left out of a slip", async () => {
  const [a, b] = [await slipper("A"), await slipper("B")];
  const slips = `/problems/${problemId}/slips`;
  const page = await tabOf(course.ta, slips);
  const box = (letter: string, tab = page) => tab.getByLabel(`Sample ${letter}`, { exact: true });
  async function ticked(tab = page) {
    await tab.locator(".tick input:enabled").first().waitFor();
    return [await box("A", tab).isChecked(), await box("B", tab).isChecked()];
  }
  await box("B").uncheck();
  await fillIn(page, { "Points, of 2.5": "1", Reason: "Sound method" });
  await follow(page, "0 / 2.5: Sample B");
  await page.goBack();
  expect(await ticked()).toEqual([true, false]);
  await page.reload();
  expect(await ticked()).toEqual([true, false]);
  await press(page, "Save for those ticked");
  await sees(page, "Already given points: 1");
  expect(await ticked()).toEqual([false, false]);
  expect([await a.earned(), await b.earned()]).toEqual([1, 0]);
  expect(await faultsOf(page, "review slips settled")).toEqual([]);
  expect(await ticked(await tabOf(course.instructor, slips))).toEqual([false, false]);
});

it("shows an override's author what was changed under their text, and lets them go on", async () => {
  const a = await slipper("A");
  const page = await tabOf(course.ta, a.work);
  await fillIn(page, { "Applies to": "p0", Points: "2", Reason: "Mine" });
  await a.override("1", "Theirs");
  await press(page, "Save override");
  // The message must outlast the drawing of their change, which pushes it down the page.
  await page.locator(".score-history").getByText("Theirs").waitFor();
  const refusal = page.getByText(
    /Sample instructor has just changed .*from 0 to 1 \/ 2.5.*“Theirs”/,
  );
  const overhang = () =>
    refusal.evaluate((notice) => notice.getBoundingClientRect().bottom - window.innerHeight);
  await expect.poll(overhang, PATIENT).toBeLessThan(1);
  expect(await faultsOf(page, "review override conflict")).toEqual([]);

  // A page that is drawn again has not told them of the next change.
  await a.override("0.5", "Theirs again", "1");
  await a.ask();
  await page.reload();
  await hydrated(page);
  await holds(page, "Reason", "Mine");
  await press(page, "Save override");
  await sees(page, /has just changed .*from 1 to 0.5 \/ 2.5/);
  expect(await a.earned()).toBe(0.5);
  await press(page, "Save override");
  await sees(page, "Saved. That answers 1 request.");
  await holds(page, "Reason", "");
  expect(await a.earned()).toBe(2);
});

it("breaks no number across lines, and offers no points for a dropped part", async () => {
  const a = await slipper("A");
  await a.submit({ p0: "-1234567.891234e-3 kPa" });
  await a.ask();
  await db().assignedProblem.update({ where: { id: problemId }, data: { droppedParts: ["p0"] } });
  const page = await tabOf(course.ta, queue);
  for (const width of [1280, 1000, 760, 375]) {
    await page.setViewportSize({ width, height: 800 });
    const typed = page.locator("td code", { hasText: "e-3" }).first();
    const lines = await typed.evaluate((code: HTMLElement) => {
      const range = document.createRange();
      range.selectNode(document.createTreeWalker(code, NodeFilter.SHOW_TEXT).nextNode()!);
      return [range.toString(), range.getClientRects().length];
    });
    expect(lines).toEqual(["-1234567.891234e-3", 1]);
  }
  await sees(page, "This part was dropped.");
  expect(await page.getByText(/Full marks|Points, of/).count()).toBe(0);
  expect(await faultsOf(page, "review dropped part")).toEqual([]);
});
