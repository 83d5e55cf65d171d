import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { updateCourse } from "@/lib/course/courses";
import { db } from "@/lib/db/client";
import { hydrated } from "../../support/pages";
import { expectFields, secondTab, seesNo, useStaffSite } from "../../support/staff-site";
import { fillIn, follow, PASSWORD, press, sees, visit } from "../../support/steps";

const openCourse = useStaffSite();

async function openSettings() {
  const site = await openCourse();
  await visit(site.page, `/courses/${site.courseId}/settings`);
  return { ...site, stored: () => db().course.findUniqueOrThrow({ where: { id: site.courseId } }) };
}

/** Gives the function that lets them through. */
async function holdRequests(page: Page, pattern: string) {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(pattern, (route) => released.then(() => route.continue()));
  return release;
}

const TYPED = { Title: "Machine design", "Decimal mark": "comma" };

it("keeps what was typed through a link, Back and a reload, until it is discarded", async () => {
  const { page } = await openSettings();
  await fillIn(page, TYPED);
  await follow(page, "People");
  await page.goBack();
  await expectFields(page, TYPED);
  await page.reload();
  await expectFields(page, TYPED);
  await sees(page, "Unsaved changes.");

  await press(page, "Discard");
  await expectFields(page, { Title: "Sample course", "Decimal mark": "point" });
  await visit(page, page.url());
  await expectFields(page, { Title: "Sample course", "Decimal mark": "point" });
  expect(await page.getByText("Unsaved changes.").count()).toBe(0);
  expect(page.errors).toEqual([]);
});

it("keeps it through a failed send and an expired sign-in", async () => {
  const { page, instructor, stored } = await openSettings();
  await fillIn(page, TYPED);
  await page.context().setOffline(true);
  await press(page, "Save");
  await sees(page, "The server could not be reached.");
  await page.context().setOffline(false);
  await db().session.deleteMany({ where: { userId: instructor.id } });
  await press(page, "Save");
  await sees(page, "You are signed out.");

  await page.reload();
  await fillIn(page, { "Email address": instructor.email, Password: PASSWORD });
  await press(page, "Sign in");
  await expectFields(page, TYPED);
  await press(page, "Save");
  await sees(page, "Saved.");
  expect(await stored()).toMatchObject({ title: "Machine design", decimalMark: "comma" });
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toMatch(/Machine|password/);
});

it("says Saved only while that is so, and shows the value as it was stored", async () => {
  const { page } = await openSettings();
  await fillIn(page, { Title: "  Statics " });
  await press(page, "Save");
  await expectFields(page, { Title: "Statics" });
  await sees(page, "Saved.");
  await fillIn(page, { Code: "ME 200" });
  await seesNo(page, "Saved.");
  await sees(page, "Unsaved changes.");
});

it("keeps what is typed while a save is on its way", async () => {
  const { page, stored } = await openSettings();
  const release = await holdRequests(page, "**/settings");
  await fillIn(page, { Title: "Statics" });
  await press(page, "Save");
  await fillIn(page, { Title: "Statics II" });
  release();
  await expect.poll(stored, { timeout: 30_000 }).toMatchObject({ title: "Statics" });
  await press(page, "Save");
  await sees(page, "Saved.");
  expect(await stored()).toMatchObject({ title: "Statics II" });
});

it("keeps what is typed before the page's script arrives", async () => {
  const { page, courseId } = await openCourse();
  const release = await holdRequests(page, "**/*.js");
  await page.goto(`/courses/${courseId}/settings`, { waitUntil: "commit" });
  await page.getByLabel("Title", { exact: true }).fill("Typed early");
  release();
  await sees(page, "Unsaved changes.");
  await expectFields(page, { Title: "Typed early" });
});

it("shows newer values in untouched fields after Back, and leaves touched ones", async () => {
  const { page, instructor, courseId } = await openSettings();
  await fillIn(page, { Title: "Mine" });
  await follow(page, "People");
  const theirs = { code: "ME 999", title: "Sample course", timeZone: "Europe/Oslo", units: "us" };
  await updateCourse(instructor, courseId, theirs);
  await page.goBack();
  await expectFields(page, { Code: "ME 999", "Time zone": "Europe/Oslo", Title: "Mine" });
});

it("gives each tab its own text, even after a reload", async () => {
  const { page } = await openSettings();
  const other = await secondTab(page);
  await fillIn(page, { Title: "First tab" });
  await fillIn(other, { Title: "Second tab" });
  await press(other, "Save");
  await sees(other, "Saved.");
  await page.reload();
  await expectFields(page, { Title: "First tab" });
  expect(await page.locator(".field-conflict dd").allTextContents()).toEqual([
    "Second tab",
    "First tab",
  ]);
});

it("keeps a form that makes something, with the fields that its choices bring", async () => {
  const { page, courseId } = await openCourse();
  const address = `/courses/${courseId}/assignments/new`;
  const typed = { Title: "Midterm", Kind: "exam", "Time limit (minutes)": "50" };
  const box = page.getByLabel("Print the unit beside each box");
  await visit(page, address);
  await box.check();
  await press(page, "Discard");
  await box.check();
  await fillIn(page, typed);
  await page.reload();
  await expectFields(page, typed);
  expect(await box.isChecked()).toBe(true);

  await press(page, "Create draft");
  await page.waitForURL(/edit$/);
  await visit(page, address);
  await expectFields(page, { Title: "", Kind: "homework" });
});

it("never keeps a password", async () => {
  const { page } = await openCourse();
  await visit(page, "/account");
  await fillIn(page, { "Current password": PASSWORD, "New password": "another sample one" });
  await page.reload();
  await hydrated(page);
  await expectFields(page, { "Current password": "", "New password": "" });
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain("sample");
});
