import { writeFileSync } from "node:fs";
import path from "node:path";
import Ajv from "ajv";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { parse } from "yaml";
import { launchBrowser } from "../../support/browser";
import { runCli } from "../../support/cli";
import * as editor from "../../support/editor";
import { submitSheet, verdictsOn } from "../../support/flywheel";
import { temporaryFolder } from "../../support/folders";
import { faultsOf } from "../../support/pages";
import { startServer, type TestServer } from "../../support/server";
import { SHAFT_GIVENS, SHAFT_YAML } from "../../support/shaft";
import { download, fillIn, follow, press, sees, visit } from "../../support/steps";

const { certify, entry, fillEntry, givenOn, settledPreview } = editor;

let browser: Browser;
let server: TestServer;
let author: Page, student: Page;
let course: string;

beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), startServer()]);
  ({ author, student, course } = await editor.openClassroom(browser, server));
});

afterAll(() => Promise.all([browser?.close(), server?.stop()]));

describe("a problem that was set with twice the right stress", () => {
  const givens = () => student.locator("[data-given]").allTextContents();
  let editorPath: string, before: string[];

  it("marks a right answer wrong", async () => {
    await editor.importFile(author, course, SHAFT_YAML.replace("T*D/(2*J)", "T*D/J"));
    editorPath = new URL(author.url()).pathname;
    await certify(author);
    await editor.assignAndPublish(author);

    await editor.openHomework(student, /Hollow shaft/);
    const [D, d] = [await givenOn(student, "D"), await givenOn(student, "d")];
    const tau = (16_000 * (await givenOn(student, "T")) * D) / (Math.PI * (D ** 4 - d ** 4));
    await submitSheet(student, { "Largest shear stress": `${tau.toPrecision(5)} MPa` });
    expect(await verdictsOn(student)).toEqual(["Incorrect"]);
    before = await givens();
  });

  it("is corrected as version 2, which changes nothing for the student", async () => {
    await visit(author, editorPath);
    await fillEntry(entry(author, "Step tau"), { Formula: "T*D/(2*J)" });
    expect(await certify(author)).toContain("Published as version 2.");
    await sees(author, "Students have started");
    expect(await faultsOf(author, "editor second version")).toEqual([]);
    await visit(student, student.url());
    expect(await verdictsOn(student)).toEqual(["Incorrect"]);
  });

  it("moves the student through the regrade preview, with the same numbers", async () => {
    await follow(author, "preview a regrade");
    await press(author, "Preview");
    const gains = author.getByRole("group", { name: "Who gains" }).locator("tbody tr");
    expect(await gains.innerText()).toMatch(/Sample\s+0 to 3.3/);
    await fillIn(author, { Reason: "The stress was doubled." });
    await press(author, "Apply the regrade");
    await author.getByRole("status").getByText("Applied").waitFor();

    await visit(student, student.url());
    expect(await verdictsOn(student)).toEqual(["Correct"]);
    expect(await givens()).toEqual(before);
    await visit(author, editorPath);
    await press(author, "Publish");
    await sees(author, "Homework 1 has version 2.");
  });

  it("is exported as a file that the served schema accepts and the command solves", async () => {
    const text = (await download(author, "Export version 2")).toString();
    const schema = await (await fetch(`${server.url}/problem.schema.json`)).json();
    expect(new Ajv().validate(schema, parse(text))).toBe(true);

    const file = path.join(temporaryFolder(), "shaft.yaml");
    writeFileSync(file, text);
    const values = Object.entries(SHAFT_GIVENS).map((pair) => pair.join("="));
    // 16 T D / π (D⁴ − d⁴), by hand.
    expect((await runCli(["solve", file, ...values])).stdout).toContain("42.44");
  });
});

