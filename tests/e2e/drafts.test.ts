import { afterAll, beforeAll, expect, it } from "vitest";
import { hashPassword } from "@/lib/auth/passwords";
import { closeDb, db } from "@/lib/db/client";
import { axeViolations, launchBrowser } from "../support/browser";
import { sampleCourse, sampleHomework, sitDown } from "../support/course";
import { startServer } from "../support/server";

const PASSWORD = "a sample password";
const OPEN = { opensAt: "2020-01-01T00:00", dueAt: "2099-01-01T00:00" };

let server, browser, course;

beforeAll(async () => {
  [server, browser] = await Promise.all([startServer(), launchBrowser()]);
  process.env.DATABASE_URL = server.databaseUrl;
  course = await sampleCourse();
  const passwordHash = await hashPassword(PASSWORD);
  await db().user.update({ where: { id: course.student.id }, data: { passwordHash } });
});

afterAll(async () => {
  await closeDb();
  await Promise.all([browser?.close(), server?.stop()]);
});

async function signIn(page) {
  await page.getByLabel("Email address").fill(course.student.email);
  await page.getByLabel("Password").fill(PASSWORD);
  await page.getByRole("button", { name: "Sign in" }).click();
  await page.getByRole("button", { name: "Sign out" }).waitFor();
}

/** A new device, with nothing in its storage. */
async function visit(path: string) {
  const page = await (await browser.newContext({ baseURL: server.url })).newPage();
  page.on("dialog", (dialog) => dialog.accept());
  await page.goto(path);
  await signIn(page);
  return page;
}

const pressure = (page) => page.getByLabel("Contact pressure at rest");

async function expectTyped(page, text: string) {
  await expect.poll(() => pressure(page).inputValue(), { timeout: 20_000 }).toBe(text);
}

it("saves a draft by itself, for a reload and for another device", async () => {
  const { problemId } = await sampleHomework(course, { settings: OPEN });
  const page = await visit(`/problems/${problemId}`);
  await pressure(page).fill("106.2 MP");
  await page.getByText("Draft saved.").waitFor();
  await page.reload();
  await expectTyped(page, "106.2 MP");
  await expectTyped(await visit(`/problems/${problemId}`), "106.2 MP");
});

it("keeps answers through a lost connection, and sends them when it is back", async () => {
  const { problemId } = await sampleHomework(course, { settings: OPEN });
  const page = await visit(`/problems/${problemId}`);
  await pressure(page).fill("1");
  await page.context().setOffline(true);
  await pressure(page).fill("12 MPa");
  await page.getByRole("button", { name: "Submit answers" }).click();
  await page.getByRole("alert").getByText("could not be reached").waitFor();
  await expectTyped(page, "12 MPa");

  await page.context().setOffline(false);
  await page.reload();
  await expectTyped(page, "12 MPa");
  await page.getByText("Draft saved.").waitFor();
  await expectTyped(await visit(`/problems/${problemId}`), "12 MPa");
});

it("keeps answers through an expired sign-in", async () => {
  const { problemId } = await sampleHomework(course, { settings: OPEN });
  const page = await visit(`/problems/${problemId}`);
  await db().session.updateMany({ data: { expiresAt: new Date(0) } });
  await pressure(page).fill("34 MPa");
  await page.getByText("You are signed out").waitFor();
  await page.reload();
  await signIn(page);
  await expectTyped(page, "34 MPa");
});

