import { parse } from "csv-parse/sync";
import excel from "exceljs";
import { afterAll, beforeAll, expect, it } from "vitest";
import { launchBrowser } from "../support/browser";
import { faultsOf, openTab } from "../support/pages";
import { startServer } from "../support/server";
import { download, fillIn, follow, press, sees, signedIn, visit } from "../support/steps";

let browser;
let server;

beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), startServer({ demo: true })]);
});

afterAll(() => Promise.all([browser?.close(), server?.stop()]));

async function demoCourseAs(role: string) {
  const page = await openTab(browser, server.url);
  await visit(page, "/");
  await press(page, `Sign in as ${role}`);
  await signedIn(page);
  await follow(page, /^All assignments/);
  return page;
}

/** Each row's name and figures, without the signs that only the screen has. */
function gridOf(page): Promise<string[][]> {
  return page
    .locator(".gradebook tbody tr")
    .evaluateAll((rows) =>
      rows.map((row) => [
        row.querySelector("th a").textContent,
        ...[...row.querySelectorAll("td")].map((cell) => cell.textContent.replace(/[%*–]/g, "")),
      ]),
    );
}

it("exports every figure that the gradebook shows", async () => {
  const page = await demoCourseAs("instructor");
  await follow(page, "Gradebook");
  expect(await faultsOf(page, "demo gradebook")).toEqual([]);
  const grid = await gridOf(page);
  expect(grid).toHaveLength(30);
  expect(grid.flat()).toContain("EX");

  // The files put the assignments first, then the two categories, then the course grade.
  const asOnScreen = (row: string[]) => [
    row[0],
    row.at(-1),
    ...row.slice(-3, -1),
    ...row.slice(5, -3),
  ];
  const csv = parse(await download(page, "Export as CSV"), { bom: true, from: 2 });
  expect(csv.map(asOnScreen)).toEqual(grid);

  const book = await new excel.Workbook().xlsx.load(await download(page, "Export for Excel"));
  const rows = book.worksheets[0]!.getRows(2, 30)!;
  const texts = rows.map((row) => csv[0].map((_, index) => row.getCell(index + 1).text));
  expect(texts.map(asOnScreen)).toEqual(grid);

  const student = await demoCourseAs("student");
  await follow(student, "Grades");
  expect(await student.locator(".course-grade strong").textContent()).toBe(`${grid[0]![1]}%`);
  expect(await faultsOf(student, "demo grades")).toEqual([]);
});

it("finds a student, and excuses their work", async () => {
  const page = await demoCourseAs("instructor");
  await follow(page, "Gradebook");
  await fillIn(page, { "Name, email or ID": "student 1", Section: "B" });
  await press(page, "Search");
  await sees(page, "5 of 30 students");
  await follow(page, "Sample Student 12");
  await press(page, "Excuse: Homework 1: Curved bars");
  await sees(page, "Nothing counts yet");
  expect(await faultsOf(page, "demo student grades")).toEqual([]);
  await press(page, "Count again: Homework 1: Curved bars");
  await page.getByText("Nothing counts yet").waitFor({ state: "detached" });
});

it("charts the class's work, and shows the sample copier", async () => {
  const page = await demoCourseAs("teaching assistant");
  await follow(page, "Homework 1: Curved bars");
  await follow(page, "Insight");
  await page.getByRole("columnheader", { name: "Discrimination" }).first().waitFor();
  expect(await faultsOf(page, "demo insight")).toEqual([]);
  await follow(page, "Matching answers");
  await sees(page, "Sample Student 30’s answers fit");
  expect(await faultsOf(page, "demo matches")).toEqual([]);
  expect(page.errors).toEqual([]);
});
