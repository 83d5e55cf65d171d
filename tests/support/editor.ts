import type { Browser, Locator, Page } from "playwright-core";
import { openTab } from "./pages";
import type { TestServer } from "./server";
import * as steps from "./steps";

// What an author does in the problem editor.

const { acceptLink, fillIn, follow, press, sees, visit } = steps;

/** On a new installation: an instructor, their course with a draft assignment, and its student. */
export async function openClassroom(browser: Browser, server: TestServer) {
  const author = await openTab(browser, server.url);
  const student = await openTab(browser, server.url);
  const account = { "Full name": "Sample Instructor", "Email address": "teach@sample.example" };
  await acceptLink(author, server.setupLink!, account);
  const course = await steps.createCourse(author);
  await acceptLink(student, await steps.invite(author, course, "Sample <student@sample.example>"));

  await visit(author, `${course}/assignments/new`);
  const times = { Opens: steps.fromNow({ days: -1 }), Due: steps.fromNow({ days: 7 }) };
  await fillIn(author, { Title: "Homework 1", ...times });
  await press(author, "Create draft");
  await author.waitForURL(/\/edit$/);
  return { author, student, course };
}

export function entry(page: Page, title: string) {
  return page.getByRole("group", { name: title, exact: true });
}

export async function fillEntry(scope: Locator, values: Record<string, string>) {
  for (const [label, value] of Object.entries(values)) {
    await scope.getByLabel(label, { exact: true }).first().fill(value);
  }
}

export async function addNamed(page: Page, noun: string, name: string) {
  await fillIn(page, { [`Name of a new ${noun}`]: name });
  await press(page, `Add ${noun}`);
}

/** The preview, once it has caught up with what was typed. */
export async function settledPreview(page: Page) {
  const preview = page.locator("#preview[aria-busy=false]");
  await preview.waitFor();
  return preview;
}

export async function certify(page: Page) {
  await press(page, "Publish");
  await press(page, "Certify and publish");
  await sees(page, /^(Published as|Not published)/);
  return (await page.locator(".editor-publish").textContent())!;
}

/** From the editor's Publish tab. */
export async function assignAndPublish(page: Page) {
  await page.getByLabel("Add it to").selectOption({ label: "Homework 1" });
  await press(page, "Add");
  await follow(page, "Homework 1");
  await press(page, "Publish");
  await sees(page, "Published: changes apply at once.");
}

export async function importFile(page: Page, course: string, text: string) {
  await visit(page, `${course}/problems`);
  const file = { name: "problem.yaml", mimeType: "text/yaml", buffer: Buffer.from(text) };
  await page.getByLabel("Problem file").setInputFiles(file);
  await press(page, "Import");
  await page.waitForURL(/\/editor\//);
}

export async function openHomework(student: Page, problem: RegExp) {
  await visit(student, "/");
  await follow(student, "Homework 1");
  await follow(student, problem);
}

/** The number that the page shows for a given, in the unit shown. */
export async function givenOn(page: Page, name: string) {
  const text = await page.locator(`[data-given="${name}"]`).first().innerText();
  return parseFloat(text.replace(/\s/g, ""));
}
