import { parse } from "csv-parse/sync";
import { expect, it } from "vitest";
import { enrol, sampleHomework } from "../../support/course";
import { previewRoster } from "../../support/roster-steps";
import { expectFields, OPEN, useStaffSite } from "../../support/staff-site";
import { download, fillIn, follow, press, sees, visit } from "../../support/steps";

const openCourse = useStaffSite();
const SEARCH = "Name, email or ID";

it("downloads for an LMS what the controls show", async () => {
  const site = await openCourse();
  const { page, courseId } = site;
  await sampleHomework(site, { settings: OPEN });
  await visit(page, `/courses/${courseId}/gradebook/lms`);
  const headings = async (link: string | RegExp) =>
    parse(await download(page, link), { bom: true })[0]!.join();

  await fillIn(page, { LMS: "moodle-email" });
  await press(page, "Check the students");
  await page.waitForURL(/format=/);
  await fillIn(page, { Scores: "course" });
  expect(await headings(/^Download for Moodle/)).toMatch(/^Email address,Course grade$/i);

  await fillIn(page, { LMS: "brightspace", Scores: "" });
  await sees(page, "have not been checked for this LMS");
  await press(page, "Check the students");
  await page.waitForURL(/brightspace/);
  await page.goBack();
  await expectFields(page, { LMS: "moodle-email", Scores: "" });
  expect(await headings(/^Download for Moodle/)).toMatch(/^Email address,Homework 1$/i);
});

it.each(["Gradebook", "People"])("shows the filters of what %s lists", async (name) => {
  const { page, courseId } = await openCourse();
  for (const section of ["A", "B"]) await enrol(courseId, "student", { section });
  await visit(page, `/courses/${courseId}`);
  await follow(page, name);
  await fillIn(page, { [SEARCH]: "sample", Section: "B" });
  await press(page, "Search");
  await page.waitForURL(/section=B/);
  await page.goBack();
  await expectFields(page, { [SEARCH]: "", Section: "" });
  await page.goForward();
  await expectFields(page, { [SEARCH]: "sample", Section: "B" });
  await follow(page, name);
  await expectFields(page, { [SEARCH]: "", Section: "" });
  await page.goBack();
  await expectFields(page, { [SEARCH]: "sample", Section: "B" });
  const listed = () => page.getByRole("link", { name: "Sample student", exact: true }).count();
  await expect.poll(listed, { timeout: 30_000 }).toBe(1);
});

it("does not apply a roster in a way that its controls no longer show", async () => {
  const { page, courseId } = await openCourse();
  const text = "Name,Email,Section\nSample One,one@sample.example,A";
  await previewRoster(page, `/courses/${courseId}`, { text });
  const apply = page.getByRole("button", { name: "Apply these changes" });
  await page.getByText("Change how it is read").click();
  await fillIn(page, { Section: "" });
  await apply.waitFor({ state: "detached" });
  await press(page, "Read it again");
  await apply.waitFor();
  await sees(page, "Columns not used: Section");
});
