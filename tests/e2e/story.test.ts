import { parse } from "csv-parse/sync";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { launchBrowser } from "../support/browser";
import {
  givensOn,
  LOOSE,
  PRESSURE,
  solveFlywheel,
  submitSheet,
  typedSheet,
  verdictsOn,
} from "../support/flywheel";
import { faultsOf, openTab } from "../support/pages";
import { startServer } from "../support/server";
import {
  acceptLink,
  createCourse,
  download,
  fillIn,
  follow,
  fromNow,
  PASSWORD,
  press,
  sees,
  shownLink,
  signedIn,
  signIn,
  visit,
} from "../support/steps";

const CARRIED = "Error carried forward";
const REASON = "The method is right, so half the marks.";

let browser;

beforeAll(async () => {
  browser = await launchBrowser();
});

afterAll(() => browser?.close());

// Each step builds on the one before it.
describe("from a new installation to exported grades", () => {
  let server, instructor, ta, student;
  let coursePath, assignmentPath, problemPath, givens;
  const sentToStudent: Promise<string>[] = [];

  beforeAll(async () => {
    server = await startServer();
    instructor = await openTab(browser, server.url);
    ta = await openTab(browser, server.url);
    student = await openTab(browser, server.url);
    student.on("response", (response) => sentToStudent.push(response.text().catch(() => "")));
  });

  afterAll(() => server?.stop());

  async function exportedGrades() {
    await visit(instructor, `${coursePath}/gradebook`);
    return parse(await download(instructor, /CSV/), { columns: true, bom: true });
  }

  it("the first link makes an administrator, once", async () => {
    const account = { "Full name": "Sample Instructor", "Email address": "teach@sample.example" };
    await acceptLink(instructor, server.setupLink, account);
    await visit(ta, server.setupLink);
    await sees(ta, "This link no longer works");
  });

  it("the instructor makes a course; a TA comes by invitation and a student by code", async () => {
    coursePath = await createCourse(instructor);
    await follow(instructor, "People");
    await fillIn(instructor, { "Email addresses": "Sample TA <ta@sample.example>", Role: "ta" });
    await press(instructor, "Make invitation links");
    await acceptLink(ta, await shownLink(instructor));

    await visit(student, "/join");
    await fillIn(student, {
      "Join code": await instructor.locator(".join-code").textContent(),
      "Full name": "Sample Student",
      "Email address": "student@sample.example",
      Password: PASSWORD,
    });
    await press(student, "Create account and join");
    await signedIn(student);
  });

  it("a due time before the opening is refused, and what was typed stays", async () => {
    await visit(instructor, coursePath);
    await follow(instructor, "New assignment");
    const times = { Opens: fromNow({ days: -2 }), Due: fromNow({ days: -3 }) };
    await fillIn(instructor, { Title: "Homework 1", ...times });
    await press(instructor, "Create draft");
    await instructor.locator("[name=dueAt][aria-invalid=true]").waitFor();
    expect(await instructor.getByLabel("Title").inputValue()).toBe("Homework 1");
    expect(await faultsOf(instructor, "story refused form")).toEqual([]);
  });

  it("the instructor builds the assignment, tries it and publishes it", async () => {
    await fillIn(instructor, { Due: fromNow({ days: 7 }) });
    await press(instructor, "Create draft");
    await follow(instructor, "Add problems from the library");
    await press(instructor, "Add: Flywheel pressed on a shaft");
    await sees(instructor, "has 1 problem");
    await follow(instructor, "Back to the assignment");
    assignmentPath = new URL(instructor.url()).pathname.replace("/edit", "");
    await fillIn(instructor, { Points: "8", "Attempts per part": "2" });
    await press(instructor, "Save");
    await sees(instructor, "Saved.");

    await follow(instructor, "Try as a student");
    problemPath = new URL(instructor.url()).pathname;
    await submitSheet(instructor, typedSheet(solveFlywheel(await givensOn(instructor))));
    expect(await verdictsOn(instructor)).toEqual(Array(4).fill("Correct"));

    expect((await student.request.get(problemPath)).status()).toBe(404);
    await visit(instructor, `${assignmentPath}/edit`);
    await press(instructor, "Publish");
    await sees(instructor, "Published: changes apply at once.");
  });

  it("the student has the same numbers on every visit", async () => {
    await visit(student, "/");
    await follow(student, "Homework 1");
    await follow(student, /Flywheel/);
    givens = await givensOn(student);
    await visit(student, problemPath);
    expect(await givensOn(student)).toEqual(givens);
  });

  it("an unreadable answer uses no attempt", async () => {
    await submitSheet(student, { [PRESSURE]: "12 kg" });
    expect(await verdictsOn(student)).toEqual(["Could not be read"]);
    expect(await student.locator('[data-part="p0"]').textContent()).toContain("2 attempts left");
  });

  it("one slip costs one part and is named, and a double click uses one attempt", async () => {
    await fillIn(student, typedSheet(solveFlywheel(givens, 2)));
    await student.getByRole("button", { name: "Submit answers" }).dblclick();
    await sees(student, "6 / 8");
    expect(await verdictsOn(student)).toEqual(["Incorrect", CARRIED, CARRIED, CARRIED]);
    const pressure = await student.locator('[data-part="p0"]').textContent();
    expect(pressure).toContain("The interference given is radial");
    expect(pressure).toContain("1 attempt left");
    expect(await faultsOf(student, "story marked problem")).toEqual([]);
  });

  it("no seed, reference answer or solution has reached the student", async () => {
    const database = new pg.Client(server.databaseUrl);
    await database.connect();
    const { rows } = await database.query('SELECT seed FROM "Variant"');
    await database.end();

    await visit(student, problemPath);
    const sent = (await Promise.all(sentToStudent)).join("\n");
    expect(sent).toContain("Bore radius");
    const { hoop, loose } = solveFlywheel(givens);
    const secrets = [
      ...rows.map(({ seed }) => seed),
      "The pressure widens the bore",
      String(hoop).slice(0, 8),
      String(loose).slice(0, 8),
    ];
    expect(secrets.filter((secret) => sent.includes(secret))).toEqual([]);
  });

  it("the TA sees the typed text and the slip, and overrides a part", async () => {
    await visit(ta, assignmentPath);
    expect(await ta.getByRole("link", { name: "Edit", exact: true }).count()).toBe(0);
    await follow(ta, /: Sample Student/);
    expect(await givensOn(ta)).toEqual(givens);
    await sees(ta, typedSheet(solveFlywheel(givens, 2))[LOOSE]);
    await sees(ta, "Interference doubled");

    await fillIn(ta, { "Applies to": "p0", Points: "1", Reason: REASON });
    await press(ta, "Save override");
    await sees(ta, "7 / 8");
    expect(await faultsOf(ta, "story overridden work")).toEqual([]);

    await visit(student, problemPath);
    await sees(student, REASON);
    await visit(instructor, `${coursePath}/log`);
    await sees(instructor, REASON);
  });

  it("after the due time the student sees the solution, and cannot answer", async () => {
    await visit(instructor, `${assignmentPath}/edit`);
    await fillIn(instructor, { Due: fromNow({ hours: -2 }) });
    await press(instructor, "Save");
    await sees(instructor, "Saved.");

    await visit(student, problemPath);
    await sees(student, "The pressure widens the bore");
    expect(await student.getByRole("button", { name: "Submit answers" }).count()).toBe(0);
    expect(await faultsOf(student, "story solution")).toEqual([]);
  });

  it("the export has the student's score, and not the instructor's trial", async () => {
    const [row, ...others] = await exportedGrades();
    expect(others).toEqual([]);
    expect(Object.values(row)).toEqual(expect.arrayContaining(["Sample Student", "7", "87.5"]));
  });

  it("no page has logged an error", () => {
    expect([instructor, ta, student].flatMap((page) => page.errors)).toEqual([]);
  });

  it("all of it is there after a restart", async () => {
    const grades = await exportedGrades();
    expect(await server.stop()).toBe(0);
    server = await startServer({ dataDir: server.dataDir });
    expect(server.setupLink).toBeNull();

    student = await openTab(browser, server.url);
    await signIn(student, "student@sample.example");
    await visit(student, problemPath);
    expect(await givensOn(student)).toEqual(givens);
    expect(await verdictsOn(student)).toEqual(["Incorrect", CARRIED, CARRIED, CARRIED]);

    instructor = await openTab(browser, server.url);
    await signIn(instructor, "teach@sample.example");
    expect(await exportedGrades()).toEqual(grades);
  });
});

describe("the demo", () => {
  let server;

  beforeAll(async () => {
    server = await startServer({ demo: true });
  });

  afterAll(() => server?.stop());

  it.each(["student", "teaching assistant", "instructor"])(
    "has a button for the %s",
    async (role) => {
      const page = await openTab(browser, server.url);
      await visit(page, "/");
      await press(page, `Sign in as ${role}`);
      await signedIn(page);
      await follow(page, /^All assignments/);
      await page.getByRole("heading", { name: "Open now" }).waitFor();
      await page.getByRole("heading", { name: "Past" }).waitFor();
      expect(await faultsOf(page, `demo ${role}`)).toEqual([]);
    },
  );
});
