import { expect, it } from "vitest";
import { sampleHomework } from "../support/course";
import { send } from "../support/http";
import { faultsOf } from "../support/pages";
import { OPEN, useStaffSite } from "../support/staff-site";
import { download, fillIn, PASSWORD, press, sees, visit } from "../support/steps";

const openCourse = useStaffSite();
const NOBODYS = "00000000-0000-4000-8000-000000000000";

/** Each file, and the page that links to it. */
const FILES = {
  [`/courses/${NOBODYS}/gradebook/export`]: `/courses/${NOBODYS}/gradebook`,
  [`/courses/${NOBODYS}/gradebook/lms/file`]: `/courses/${NOBODYS}/gradebook/lms`,
  [`/courses/${NOBODYS}/grades/data`]: `/courses/${NOBODYS}/grades`,
  [`/editor/${NOBODYS}/export`]: `/editor/${NOBODYS}`,
  [`/students/${NOBODYS}/data`]: `/students/${NOBODYS}`,
};

it("has someone who was signed out sign in, and brings them back to the link", async () => {
  const site = await openCourse();
  const { page, courseId, instructor } = site;
  await sampleHomework(site, { settings: OPEN });
  await visit(page, `/courses/${courseId}/gradebook/lms?format=moodle-email`);
  await page.context().clearCookies();
  await page.getByRole("link", { name: "Download for Moodle" }).click();
  await page.waitForURL(/\/sign-in/);
  await fillIn(page, { "Email address": instructor.email, Password: PASSWORD });
  await press(page, "Sign in");
  await sees(page, "Export for an LMS");
  expect((await download(page, "Download for Moodle")).toString()).toContain(site.student.email);
});

it("refuses a browser with a page, and a program with JSON", async () => {
  const { page } = await openCourse();
  await visit(page, "/");
  const { origin } = new URL(page.url());
  for (const [file, linkedFrom] of Object.entries(FILES)) {
    const browser = await send(origin + file, { accept: "text/html,*/*;q=0.8" });
    expect(browser.headers.location).toBe(`/sign-in?next=${encodeURIComponent(linkedFrom)}`);
    const program = await fetch(origin + file);
    expect([program.status, await program.json()]).toMatchObject([401, { ok: false }]);

    const signedIn = await page.request.get(origin + file);
    expect([signedIn.status(), await signedIn.json()]).toMatchObject([404, { ok: false }]);
    expect((await page.goto(file))!.status()).toBe(404);
    await sees(page, "This file does not exist, or it is not open to your account.");
  }
  expect(await faultsOf(page, "refused download")).toEqual([]);
});
