import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { closeDb, db } from "@/lib/db/client";
import { findFirefox, launchBrowser, launchFirefox } from "../support/browser";
import { sampleCourse } from "../support/course";
import {
  givensOn,
  HOOP,
  PRESSURE,
  solveFlywheel,
  typedSheet,
  verdictsOn,
} from "../support/flywheel";
import { hydrated } from "../support/pages";
import { startServer } from "../support/server";
import { follow, press, sees, visit } from "../support/steps";
import { seatStudent, type Student } from "./walks/student";
import { eventually, lookAt } from "./walks/student-checks";

let server, course;

beforeAll(async () => {
  server = await startServer();
  process.env.DATABASE_URL = server.databaseUrl;
  course = await sampleCourse();
});

afterAll(async () => {
  await closeDb();
  await server?.stop();
});

async function rightSheet(page: Page) {
  const sheet = typedSheet(solveFlywheel(await givensOn(page)));
  return { ...sheet, [PRESSURE]: sheet[PRESSURE].replace("²", "^2") };
}

/** Key by key, since in Firefox Playwright's `fill` sets a value without the page hearing of it. */
async function typeIn(page: Page, values: Record<string, string>) {
  await hydrated(page);
  for (const [label, text] of Object.entries(values)) {
    const box = page.getByLabel(label, { exact: true });
    await box.selectText();
    await box.press("Backspace");
    await box.pressSequentially(text);
  }
}

function expectBoxes(page: Page, texts: string[]) {
  return eventually(async () => {
    expect((await lookAt(page)).boxes.map(({ text }) => text)).toEqual(texts);
  });
}

async function expectClock(page: Page, end: number) {
  const { clock, now } = await lookAt(page);
  const [minutes, seconds] = clock!.split(":").map(Number);
  expect(Math.abs(minutes! * 60 + seconds! - (end - now) / 1000)).toBeLessThanOrEqual(2);
}

async function expectOnScreen(page: Page, text: string | RegExp) {
  const box = (await page.getByText(text).first().boundingBox())!;
  expect(box.y).toBeGreaterThanOrEqual(0);
  expect(box.y + box.height).toBeLessThanOrEqual(page.viewportSize()!.height);
}

async function marksOnFlywheel(student: Student) {
  await student.close();
  await visit(student.page, `/problems/${student.problems[0].id}`);
  return (await lookAt(student.page)).score;
}

const BROWSERS = [
  { name: "Chromium", launch: launchBrowser, isThere: true },
  // CI installs Firefox, and must not pass without it.
  { name: "Firefox", launch: launchFirefox, isThere: Boolean(findFirefox() ?? process.env.CI) },
];

