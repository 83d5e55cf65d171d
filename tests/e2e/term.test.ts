import { parse } from "csv-parse/sync";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, expect, it } from "vitest";
import { closeDb, db } from "@/lib/db/client";
import { launchBrowser } from "../support/browser";
import { givensOn, PRESSURE, solveFlywheel, submitSheet, typedSheet } from "../support/flywheel";
import { faultsOf, openTab } from "../support/pages";
import { downloadInvitations, importRoster, limitToSections } from "../support/roster-steps";
import { startServer } from "../support/server";
import {
  acceptLink,
  createCourse,
  download,
  fillIn,
  follow,
  fromNow,
  press,
  sees,
  shownLink,
  visit,
} from "../support/steps";

// One term, from the roster to the exported grades. Each step builds on the one before it.

const [INES, JOSE, MEI, SAM] = ["Inês Gonçalves", "José de la Peña", "Mei Chen", "Sam O'Neill"];

let browser, server, instructor, ta, coursePath, homework, exam;
const students: Record<string, Page> = {};

beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), startServer()]);
  process.env.DATABASE_URL = server.databaseUrl;
  [instructor, ta] = [await openTab(browser, server.url), await openTab(browser, server.url)];
  const account = { "Full name": "Sample Instructor", "Email address": "teach@sample.example" };
  await acceptLink(instructor, server.setupLink, account);
  coursePath = await createCourse(instructor);
});

afterAll(async () => {
  await closeDb();
  await Promise.all([browser?.close(), server?.stop()]);
});

/** The server's clock cannot be set, so the course's past moves back instead. */
async function letADayPass() {
  const columns = {
    Assignment: ["opensAt", "dueAt"],
    Sitting: ["startedAt", "handedInAt"],
    Submission: ["submittedAt"],
  };
  for (const [table, names] of Object.entries(columns)) {
    const shifts = names.map((name) => `"${name}" = "${name}" - interval '24 hours'`);
    await db().$executeRawUnsafe(`UPDATE "${table}" SET ${shifts.join(", ")}`);
  }
}

/** Publishes the flywheel for 10 points, due in three hours. Gives the assignment's address. */
async function setAssignment(settings: Record<string, string>) {
  await visit(instructor, coursePath);
  await follow(instructor, "New assignment");
  await instructor.getByText("Late work and further attempts").click();
  await fillIn(instructor, {
    ...settings,
    Opens: fromNow({ days: -1 }),
    Due: fromNow({ hours: 3 }),
  });
  await press(instructor, "Create draft");
  await follow(instructor, "Add problems from the library");
  await press(instructor, "Add: Flywheel pressed on a shaft");
  await sees(instructor, "has 1 problem");
  await follow(instructor, "Back to the assignment");
  await press(instructor, "Publish");
  await sees(instructor, "Published: changes apply at once.");
  return new URL(instructor.url()).pathname.replace("/edit", "");
}

async function openHomework(page: Page) {
  await visit(page, homework);
  await follow(page, /Flywheel/);
  return givensOn(page);
}

async function sitExam(page: Page, choose: (sheet: Record<string, string>) => typeof sheet) {
  await visit(page, exam);
  await press(page, "Start the exam");
  await follow(page, /Flywheel/);
  await fillIn(page, choose(typedSheet(solveFlywheel(await givensOn(page)))));
  await press(page, "Hand in");
  await sees(page, "Your exam is handed in");
}

it("a Canvas roster is imported, and three of its four students join", async () => {
  await importRoster(instructor, coursePath, { file: "tests/fixtures/rosters/canvas.csv" });
  const links = await downloadInvitations(instructor);
  for (const [index, name] of [INES, JOSE, MEI].entries()) {
    students[name] = await openTab(browser, server.url);
    const { Link } = links.find(({ Name }) => Name === name);
    await acceptLink(students[name], Link, { "Email address": `student${index}@sample.example` });
  }
});

it("a TA is given section B", async () => {
  await visit(instructor, `${coursePath}/people`);
  await fillIn(instructor, { "Email addresses": "Sample TA <ta@sample.example>", Role: "ta" });
  await press(instructor, "Make invitation links");
  await acceptLink(ta, await shownLink(instructor));
  await limitToSections(instructor, coursePath, "Sample TA", ["B"]);
});

it("homework is done with a slip, 3% out, and a day late", async () => {
  homework = await setAssignment({
    Title: "Homework 1",
    "Take late work for (days)": "3",
    "Penalty per day late (%)": "20",
  });
  await submitSheet(
    students[JOSE],
    typedSheet(solveFlywheel(await openHomework(students[JOSE]), 2)),
  );
  await sees(students[JOSE], "7.5 / 10");

  const right = solveFlywheel(await openHomework(students[MEI]));
  await submitSheet(students[MEI], typedSheet({ ...right, loose: 1.03 * right.loose }));
  await sees(students[MEI], "7.5 / 10");

  await letADayPass();
  await submitSheet(students[INES], typedSheet(solveFlywheel(await openHomework(students[INES]))));
  await sees(students[INES], "8 / 10");
  expect(await faultsOf(students[INES], "term late work")).toEqual([]);
});