describe("a draft", () => {
  const titleOn = (page: Page) => page.getByLabel("Title", { exact: true }).inputValue();

  it("takes a formula part, a list of values and a tolerance from the forms", async () => {
    await editor.importFile(author, course, SHAFT_YAML);
    const length = entry(author, "Given L");
    await length.getByLabel("Drawn from").selectOption("list");
    await fillEntry(length, { Values: "2.5", "Values (US)": "100" });
    await fillEntry(entry(author, "Part J"), { Tolerance: "10%" });
    await author.getByText("Ask for a formula").click();
    await editor.addNamed(author, "formula part", "law");
    await fillEntry(entry(author, "Part law"), { Label: "Stress ratio", "Right formula": "r/R" });
    for (const name of ["r", "R"]) await editor.addNamed(author, "variable", name);

    await settledPreview(author);
    expect(await givenOn(author, "L")).toBe(2.5);
    const J =
      (Math.PI * ((await givenOn(author, "D")) ** 4 - (await givenOn(author, "d")) ** 4)) / 32;
    await fillIn(author, { "Polar second moment": `${1.08 * J} mm^4`, "Stress ratio": "r*R^-1" });
    const verdicts = (await settledPreview(author)).locator(".verdict");
    expect(await verdicts.allTextContents()).toEqual(["Correct", "Correct"]);
    expect(await faultsOf(author, "editor two systems")).toEqual([]);
  });

  it("leaves a field as it is typed, key by key, and follows a new name", async () => {
    const step = entry(author, "Step J");
    const formula = step.getByLabel("Formula", { exact: true });
    await formula.clear();
    await formula.pressSequentially("0.03125·π·(D⁴ − d⁴)");
    expect(await formula.inputValue()).toBe("0.03125·π·(D⁴ − d⁴)");

    const bore = entry(author, "Given d");
    await bore.getByText("Name, symbol and sign").click();
    await fillEntry(bore, { Name: "d_i" });
    await author.keyboard.press("Enter");
    expect(await formula.inputValue()).toBe("0.03125*pi*(D^4 - d_i^4)");
    expect(await (await settledPreview(author)).textContent()).not.toContain("to put right");
  });

  it("gets back a step that was removed, with its part", async () => {
    await press(author, "Remove: Step theta");
    expect(await entry(author, "Part theta").count()).toBe(0);
    await press(author, "Undo");
    await entry(author, "Part theta").waitFor();
  });

  it("is kept while the network is down, and saved when it is back", async () => {
    await sees(author, "Draft saved");
    await author.context().setOffline(true);
    await fillIn(author, { Title: "Typed offline" });
    await entry(author, "Step theta").scrollIntoViewIfNeeded();
    // The click waits until nothing covers the warning's first words.
    await author.getByText("The draft is not saved.").click({ position: { x: 40, y: 15 } });
    expect(await faultsOf(author, "editor offline")).toEqual([]);
    await author.context().setOffline(false);
    await sees(author, "Draft saved");
    await visit(author, author.url());
    expect(await titleOn(author)).toBe("Typed offline");
  });

  it("shows what another tab has saved", async () => {
    const other = await author.context().newPage();
    await visit(other, author.url());
    await fillIn(other, { Title: "Theirs" });
    await sees(other, "Draft saved");
    await other.close();
    await author.getByRole("heading", { name: "Theirs", level: 1 }).waitFor();
    expect(await titleOn(author)).toBe("Theirs");
  });

  it("opens as YAML, at its fault, if the forms cannot read it", async () => {
    await editor.importFile(author, course, SHAFT_YAML.replace("  material:", "\tmaterial:"));
    await sees(author, /Line 12.*Indent this line with spaces, not a tab/);
    await author.locator(".cm-lint-marker-error").waitFor();
    expect(await faultsOf(author, "editor unreadable")).toEqual([]);
    await visit(author, `${course}/problems`);
    expect(await faultsOf(author, "editor list")).toEqual([]);
  });

  it("can be read and previewed, but not changed, once the course is archived", async () => {
    await visit(author, `${course}/settings`);
    await press(author, "Archive the course");
    await sees(author, "This course is archived");
    await follow(author, "Problems");
    await follow(author, "Theirs");
    await sees(author, "Worked solution");
    const text = author.getByLabel("The problem as YAML");
    expect(await text.getAttribute("contenteditable")).toBe("false");
    expect(await author.getByRole("button", { name: "Forms" }).count()).toBe(0);
    expect(await faultsOf(author, "editor archived")).toEqual([]);
  });
});