it("submits an exam's drafts when its time ends, with the browser closed", async () => {
  const settings = { ...OPEN, kind: "exam", minutes: "30" };
  const { assignmentId, problemId } = await sampleHomework(course, { settings });
  const page = await visit(`/assignments/${assignmentId}`);
  await page.getByRole("button", { name: "Start the exam" }).click();
  await page.getByRole("link", { name: /Flywheel/ }).click();
  await pressure(page).waitFor();
  expect(await page.getByRole("timer").textContent()).toMatch(/^(30:00|2\d:\d\d)$/);

  const { right, variantId } = await sitDown(course.student, problemId);
  await pressure(page).fill(right.p0);
  await page.getByText("Draft saved.").waitFor();
  expect(await axeViolations(page)).toEqual([]);
  await page.close();

  await db().sitting.updateMany({ data: { startedAt: new Date(Date.now() - 31 * 60_000) } });
  const stored = () => db().answer.findMany({ where: { submission: { variantId } } });
  await expect
    .poll(stored, { timeout: 60_000 })
    .toMatchObject([{ text: right.p0, verdict: "correct" }]);
});

it("hands in what was typed a moment before, and never without it", async () => {
  const settings = { ...OPEN, kind: "exam", minutes: "30" };
  const { assignmentId } = await sampleHomework(course, { settings });
  const page = await visit(`/assignments/${assignmentId}`);
  await page.getByRole("button", { name: "Start the exam" }).click();
  await page.getByRole("link", { name: /Flywheel/ }).click();
  await page.route("**/draft", (route) => route.abort());
  await pressure(page).fill("56 MPa");
  await page.getByRole("button", { name: "Hand in" }).click();
  await page.getByText("Not handed in").waitFor();

  await page.unroute("**/draft");
  await page.getByRole("button", { name: "Hand in" }).click();
  await page.getByText("Your exam is handed in").waitFor();
  expect(await page.locator('[data-part="p0"] .verdict').textContent()).toBe("Submitted");
  await expectTyped(page, "56 MPa");
});

it("shows a submission's marks without drawing the page again, and on going back", async () => {
  const { assignmentId, problemId } = await sampleHomework(course, { settings: OPEN });
  const { right } = await sitDown(course.student, problemId);
  const page = await visit(`/assignments/${assignmentId}`);
  await page.getByRole("link", { name: /Flywheel/ }).click();
  await pressure(page).fill(right.p0);
  const drawings: string[] = [];
  page.on("request", (request) => request.headers().rsc && drawings.push(request.url()));
  await page.getByRole("button", { name: "Submit answers" }).click();

  // One of four equal parts.
  const score = page.locator(".score-bar").getByText("2.5 / 10").first();
  await score.waitFor();
  await page.getByText("Submission 1").waitFor();
  await page.getByText("Ask for a review of a part").waitFor();
  expect(drawings).toEqual([]);

  await page.goBack();
  await page.getByRole("link", { name: "Print" }).waitFor();
  await score.waitFor();
  await page.goForward();
  await page.getByText("Submission 1").waitFor();
  await expectTyped(page, right.p0);
});

it("shows the solution once the last attempt releases it", async () => {
  const { problemId } = await sampleHomework(course, {
    settings: { ...OPEN, solutions: "when_finished" },
  });
  const { right } = await sitDown(course.student, problemId);
  const page = await visit(`/problems/${problemId}`);
  for (const [part, text] of Object.entries(right)) {
    await page.locator(`[data-part="${part}"] input`).fill(text);
  }
  await page.getByRole("button", { name: "Submit answers" }).click();
  await page.getByRole("heading", { name: "Worked solution" }).waitFor();
  expect(await page.locator(".answer-card .score-bar").textContent()).toContain("10 / 10");
});

it("tells a screen reader a box's quantity, and then its verdict", async () => {
  const { problemId } = await sampleHomework(course, { settings: OPEN });
  const page = await visit(`/problems/${problemId}`);
  const box = page.getByRole("textbox", { name: "Contact pressure at rest", exact: true });
  await box.fill("1 Pa");
  await box.press("Enter");
  await page.getByRole("status").getByText("Contact pressure at rest: Incorrect.").waitFor();

  const describers = (await box.getAttribute("aria-describedby")).split(" ");
  const description = page.locator(describers.map((id) => `[id="${id}"]`).join());
  await description.getByText("Incorrect", { exact: true }).waitFor();
});