for (const { name, launch, isThere } of BROWSERS) {
  describe.runIf(isThere)(`an exam on a phone, in ${name}`, () => {
    let browser;
    beforeAll(async () => {
      browser = await launch();
    });
    afterAll(() => browser?.close());

    async function sit() {
      const student = await seatStudent(browser, server.url, course, "exam");
      onTestFinished(() => student.leave());
      return student;
    }

    it("keeps its answers and its clock through Back, a second tab and a lost sign-in", async () => {
      const student = await sit();
      const { page } = student;
      const end = await student.endIn(30 * 60_000);
      await visit(page, page.url());
      const sheet = await rightSheet(page);
      await typeIn(page, sheet);
      await sees(page, "Draft saved.");
      await follow(page, /^Problem 2/);
      await page.goBack({ waitUntil: "commit" });
      await expectBoxes(page, Object.values(sheet));

      await sleep(3000);
      await follow(page, "Theory for this problem");
      await page.goBack({ waitUntil: "commit" });
      await page.getByRole("timer").waitFor();
      await expectClock(page, end);

      const second = await student.context.newPage();
      await visit(second, page.url());
      await student.expireSignIn();
      await typeIn(second, { [HOOP]: "1 Pa" });
      await sees(second, "You are signed out");
      await second.getByRole("link", { name: "Sign in again" }).click();
      await student.signIn(second);
      await sees(second, "Draft saved.");
      await second.close();

      await page.bringToFront();
      await expectBoxes(page, Object.values({ ...sheet, [HOOP]: "1 Pa" }));
      await press(page, "Submit answers");
      await sees(page, "Stored 4 answers.");
      await follow(page, "Homework 1");
      await sees(page, "4 of 4 parts answered");
      await sees(page, "No answers");
      await follow(page, "Assignments");
      await sees(page, "In progress, until");
      await page.goBack({ waitUntil: "commit" });
      await press(page, "Hand in");
      await sees(page, "Your exam is handed in");
      await follow(page, "Assignments");
      await sees(page, "Handed in");
      expect(await marksOnFlywheel(student)).toBe("7.5 / 10");
      expect(student.errors).toEqual([]);
    });

    it("hands in what was typed offline on another problem, or says what is missing", async () => {
      const student = await sit();
      const { page } = student;
      const sheet = await rightSheet(page);
      await follow(page, /^Problem 2/);
      await page.goBack({ waitUntil: "commit" });
      await expectBoxes(page, ["", "", "", ""]);
      await student.setNetwork("cut");
      await typeIn(page, sheet);
      await sees(page, "Not saved: your last changes to problem 1");
      await expectOnScreen(page, "Not saved: your last changes to problem 1");
      await page.getByRole("link", { name: /^Problem 2/ }).click();
      await sees(page, "That page cannot be opened");
      await press(page, "Hand in");
      await sees(page, "Not handed in: your last changes to problem 1");

      // The tab is closed while its answers are still nowhere else.
      student.page = await student.context.newPage();
      await page.close();
      await student.setNetwork("up");
      await visit(student.page, `/problems/${student.problems[1].id}`);
      await press(student.page, "Hand in");
      await sees(student.page, "Your exam is handed in");
      expect(await marksOnFlywheel(student)).toBe("10 / 10");
    });

    it("stays on the screen when time runs out offline, and shows only what counts", async () => {
      const student = await sit();
      const { page } = student;
      const sheet = await rightSheet(page);
      await typeIn(page, { [PRESSURE]: sheet[PRESSURE] });
      await sees(page, "Draft saved.");
      await student.endIn(20_000);
      await page.reload();
      await hydrated(page);
      await student.setNetwork("cut");
      await typeIn(page, { [HOOP]: sheet[HOOP] });
      await sees(page, "Time is up.");
      await sleep(4000);
      await sees(page, "the server had not confirmed it when time ran out");

      await student.setNetwork("up");
      await sees(page, "Your exam is handed in");
      await sees(page, "it did not reach the server before your exam ended");
      await expectBoxes(page, [sheet[PRESSURE], "", "", ""]);
      expect((await lookAt(page)).boxes[2]!.aside).toBe(sheet[HOOP]);
      expect(await marksOnFlywheel(student)).toBe("2.5 / 10");
    });

    it("shows the earlier answer that counts under one that cannot be read or saved", async () => {
      const student = await sit();
      const { page } = student;
      const right = (await rightSheet(page))[PRESSURE];
      await typeIn(page, { [PRESSURE]: right });
      await press(page, "Submit answers");
      await sees(page, "Stored 1 answer.");
      for (const text of ["12", "", "1".repeat(201)]) {
        await typeIn(page, { [PRESSURE]: text });
        await sees(page, "counts until you replace it");
        expect((await lookAt(page)).boxes[0]!.counts).toBe(right);
      }
      await sees(page, "Not saved: an answer is too long.");
      await press(page, "Hand in");
      await sees(page, "an answer to problem 1 is too long");

      await typeIn(page, { [PRESSURE]: "12" });
      await press(page, "Hand in");
      await sees(page, "You last sent “12”");
      await expectBoxes(page, [right, "", "", ""]);
      expect(await marksOnFlywheel(student)).toBe("2.5 / 10");
      expect(await verdictsOn(page)).toEqual(["Correct", "Could not be read"]);
      expect(await db().draft.count({ where: { variantId: student.problems[0].variantId } })).toBe(
        0,
      );
    });
  });
}
