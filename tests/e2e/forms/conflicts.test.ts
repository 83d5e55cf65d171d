import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { addCategory } from "@/lib/course/grades/categories";
import { db } from "@/lib/db/client";
import { registerPlatform } from "@/lib/lms/lti/platforms";
import { enrol, sampleHomework } from "../../support/course";
import { expectFields, OPEN, secondTab, useStaffSite } from "../../support/staff-site";
import { fillIn, press, sees, visit } from "../../support/steps";

const openCourse = useStaffSite();

async function save(page: Page, button: string, values: Record<string, string>, outcome: string) {
  await fillIn(page, values);
  await press(page, button);
  await sees(page, outcome);
}

interface SharedForm {
  name: string;
  open: (site) => Promise<string>;
  button: string;
  /** A field that both change, with the first tab's value and then the second's. */
  shared: [label: string, theirs: string, mine: string];
  /** What the first tab alone changes. */
  theirsOnly: Record<string, string>;
}

const FORMS: SharedForm[] = [
  {
    name: "the course's settings",
    open: async ({ courseId }) => `/courses/${courseId}/settings`,
    button: "Save",
    shared: ["Title", "Statics", "Dynamics"],
    theirsOnly: { Units: "us" },
  },
  {
    name: "a category",
    open: async ({ instructor, courseId }) => {
      await addCategory(instructor, courseId, { name: "Homework", weight: "40" });
      return `/courses/${courseId}/gradebook/categories`;
    },
    button: "Save Homework",
    shared: ["Weight", "50", "60"],
    theirsOnly: { "Scores to drop": "2" },
  },
  {
    name: "a person's details",
    open: async ({ student }) => `/people/${student.memberId}`,
    button: "Save details",
    shared: ["Section", "A", "B"],
    theirsOnly: { "Student ID": "0042" },
  },
  {
    name: "a role",
    open: async ({ student }) => `/people/${student.memberId}`,
    button: "Change role",
    shared: ["In this course", "ta", "instructor"],
    theirsOnly: {},
  },
  {
    name: "an LMS's registration",
    open: async ({ instructor }) => {
      await db().user.update({ where: { id: instructor.id }, data: { isAdmin: true } });
      const lms = "https://lms.sample.example";
      const urls = { authUrl: `${lms}/auth`, tokenUrl: `${lms}/token`, keysUrl: `${lms}/keys` };
      const fields = { name: "LMS", origins: lms, issuer: lms, clientId: "1", deploymentIds: "1" };
      const id = await registerPlatform({ ...instructor, isAdmin: true }, { ...fields, ...urls });
      return `/admin/lms/${id}`;
    },
    button: "Save",
    shared: ["Name", "Canvas", "Moodle"],
    theirsOnly: { "Deployment IDs": "1\n2" },
  },
];

it.each(FORMS)("checks a later save of $name", async ({ open, button, shared, theirsOnly }) => {
  const site = await openCourse();
  const { page } = site;
  const [label, theirs, mine] = shared;
  await visit(page, await open(site));
  const first = await secondTab(page);
  await save(first, button, { ...theirsOnly, [label]: theirs }, "Saved.");

  await save(page, button, { [label]: mine }, "Nothing was saved");
  expect(await page.locator(".field-conflict dd").count()).toBe(2);
  await visit(first, page.url());
  await sees(first, "Unsaved changes.");
  await press(first, "Discard");
  await expectFields(first, { [label]: theirs });

  await save(page, button, {}, "Saved.");
  await visit(page, page.url());
  await expectFields(page, { ...theirsOnly, [label]: mine });
});

it("keeps both tabs' sorting of assignments into categories", async () => {
  const site = await openCourse();
  const { page, instructor, courseId } = site;
  for (const title of ["One", "Two"]) await sampleHomework(site, { settings: { title } });
  const id = await addCategory(instructor, courseId, { name: "Homework", weight: "40" });
  await visit(page, `/courses/${courseId}/gradebook/categories`);
  await save(await secondTab(page), "Save assignments", { One: id }, "Saved.");
  await save(page, "Save assignments", { Two: id }, "Saved.");
  expect(await db().assignment.count({ where: { categoryId: id } })).toBe(2);
});

it("keeps both tabs' ticks of an assistant's sections", async () => {
  const { page, courseId, ta } = await openCourse();
  for (const section of ["A", "B"]) await enrol(courseId, "student", { section });
  await visit(page, `/people/${ta.memberId}`);
  const tabs = { A: await secondTab(page), B: page };
  for (const [name, tab] of Object.entries(tabs)) {
    await tab.getByRole("checkbox", { name, exact: true }).check();
    await save(tab, "Save sections", {}, "Saved.");
  }
  const stored = await db().member.findUniqueOrThrow({ where: { id: ta.memberId } });
  expect(stored.taughtSections).toEqual(["A", "B"]);
});

it("does not replace an extension that its user has not seen", async () => {
  const site = await openCourse();
  const { page, student } = site;
  const { assignmentId } = await sampleHomework(site, { settings: OPEN });
  await visit(page, `/assignments/${assignmentId}/extensions`);
  const days = (count: string) => ({ "Student or section": student.memberId, "Extra days": count });
  await save(await secondTab(page), "Grant", days("7"), "Granted.");

  await save(
    page,
    "Grant",
    days("2"),
    "Theirs: due Thu 8 Jan 2099, 18:00 CST. Yours: due Sat 3 Jan",
  );
  await page.locator(".rows").getByText("8 Jan 2099").waitFor();
  await expectFields(page, days("2"));
  await press(page, "Grant");
  await page.locator(".rows").getByText("3 Jan 2099").waitFor();
  await expectFields(page, { "Student or section": "", "Extra days": "" });
});

it("does not retire a join code that its user has not seen", async () => {
  const { page, courseId } = await openCourse();
  await visit(page, `/courses/${courseId}/people`);
  const code = () => db().course.findUniqueOrThrow({ where: { id: courseId } });
  const first = await secondTab(page);
  const { joinCode: old } = await code();
  await press(first, "Replace the code");
  await expect.poll(code, { timeout: 30_000 }).not.toMatchObject({ joinCode: old });
  const theirs = await code();
  await save(page, "Replace the code", {}, "Someone else has just made this code");
  expect(await code()).toEqual(theirs);
});
