import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { hashPassword } from "@/lib/auth/passwords";
import { closeDb, db } from "@/lib/db/client";
import { launchBrowser } from "./browser";
import { sampleCourse } from "./course";
import { openTab } from "./pages";
import { startServer, type TestServer } from "./server";
import { sessionCookie } from "./sign-in";
import { PASSWORD, visit } from "./steps";

export const OPEN = { opensAt: "2020-01-01T08:00", dueAt: "2099-01-01T18:00" };

/** Runs a server for the file. Each call of the result makes a course, and signs its instructor in. */
export function useStaffSite() {
  let server: TestServer;
  let browser: Browser;

  beforeAll(async () => {
    [server, browser] = await Promise.all([startServer(), launchBrowser()]);
    process.env.DATABASE_URL = server.databaseUrl;
  });

  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));

  afterAll(async () => {
    await closeDb();
    await Promise.all([browser?.close(), server?.stop()]);
  });

  return async () => {
    const course = await sampleCourse();
    const { id, email } = course.instructor;
    await db().user.update({ where: { id }, data: { passwordHash: await hashPassword(PASSWORD) } });
    const cookie = await sessionCookie(server.url, email, PASSWORD);
    return { ...course, page: await openTab(browser, server.url, cookie) };
  };
}

/** The same page in another tab of the same browser. */
export async function secondTab(page: Page) {
  const tab = await page.context().newPage();
  await visit(tab, page.url());
  return tab;
}

/** Waits for each field, by its label, to show its value. */
export async function expectFields(page: Page, values: Record<string, string>) {
  for (const [label, value] of Object.entries(values)) {
    const field = page.getByLabel(label, { exact: true }).filter({ visible: true }).first();
    await expect.poll(() => field.inputValue(), { timeout: 30_000, message: label }).toBe(value);
  }
}

export function seesNo(page: Page, text: string | RegExp) {
  return page.getByText(text, { exact: true }).first().waitFor({ state: "hidden" });
}
