import type { Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { launchBrowser } from "../../support/browser";
import { givensOn, PRESSURE, solveFlywheel, submitSheet, typedSheet } from "../../support/flywheel";
import { startLms, toolAt, type Lms } from "../../support/lms";
import { faultsOf, hydrated, openTab } from "../../support/pages";
import { startServer } from "../../support/server";
import { acceptLink, createCourse, fillIn, follow, fromNow } from "../../support/steps";
import { PASSWORD, press, sees, signedIn, visit } from "../../support/steps";

// Hookwork is at 127.0.0.1 and each LMS at localhost, which a browser takes for two sites.

const ACCOUNT = { "Full name": "Sample Instructor", "Email address": "teach@sample.example" };
const PATIENCE = { timeout: 60_000 };

let browser, server, admin;

const newTab = () => openTab(browser, server.url);
const shownValue = (page: Page) => page.locator(".copyable code").first().textContent();

beforeAll(async () => {
  browser = await launchBrowser(["--test-third-party-cookie-phaseout"]);
  server = await startServer({ args: ["--workers", "2"] });
  admin = await newTab();
  await acceptLink(admin, server.setupLink, ACCOUNT);
});

afterAll(() => Promise.all([browser?.close(), server?.stop()]));

async function openInLms(page: Page, lms: Lms, query: Record<string, string>) {
  await page.goto(`${lms.origin}/course?${new URLSearchParams(query)}`);
  return page.frameLocator("iframe");
}

/** Gives the window that opens from the LMS's frame. */
async function launchFromFrame(page: Page, lms: Lms, query: Record<string, string>) {
  const frame = await openInLms(page, lms, query);
  const opened = page.context().waitForEvent("page");
  await frame.getByRole("button", { name: "Open Hookwork" }).click();
  return opened;
}

async function publishHomework(page: Page, coursePath: string, title: string) {
  await visit(page, coursePath);
  await follow(page, "New assignment");
  await fillIn(page, { Title: title, Opens: fromNow({ days: -2 }), Due: fromNow({ days: 7 }) });
  await press(page, "Create draft");
  await follow(page, "Add problems from the library");
  await press(page, "Add: Flywheel pressed on a shaft");
  await sees(page, "has 1 problem");
  await follow(page, "Back to the assignment");
  await press(page, "Publish");
  await sees(page, "Published: changes apply at once.");
}

// Each step builds on the one before it.
describe("a Moodle that registers itself, and a course that was here first", () => {
  let lms: Lms;
  let coursePath, teacher, learner, student, sheet;
  const grade = () => lms.links[0]!.grades.get(learner.id);

  beforeAll(async () => {
    lms = await startLms("moodle", "localhost");
    teacher = lms.addPerson("instructor", { name: ACCOUNT["Full name"] });
    learner = lms.addPerson("student");
  });

  afterAll(() => lms.stop());

  it("the LMS registers through an address that works once", async () => {
    await follow(admin, "Administration");
    await follow(admin, "LMS connections");
    await fillIn(admin, { Name: "Moodle", Addresses: lms.origin });
    await press(admin, "Make registration address");
    const address = `${lms.origin}/register?${new URLSearchParams({ url: await shownValue(admin) })}`;
    expect(await faultsOf(admin, "lti registration address")).toEqual([]);

    const tab = await newTab();
    await tab.goto(address);
    await sees(tab, "Tool registered");
    await tab.goto(address);
    await tab.frameLocator("iframe").getByText("has been used or has expired").waitFor();
  });

  it("the browser keeps cookies out of the LMS's frame", async () => {
    const tab = await newTab();
    const probe = { name: "probe", value: "1", sameSite: "None", secure: true } as const;
    await tab.context().addCookies([{ ...probe, domain: "127.0.0.1", path: "/" }]);
    const login = tab.waitForResponse(lms.tool.login);
    await openInLms(tab, lms, { as: teacher.id });
    expect(await (await login).request().headerValue("cookie")).toBeNull();
    const own = await tab.goto("/api/health");
    expect(await own!.request().headerValue("cookie")).toBe("probe=1");
  });

  it("the instructor connects the course and picks two assignments, inside the frame", async () => {
    coursePath = await createCourse(admin);
    await publishHomework(admin, coursePath, "Homework 1");
    await publishHomework(admin, coursePath, 'Homework 2 <b>& "more"');
    await visit(admin, `${coursePath}/lms`);
    await press(admin, "Make a connection code");

    const frame = await openInLms(await newTab(), lms, { as: teacher.id });
    for (const code of ["WRONG", await shownValue(admin)]) {
      await frame.getByLabel("Connection code").fill(code!);
      await frame.getByRole("button", { name: "Connect" }).click();
      await frame
        .getByText(code === "WRONG" ? "This code is wrong" : "Choose assignments")
        .waitFor();
    }
    await frame.getByRole("button", { name: "Add to Moodle" }).click();
    await frame.getByText("Choose what to add.").waitFor();
    await frame.getByLabel("Homework 1").check();
    await frame.getByLabel('Homework 2 <b>& "more"').check();
    await frame.getByRole("button", { name: "Add to Moodle" }).click();
    await frame.getByText("Links added: 2").waitFor();
    expect(lms.links).toMatchObject([
      { title: "Homework 1", column: { scoreMaximum: 10 } },
      { title: 'Homework 2 <b>& "more"', column: { scoreMaximum: 10 } },
    ]);
  });

  it("a student launches from the frame, answers a part, and the score arrives", async () => {
    student = await launchFromFrame(await newTab(), lms, { as: learner.id, link: "1" });
    await student.getByRole("heading", { name: "Homework 1" }).waitFor();
    await sees(student, learner.name);
    await follow(student, /Flywheel/);
    sheet = typedSheet(solveFlywheel(await givensOn(student)));
    await submitSheet(student, { [PRESSURE]: sheet[PRESSURE] });
    await expect.poll(grade, PATIENCE).toMatchObject({ given: 2.5, maximum: 10 });
  });

  it("a refused score is shown to the instructor, who sends it again", async () => {
    lms.links[0]!.isUnpublished = true;
    delete sheet[PRESSURE];
    await submitSheet(student, sheet);
    const statusPage = async () => (await admin.request.get(`${coursePath}/lms`)).text();
    await expect.poll(statusPage, PATIENCE).toContain("still unpublished");
    await visit(admin, `${coursePath}/lms`);

    lms.links[0]!.isUnpublished = false;
    await press(admin, `Send again ${learner.name}’s score on Homework 1`);
    await expect.poll(grade, PATIENCE).toMatchObject({ given: 10, maximum: 10 });
  });

  it("the roster is previewed and applied", async () => {
    const others = Array.from({ length: 4 }, () => lms.addPerson("student"));
    await follow(admin, "Sync the roster");
    await press(admin, "Read the roster");
    await admin.locator(".roster-decision").waitFor();
    const totals = await admin.locator(".roster-decision dd").allTextContents();
    expect(totals).toEqual(["4", "0", "0", "1"]);
    expect(await faultsOf(admin, "lti roster preview")).toEqual([]);
    await press(admin, "Apply these changes");
    await admin.waitForURL(/people/);
    await sees(admin, others[3]!.name!);
  });

  it("the instructor signs in once to link their account, and is then no administrator", async () => {
    const query = { as: teacher.id, link: "1" };
    const first = await launchFromFrame(await newTab(), lms, query);
    await sees(first, "Link your account to Moodle");
    expect(await faultsOf(first, "lti link account")).toEqual([]);
    await first.getByRole("link", { name: "Sign in" }).click();
    await first.waitForURL(/sign-in/);
    await fillIn(first, { "Email address": ACCOUNT["Email address"], Password: PASSWORD });
    await press(first, "Sign in");
    await press(first, "Link my account");
    await first.waitForURL(/assignments/);

    const later = await launchFromFrame(await newTab(), lms, query);
    await later.getByRole("heading", { name: "Homework 1" }).waitFor();
    expect((await later.request.get("/admin")).status()).toBe(404);
  });

  it("the protocol was kept", () => expect(lms.faults).toEqual([]));
});

describe("a Canvas that is registered by hand, and a course that begins there", () => {
  let lms: Lms;
  let teacher, instructor;

  beforeAll(async () => {
    lms = await startLms("canvas", "localhost");
    teacher = lms.addPerson("instructor");
  });

  afterAll(() => lms.stop());

  it("the administrator copies the values each way", async () => {
    await visit(admin, "/admin/lms");
    await follow(admin, "Register by hand");
    const [launch, login, keys, pick] = await admin.locator(".copyable code").allTextContents();
    lms.tool = { launch, login, pick, keys: async () => (await fetch(keys)).json() };
    expect(lms.tool).toEqual({ ...toolAt(server.url), keys: expect.any(Function) });

    for (const [name, value] of Object.entries(lms.settings)) {
      await admin.locator(`main [name=${name}]`).fill(value);
    }
    await fillIn(admin, { "Access token URL": "http://lms.sample.example/token" });
    await press(admin, "Register");
    await sees(admin, "starts with https://");
    await fillIn(admin, { "Access token URL": lms.settings.tokenUrl });
    await press(admin, "Register");
    await admin.waitForURL(/lms$/);
    await hydrated(admin);
    await press(admin, "Rotate the keys");
    await sees(admin, "Retired");
  });

  it("an instructor with no account makes the course, and links one assignment", async () => {
    const tab = await newTab();
    await openInLms(tab, lms, { as: teacher.id, link: lms.addLink().id, whole: "" });
    await sees(tab, "Connect Sample Machine Design");
    expect(await faultsOf(tab, "lti connect")).toEqual([]);
    await tab.getByLabel("Time zone").selectOption("America/Chicago");
    await press(tab, "Create course");
    await signedIn(tab);
    instructor = tab;
    await publishHomework(tab, new URL(tab.url()).pathname, "Homework 1");

    await openInLms(tab, lms, { as: teacher.id, one: "", whole: "" });
    await tab.getByRole("radio", { name: "Homework 1" }).check();
    expect(await faultsOf(tab, "lti picker")).toEqual([]);
    await press(tab, "Add to Sample Canvas");
    await sees(tab, "Links added: 1");
  });

  it("a student solves the problem, and the score arrives", async () => {
    const learner = lms.addPerson("student");
    const student = await launchFromFrame(await newTab(), lms, { as: learner.id, link: "2" });
    await follow(student, /Flywheel/);
    await submitSheet(student, typedSheet(solveFlywheel(await givensOn(student))));
    const grade = () => lms.links[1]!.grades.get(learner.id);
    await expect.poll(grade, PATIENCE).toMatchObject({ given: 10, maximum: 10, submissions: 1 });
    expect([...lms.faults, ...instructor.errors, ...admin.errors]).toEqual([]);
  });

  it("the offer of a new window, and a refusal, can be read by anyone", async () => {
    const tab = await newTab();
    const frame = await openInLms(tab, lms, { as: teacher.id, link: "2" });
    await frame.getByRole("button", { name: "Open Hookwork" }).waitFor();
    await tab.setContent(await tab.frame("tool")!.content());
    expect(await faultsOf(tab, "lti new window")).toEqual([]);
    expect((await tab.goto(lms.tool.launch))!.status()).toBe(400);
    expect(await faultsOf(tab, "lti refusal")).toEqual([]);
  });
});