it("the TA sees their section alone, and answers a request for review", async () => {
  await openHomework(students[JOSE]);
  await students[JOSE].getByText("Ask for a review of a part").click();
  await fillIn(students[JOSE], { "Why is the mark wrong?": "My method is right." });
  await press(students[JOSE], "Send request");
  await sees(students[JOSE], "Waiting for a reply");

  await visit(ta, `${coursePath}/gradebook`);
  expect(await ta.locator(".gradebook tbody th a").allTextContents()).toEqual([JOSE, MEI]);
  await follow(ta, "Review");
  await fillIn(ta, { "Points, of 2.5": "1.25", Reply: "Half for the method." });
  await press(ta, "Send and go on");
  await sees(ta, "No request is waiting.");
});

it("a wider tolerance is previewed and applied", async () => {
  await visit(instructor, homework);
  await follow(instructor, "Regrade");
  await fillIn(instructor, { Tolerance: "5%" });
  await press(instructor, "Preview");
  const gains = instructor.getByRole("group", { name: "Who gains" }).locator("tbody");
  expect(await gains.innerText()).toMatch(/^Mei Chen\s+7.5 to 10\s+\+2.5\s*$/);
  await fillIn(instructor, { Reason: "The tolerance was too tight." });
  await press(instructor, "Apply the regrade");
  await instructor.getByRole("status").getByText("Applied").waitFor();
});

it("two students sit the exam, and one is excused", async () => {
  exam = await setAssignment({ Title: "Final", Kind: "exam", "Time limit (minutes)": "30" });
  await sitExam(students[INES], (sheet) => sheet);
  await sitExam(students[JOSE], (sheet) => ({ [PRESSURE]: sheet[PRESSURE] }));
  await letADayPass();

  await visit(instructor, `${coursePath}/gradebook`);
  await follow(instructor, MEI);
  await press(instructor, "Excuse: Final");
  await instructor.getByRole("button", { name: "Count again: Final" }).waitFor();
});

it("homework weighs 60 and the exam 40", async () => {
  await visit(instructor, `${coursePath}/gradebook`);
  await follow(instructor, "Categories");
  const form = instructor.locator("section", { hasText: "New category" }).last();
  for (const [name, weight] of Object.entries({ Homework: "60", Exams: "40" })) {
    await form.getByLabel("Name").fill(name);
    await form.getByLabel("Weight").fill(weight);
    await press(instructor, "Add");
    await instructor.getByRole("button", { name: `Save ${name}` }).waitFor();
  }
  await fillIn(instructor, { "Homework 1": "Homework", Final: "Exams" });
  await press(instructor, "Save assignments");
  await sees(instructor, "Saved.");
});

it("the exports, and a student's own page, have the grades as worked by hand", async () => {
  await visit(instructor, `${coursePath}/gradebook`);
  const rows = parse(await download(instructor, "Export as CSV"), { columns: true, bom: true });
  const columns = ["Homework 1 (10)", "Final (10)", "Course grade (%)"];
  const grades = rows.map((row) => [row.Name, ...columns.map((column) => row[column])]);
  expect(grades).toEqual([
    [INES, "8", "10", "88"], // 60% × 80 + 40% × 100
    [JOSE, "8.75", "2.5", "62.5"], // 60% × 87.5 + 40% × 25
    [MEI, "10", "EX", "100"],
    [SAM, "0", "0", "0"],
  ]);

  await follow(instructor, "Export for an LMS");
  await fillIn(instructor, { LMS: "canvas" });
  await press(instructor, "Check the students");
  const canvas = parse(await download(instructor, "Download for Canvas"), { bom: true });
  expect(canvas).toContainEqual([JOSE, "902", "0012047", "jpena", "B", "8.75", "2.5"]);
  expect(canvas).toContainEqual([MEI, "903", "0012048", "mchen", "B", "10", "EX"]);

  await visit(students[JOSE], `${coursePath}/grades`);
  expect(await students[JOSE].locator(".course-grade strong").textContent()).toBe("62.5%");
});

it("the course is copied for next term, with its assignments and without its students", async () => {
  await visit(instructor, `${coursePath}/settings`);
  await fillIn(instructor, { "New title": "Sample course, next term" });
  await press(instructor, "Make the copy");
  await instructor.waitForURL((url) => !url.pathname.startsWith(coursePath));
  await sees(instructor, "Homework 1");
  await follow(instructor, "People");
  expect(await instructor.getByText(JOSE).count()).toBe(0);
});

it("no page has logged an error", () => {
  const pages = [instructor, ta, ...Object.values(students)];
  expect(pages.flatMap((page) => page.errors)).toEqual([]);
});
