import { DateTime } from "luxon";
import type { Page } from "playwright-core";
import { hydrated } from "./pages";

// What people do in the browser, for the tests that play a whole story.

export const PASSWORD = "a sample password";
export const ZONE = "America/Chicago";

export async function visit(page: Page, address: string) {
  await page.goto(address);
  await hydrated(page);
}

export function press(page: Page, name: string) {
  return page.getByRole("button", { name, exact: true }).first().click();
}

/** Follows a link, and waits for the page behind it. */
export async function follow(page: Page, name: string | RegExp) {
  const link = page.getByRole("link", { name, exact: true }).first();
  const target = new URL((await link.getAttribute("href"))!, page.url()).href;
  await link.click();
  await page.waitForURL(target);
  await hydrated(page);
}

/** Types into, or chooses in, each field by its label. */
export async function fillIn(page: Page, values: Record<string, string>) {
  await hydrated(page);
  for (const [label, value] of Object.entries(values)) {
    const field = page.getByLabel(label, { exact: true }).filter({ visible: true }).first();
    const isList = await field.evaluate((element) => element.tagName === "SELECT");
    await (isList ? field.selectOption(value) : field.fill(value));
  }
}

export function sees(page: Page, text: string | RegExp) {
  return page.getByText(text).filter({ visible: true }).first().waitFor();
}

export function signedIn(page: Page) {
  return page.getByRole("button", { name: "Sign out" }).waitFor();
}

export async function signIn(page: Page, email: string) {
  await visit(page, "/sign-in");
  await fillIn(page, { "Email address": email, Password: PASSWORD });
  await press(page, "Sign in");
  await signedIn(page);
}

/** Makes an account from a one-time link. */
export async function acceptLink(page: Page, link: string, values: Record<string, string> = {}) {
  await visit(page, link);
  await fillIn(page, { ...values, Password: PASSWORD });
  await press(page, "Create account");
  await signedIn(page);
}

/** The one-time link that the page has just shown. */
export async function shownLink(page: Page) {
  return (await page.locator(".issued-links code").first().textContent())!;
}

/** Invites a student to the course at `course`, and gives their link. */
export async function invite(page: Page, course: string, address: string) {
  await visit(page, `${course}/people`);
  await fillIn(page, { "Email addresses": address });
  await press(page, "Make invitation links");
  return shownLink(page);
}

/** Gives the course's address. */
export async function createCourse(page: Page) {
  await visit(page, "/");
  await follow(page, "New course");
  await fillIn(page, { Code: "ME 340", Title: "Sample course", "Time zone": ZONE });
  await press(page, "Create course");
  await page.waitForURL(/courses\/[\da-f-]{36}$/);
  return new URL(page.url()).pathname;
}

/** A time in the course's zone, as a date field takes it. */
export function fromNow(offset: { days?: number; hours?: number }) {
  return DateTime.now().setZone(ZONE).plus(offset).toFormat("yyyy-MM-dd'T'HH:mm");
}

export async function download(page: Page, name: string | RegExp) {
  const started = page.waitForEvent("download");
  await page.getByRole("link", { name }).first().click();
  return Buffer.concat(await (await (await started).createReadStream()).toArray());
}
