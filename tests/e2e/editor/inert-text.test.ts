import { readFileSync } from "node:fs";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { parse, stringify } from "yaml";
import { launchBrowser } from "../../support/browser";
import * as editor from "../../support/editor";
import { submitSheet } from "../../support/flywheel";
import { faultsOf } from "../../support/pages";
import { startServer, type TestServer } from "../../support/server";
import { SHAFT_YAML } from "../../support/shaft";
import { fillIn, sees, visit } from "../../support/steps";

// Each of these would only set a flag, or ask this same server for a path with "planted" in it.
const FLAG = "window.planted=1";
const TAG = `"'></text></svg><img src=/planted onerror=${FLAG}>`;
const SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40" onload="${FLAG}"/>`;
const MARKDOWN = [
  TAG,
  `<script>${FLAG}</script> <iframe src="/planted"></iframe>`,
  `[link](javascript:${FLAG}) [link](JaVa&#83;cript:${FLAG}) <javascript:${FLAG}>`,
  `[link](data:text/html,planted) [link](/help/answers '" onfocus="${FLAG}') ![picture](/planted)`,
  String.raw`$\href{javascript:${FLAG}}{x}$ $\url{javascript:${FLAG}}$ $\includegraphics{/planted}$`,
  String.raw`$\htmlData{planted=1}{x}$ $\htmlStyle{background:url(/planted)}{x}$ $\text{${TAG}}$`,
].join("\n\n");
const TEX = String.raw`\href{javascript:${FLAG}}{x}\text{${TAG}}`;
const PNG = readFileSync("tests/fixtures/pictures/plain.png");

/** The shaft, with markup in every field that a reader is shown. */
function plantedProblem() {
  const problem = parse(SHAFT_YAML);
  Object.assign(problem, { title: `Shaft ${TAG}`, summary: TAG });
  problem.statement += `\n${MARKDOWN}`;
  for (const row of problem.tables.material) row.name += TAG;
  Object.assign(problem.givens.L, { label: TAG, symbol: TEX });
  Object.assign(problem.steps.J, { explain: MARKDOWN, symbol: TEX });
  problem.parts.J.label = `J ${TAG}`;
  problem.sound[0].reason = TAG;
  Object.assign(problem.slips["diameter-as-radius"], { title: TAG, hint: TAG });
  const words = { caption: TAG, alt: TAG };
  const picture = `data:image/png;base64,${PNG.toString("base64")}`;
  problem.figure = {
    views: {
      drawn: {
        ...words,
        width: 700,
        draw: [
          {
            kind: "line",
            path: [
              [0, 0],
              [1, 1],
            ],
            label: TAG,
          },
        ],
      },
      uploaded: { ...words, picture, labels: [{ x: 0.5, y: 0.5, text: TAG }] },
    },
  };
  problem.plots = {
    stress: {
      caption: TAG,
      x: { name: "r", label: TAG, unit: "mm", from: "d/2", to: "D/2" },
      y: { label: TAG, unit: "MPa" },
      curves: [{ label: TAG, formula: "T*r/J" }],
    },
  };
  return problem;
}

/** Looks at the elements themselves, so that the content security policy can hide no fault. */
async function expectInert(page: Page) {
  const live = await page.evaluate(() => {
    function isLive(element: Element, { name, value }: Attr) {
      if (/^on|planted/.test(name)) return true;
      if (!/^(src|style|(xlink:)?href)$/.test(name)) return false;
      // A Markdown picture is shown as an ordinary link, which loads nothing.
      if (element instanceof HTMLAnchorElement && name === "href")
        return !/^https?:$/.test(element.protocol);
      return /planted|^\s*javascript:/i.test(value);
    }
    return [...document.querySelectorAll("main *")]
      .filter(
        (element) =>
          /^(script|iframe|object|embed|foreignObject)$/.test(element.localName) ||
          [...element.attributes].some((attribute) => isLive(element, attribute)),
      )
      .map((element) => element.outerHTML.slice(0, 200));
  });
  expect(live).toEqual([]);
  expect(await page.evaluate("window.planted")).toBeUndefined();
  expect(requested.filter((url) => url.includes("/planted"))).toEqual([]);
}

