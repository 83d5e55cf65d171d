import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, it } from "vitest";
import { parse, stringify } from "yaml";
import { launchBrowser } from "../../support/browser";
import * as editor from "../../support/editor";
import { submitSheet, verdictsOn } from "../../support/flywheel";
import { faultsOf } from "../../support/pages";
import { startServer, type TestServer } from "../../support/server";
import { SHAFT_YAML } from "../../support/shaft";
import { press, sees } from "../../support/steps";

/** The shaft with this many steps. One variant is cheap enough to serve, but certifying is slow. */
function heavyShaft(steps: number) {
  const problem = parse(SHAFT_YAML);
  problem.givens.x = { label: "Chance", si: { from: 1, to: 30, step: 1 } };
  problem.givens.x.us = problem.givens.x.si;
  problem.sound.push({ rule: "x < 2", reason: "Few draws pass." });
  const formula = Array.from({ length: 18 }, (_, index) => `sin(x^${index})`).join("+");
  for (let index = 4; index <= steps; index++) problem.steps[`s${index}`] = { formula };
  return stringify(problem);
}

let browser: Browser;
let server: TestServer;
let author: Page, student: Page;
let course: string;

beforeAll(async () => {
  // With one worker, the author and the student cannot be served apart by chance.
  const starting = startServer({ args: ["--workers", "1"] });
  [browser, server] = await Promise.all([launchBrowser(), starting]);
  ({ author, student, course } = await editor.openClassroom(browser, server));
  await editor.importFile(author, course, SHAFT_YAML);
  await editor.certify(author);
  await editor.assignAndPublish(author);
});

afterAll(() => Promise.all([browser?.close(), server?.stop()]));

it("refuses a problem with too many steps, and names the limit", async () => {
  await editor.importFile(author, course, heavyShaft(101));
  expect(await editor.certify(author)).toMatch(/Not published.*At most 100 are allowed/);
});

it("opens a draft of 50,000 steps as text, and names the limit", async () => {
  const steps = Array.from({ length: 50_000 }, (_, index) => ` s${index}: 1\n`);
  await editor.importFile(author, course, `steps:\n${steps.join("")}`);
  await sees(author, /at most 25,?000 keys, values and marks/);
  await author.getByLabel("The problem as YAML").waitFor();
});

it("lays out no form of a draft on the server", async () => {
  await editor.importFile(author, course, heavyShaft(100));
  const html = await (await author.request.get(author.url())).text();
  expect(html).toContain("Opening the draft");
  expect(html).not.toContain("<fieldset");
});

it("marks a student's answer while a problem at the limits is being certified", async () => {
  await editor.openHomework(student, /Hollow shaft/);
  await press(author, "Publish");
  const sent = author.waitForRequest(/\/publish$/);
  await press(author, "Certify and publish");
  await sent;

  await submitSheet(student, { "Polar second moment": "1 mm^4" });
  expect(await verdictsOn(student)).toEqual(["Incorrect"]);
  expect(await author.getByText("Certifying…").isVisible()).toBe(true);
  expect(await faultsOf(author, "editor certifying")).toEqual([]);
});
