import { readFileSync } from "node:fs";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { launchBrowser } from "../../support/browser";
import * as editor from "../../support/editor";
import { submitSheet, verdictsOn } from "../../support/flywheel";
import { faultsOf } from "../../support/pages";
import { startServer, type TestServer } from "../../support/server";
import { fillIn, follow, press, sees, visit } from "../../support/steps";

const { addNamed, certify, entry, fillEntry, settledPreview } = editor;

const TUTORIAL = readFileSync("docs/writing-a-problem.md", "utf8");
const TITLE = "Solid shaft in torsion";
const PARTS = { J: "Polar second moment", tau: "Largest shear stress", theta: "Angle of twist" };

/** The rows of the table under one of the tutorial's headings, each by its columns' names. */
function tableUnder(heading: string) {
  const section = TUTORIAL.split("\n## ").find((text) => text.startsWith(heading))!;
  const [names, , ...rows] = section.match(/^\|.*\|$/gm)!.map((line) =>
    line
      .slice(1, -1)
      .replaceAll("`", "")
      .split("|")
      .map((cell) => cell.trim()),
  );
  return rows.map((row) => Object.fromEntries(row.map((cell, index) => [names![index], cell])));
}

/** Text to type or a button to press, which the tutorial must give in the same words. */
function told(text: string) {
  expect(TUTORIAL.replace(/\s+/g, " ")).toContain(text);
  return text;
}

/** The shaft worked from the numbers on the page, with the second moment π d⁴ / `divisor`. */
async function answersOn(page: Page, divisor = 32) {
  const given = (name: string) => editor.givenOn(page, name);
  const [d, L] = [(await given("d")) / 1000, await given("L")];
  const [T, G] = [await given("T"), (await given("G")) * 1e9];
  const J = (Math.PI * d ** 4) / divisor;
  return {
    [PARTS.J]: `${(J * 1e12).toPrecision(5)} mm^4`,
    [PARTS.tau]: `${((T * d) / 2 / J / 1e6).toPrecision(5)} MPa`,
    [PARTS.theta]: `${((T * L) / (G * J)).toPrecision(5)} rad`,
  };
}

let browser: Browser;
let server: TestServer;
let author: Page, student: Page;
let course: string, editorPath: string;

beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), startServer()]);
  ({ author, student, course } = await editor.openClassroom(browser, server));
});

afterAll(() => Promise.all([browser?.close(), server?.stop()]));