async function expectShownAsText(page: Page) {
  await sees(page, TAG);
  await expectInert(page);
}

let browser: Browser;
let server: TestServer;
let author: Page, student: Page;
let course: string;
const requested: string[] = [];

beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), startServer()]);
  ({ author, student, course } = await editor.openClassroom(browser, server));
  for (const page of [author, student]) page.on("request", (sent) => requested.push(sent.url()));
});

afterAll(() => Promise.all([browser?.close(), server?.stop()]));

describe("markup in Markdown, TeX, figures and plain fields stays text", () => {
  let ownId: string;

  it("in the editor's preview, with the worked solution and its plot", async () => {
    await editor.importFile(author, course, stringify(plantedProblem()));
    ownId = author.url().split("/").at(-1)!;
    const preview = await editor.settledPreview(author);
    expect(await preview.locator("figure svg").count()).toBe(3);
    expect(await preview.textContent()).toContain(`<script>${FLAG}</script>`);
    await expectShownAsText(author);
  });

  it("in the certificate and the assignment", async () => {
    expect(await editor.certify(author)).toContain("Published as version 1.");
    await expectShownAsText(author);
    await editor.assignAndPublish(author);
    await expectShownAsText(author);
  });

  it("on the student's page, before and after marking", async () => {
    await editor.openHomework(student, /Shaft/);
    await expectShownAsText(student);
    await submitSheet(student, { [`J ${TAG}`]: "1 mm^4" });
    await expectShownAsText(student);
  });

  it("on the staff's other pages", async () => {
    const assignment = new URL(author.url()).pathname.replace("/edit", "");
    const shelf = `/library?assignment=${assignment.split("/").at(-1)}`;
    const paths = [`${assignment}/print`, `${assignment}/insight`, shelf, `/library/${ownId}`];
    for (const path of [...paths, `${course}/problems`, `${course}/log`]) {
      await visit(author, path);
      await expectShownAsText(author);
    }
  });

  it("in the report of a fault", async () => {
    const problem = { ...parse(SHAFT_YAML), statement: `$\\oops ${TAG}$` };
    await editor.importFile(author, course, stringify(problem));
    await sees(author, "There is no command \\oops");
    await expectInert(author);
  });
});

describe("a picture", () => {
  const upload = (name: string, mimeType: string, buffer: Buffer) =>
    author.getByLabel("Upload a picture").setInputFiles({ name, mimeType, buffer });

  it.each(["svg+xml", "png"])("that is SVG in a file, typed image/%s, is refused", async (type) => {
    const picture = `data:image/${type};base64,${btoa(SVG)}`;
    const figure = { views: { main: { caption: "A view", alt: "A view", picture } } };
    await editor.importFile(author, course, stringify({ ...parse(SHAFT_YAML), figure }));
    expect(await editor.certify(author)).toMatch(/Not published.*a PNG or a JPEG/);
    await expectInert(author);
  });

  it("that is uploaded as SVG, under any name, is refused", async () => {
    for (const [name, type] of [
      ["a.svg", "image/svg+xml"],
      ["a.png", "image/png"],
    ]) {
      await editor.importFile(author, course, SHAFT_YAML);
      await editor.settledPreview(author);
      await upload(name!, type!, Buffer.from(SVG));
      await sees(author, "Use a PNG or a JPEG.");
      await expectInert(author);
    }
  });

  it("is repainted without what was hidden in it, and takes labels where clicked", async () => {
    await upload("a.png", "image/png", Buffer.concat([PNG, Buffer.from(SVG)]));
    await author.getByAltText("The uploaded picture").click();
    await fillIn(author, { Caption: "The shaft", Description: "A hollow shaft" });
    const drawing = (await editor.settledPreview(author)).locator("figure svg");
    expect(await drawing.textContent()).toMatch(/D = \d+\smm/);
    const uri = (await drawing.locator("image").getAttribute("href"))!;
    expect(atob(uri.split(",")[1]!)).not.toContain("planted");
    expect(await faultsOf(author, "editor picture")).toEqual([]);
  });
});