// Each step builds on the one before it.
describe("the tutorial, followed with the forms alone", () => {
  it("starts from blank, with nothing marked as wrong", async () => {
    await visit(author, course);
    await follow(author, "Problems");
    await fillIn(author, { Title: told(TITLE) });
    await press(author, told("Start from blank"));
    expect(await (await settledPreview(author)).textContent()).toContain("Still to write");
    editorPath = new URL(author.url()).pathname;
    expect(await author.locator("[aria-invalid=true]").count()).toBe(0);
    expect(await faultsOf(author, "editor blank")).toEqual([]);
  });

  it("takes the givens and the statement", async () => {
    for (const { Name, ...fields } of tableUnder("1.")) {
      await addNamed(author, "given", Name);
      await fillEntry(entry(author, `Given ${Name}`), fields);
    }
    const statement = /```text\n(.*?)\n```/s.exec(TUTORIAL)![1]!;
    const [before, after] = statement.split("{{d}}");
    await fillIn(author, { Statement: before! });
    await press(author, "Insert d");
    await author.keyboard.insertText(after!);
    expect(await author.getByLabel("Statement", { exact: true }).inputValue()).toBe(statement);
  });

  it("takes the steps, and shows a mistake at its field before any part is asked", async () => {
    for (const { Name, ...fields } of tableUnder("3.")) {
      await addNamed(author, "step", Name);
      await fillEntry(entry(author, `Step ${Name}`), fields);
    }
    const step = entry(author, "Step J");
    await fillEntry(step, { Formula: "T/L + d" });
    await step.getByText("adds a length to a force").waitFor();
    expect(await faultsOf(author, "editor mistake")).toEqual([]);
    await fillEntry(step, { Formula: told("π·d⁴/32") });
    await sees(author, "Worked solution");
  });

  it("takes the parts, and marks the author's own answers", async () => {
    for (const [name, label] of Object.entries(PARTS)) {
      await press(author, told(`Ask for ${name}`));
      await fillEntry(entry(author, `Part ${name}`), { Label: told(label) });
    }
    await settledPreview(author);
    const first = await answersOn(author);
    await press(author, told("Next variant"));
    await settledPreview(author);
    const second = await answersOn(author);
    expect(second).not.toEqual(first);
    await fillIn(author, second);
    const verdicts = (await settledPreview(author)).locator(".verdict");
    expect(await verdicts.allTextContents()).toEqual(["Correct", "Correct", "Correct"]);
  });

  it("takes a constraint, and says when it cannot be met", async () => {
    await press(author, told("Add design limit"));
    const limit = entry(author, "Design limit 1");
    await fillEntry(limit, {
      Condition: "tau < 150[Pa]",
      Reason: told("The shaft stays elastic."),
    });
    await limit.getByText(/2,?000 draws/).waitFor();
    await fillEntry(limit, { Condition: told("tau < 150[MPa]") });
  });

  it("takes a slip, a worked example and a sketch", async () => {
    await press(author, told("Add slip"));
    await press(author, "J");
    await fillEntry(entry(author, "Slip 1"), {
      "Title, for staff": told("Second moment about a diameter"),
      "Hint, for the student": told("Torsion needs the polar second moment."),
      "Wrong formula for J": told("pi*d^4/64"),
    });
    await press(author, told("Pin an example"));
    await fillEntry(entry(author, "Example 1"), {
      "Given d": told("40 mm"),
      "Given L": told("1.2 m"),
      "Given T": told("500 N*m"),
      "Given G": told("80 GPa"),
      "Printed J": told("2.513e5 mm^4"),
      "Printed tau": told("39.8 MPa"),
      "Printed theta": told("1.71 deg"),
    });
    await fillIn(author, { Sketch: told("Shaft in torsion") });
    await press(author, told("Add drawing"));
    const preview = await settledPreview(author);
    expect(await preview.locator("figure svg").textContent()).toMatch(/d = \d+\smm/);
    expect(await preview.textContent()).toContain("The steps give the printed answers");
    expect(await faultsOf(author, "editor finished")).toEqual([]);
  });

  it("does not publish a formula that misses the textbook's answer", async () => {
    await fillEntry(entry(author, "Step tau"), { Formula: "T*d/J" });
    expect(await (await settledPreview(author)).textContent()).toContain("example has 39.8 MPa");
    expect(await certify(author)).toMatch(/Not published.*39\.8/);
    expect(await faultsOf(author, "editor not published")).toEqual([]);
    await press(author, "Forms");
    await fillEntry(entry(author, "Step tau"), { Formula: "T*d/(2*J)" });
  });

  it("publishes, with the spread of each answer, and assigns", async () => {
    expect(await certify(author)).toContain("Published as version 1.");
    expect(await author.locator(".histogram").count()).toBe(3);
    await sees(author, told("Add it to"));
    expect(await faultsOf(author, "editor published")).toEqual([]);
    await editor.assignAndPublish(author);
  });

  it("a student who slips on J loses that part alone, and gets the author's hint", async () => {
    await editor.openHomework(student, new RegExp(TITLE));
    await submitSheet(student, await answersOn(student, 64));
    const carried = "Error carried forward";
    expect(await verdictsOn(student)).toEqual(["Incorrect", carried, carried]);
    await sees(student, "Torsion needs the polar second moment.");
    expect(await faultsOf(student, "editor student")).toEqual([]);
  });

  it("takes a table of materials, pasted from a spreadsheet", async () => {
    await visit(author, editorPath);
    await addNamed(author, "table", "material");
    for (const column of ["G", "Ssy"]) await addNamed(author, "column", column);
    await author.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    const cells = "Steel\t80 GPa\t300 MPa\r\nAluminium\t26 GPa\t160 MPa\r\n";
    await author.evaluate((text) => navigator.clipboard.writeText(text), cells);
    await author.getByLabel("Name, row 1").press("ControlOrMeta+V");
    await press(author, told("Give G to students"));
    await fillEntry(entry(author, "Design limit 1"), { Condition: told("tau < 0.5*Ssy") });
    await fillIn(author, { Statement: `A shaft of ${told("{{material}}")} has {{G}}.` });

    const statement = (await settledPreview(author)).locator(".statement .prose");
    expect(await statement.textContent()).toMatch(/Steel has .*80|Aluminium has .*26/);
    await author.getByText("Elements of the drawing").click();
    expect(await faultsOf(author, "editor table")).toEqual([]);
  });

  it("publishes a second version, and the student who has started keeps the first", async () => {
    const before = await answersOn(student);
    expect(await certify(author)).toContain("Published as version 2.");
    await sees(author, "Students have started");
    await student.reload();
    await sees(student, "A solid steel shaft");
    expect(await answersOn(student)).toEqual(before);
    await follow(author, told("preview a regrade"));
    await press(author, "Preview");
    // Their numbers came from no row of the new table.
    await sees(author, /Staying on their own version.*1 student/);
    expect(await faultsOf(author, "editor regrade to a table")).toEqual([]);
    expect([...author.errors, ...student.errors]).toEqual([]);
  });
});

it("starts from a copy of a catalogue problem, and edits it as YAML", async () => {
  await visit(author, "/library/flywheel");
  await press(author, told("Copy and edit"));
  await sees(author, "Flywheel pressed on a shaft (copy)");
  await press(author, "YAML");
  await author.getByLabel("The problem as YAML").press("ControlOrMeta+Home");
  await author.keyboard.insertText("colour: red\n");
  await (await settledPreview(author)).getByText("There is no such field").waitFor();
  await author.locator(".cm-lint-marker-error").waitFor();
  expect(await faultsOf(author, "editor yaml")).toEqual([]);
});
