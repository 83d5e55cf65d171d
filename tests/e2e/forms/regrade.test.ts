import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { db } from "@/lib/db/client";
import { sampleHomework } from "../../support/course";
import { startRegrade } from "../../support/regrade";
import { expectFields, OPEN, seesNo, useStaffSite } from "../../support/staff-site";
import { fillIn, follow, press, sees, visit } from "../../support/steps";

const openCourse = useStaffSite();

async function openRegrade() {
  const site = await openCourse();
  const { problemId } = await sampleHomework(site, { settings: OPEN });
  await visit(site.page, `/problems/${problemId}/regrade`);
  const dropField = (await dropBox(site.page).getAttribute("name"))!;
  const running = () => db().regrade.count({ where: { problemId, finishedAt: null } });
  async function colleagueRegrades(fields: object) {
    await startRegrade(site.instructor, problemId, fields);
    await expect.poll(running, { timeout: 60_000 }).toBe(0);
  }
  const stored = () => db().assignedProblem.findUniqueOrThrow({ where: { id: problemId } });
  return { page: site.page, dropField, colleagueRegrades, stored };
}

const dropBox = (page: Page) => page.getByLabel("Drop").first();
const changesOn = (page: Page) => page.locator("h2.sentence").textContent();

async function preview(page: Page, values: Record<string, string> = {}) {
  await fillIn(page, values);
  await press(page, "Preview");
  await sees(page, "No mark has changed yet.");
}

it("leaves alone a part that a colleague dropped after the form was opened", async () => {
  const { page, dropField, colleagueRegrades, stored } = await openRegrade();
  await colleagueRegrades({ [dropField]: "on" });
  await preview(page, { Tolerance: "2%" });
  expect(await changesOn(page)).toBe("tolerance from 1% to 2%");

  await fillIn(page, { Reason: "Sample reason" });
  await press(page, "Apply the regrade");
  await sees(page, "Regrades so far");
  expect(await stored()).toMatchObject({
    tolerance: "2%",
    droppedParts: [dropField.replace("drop.", "")],
  });
  await seesNo(page, /Unsaved changes/);
  expect(page.errors).toEqual([]);
});

it("leaves it alone too when it was dropped after the preview", async () => {
  const { page, dropField, colleagueRegrades } = await openRegrade();
  await preview(page, { Tolerance: "2%" });
  await colleagueRegrades({ [dropField]: "on" });
  await visit(page, page.url());
  expect(await changesOn(page)).toBe("tolerance from 1% to 2%");

  await follow(page, "Regrade");
  await expectFields(page, { Tolerance: "2%" });
  await dropBox(page).uncheck();
  await preview(page);
  expect(await changesOn(page)).toMatch(/^tolerance from 1% to 2%; .* counted again$/);
  await follow(page, "Regrade");
  await expect.poll(() => dropBox(page).isChecked()).toBe(false);
});

it("shows a tolerance that both changed as a conflict, and keeps what was typed", async () => {
  const { page, colleagueRegrades } = await openRegrade();
  await colleagueRegrades({ tolerance: "3%" });
  await fillIn(page, { Tolerance: "2%" });
  await press(page, "Preview");
  await sees(page, "Someone else has changed the same setting");
  await page.locator(".field-conflict").getByText("3%").waitFor();
  await sees(page, "tolerance from 1% to 3%");
  await expectFields(page, { Tolerance: "2%" });

  await preview(page);
  expect(await changesOn(page)).toBe("tolerance from 3% to 2%");
});

it("keeps a reason with the change that it was typed for", async () => {
  const { page } = await openRegrade();
  await preview(page, { Tolerance: "5%" });
  await fillIn(page, { Reason: "Widened to 5%" });
  await page.goBack();
  await dropBox(page).check();
  await preview(page, { Tolerance: "1%" });
  expect(await changesOn(page)).toMatch(/^“.*” dropped$/);
  await expectFields(page, { Reason: "" });

  await follow(page, "Regrade");
  await dropBox(page).uncheck();
  await preview(page, { Tolerance: "5%" });
  await expectFields(page, { Reason: "Widened to 5%" });
});

it("keeps the reason for an undoing with its regrade", async () => {
  const { page, colleagueRegrades } = await openRegrade();
  const undoPage = `${page.url()}/preview?undo=1`;
  await colleagueRegrades({ tolerance: "3%" });
  await visit(page, undoPage);
  await fillIn(page, { Reason: "3% was too wide" });
  await visit(page, undoPage);
  await expectFields(page, { Reason: "3% was too wide" });

  await colleagueRegrades({ tolerance: "2%" });
  await visit(page, undoPage);
  expect(await changesOn(page)).toBe("tolerance from 2% to 3%");
  await expectFields(page, { Reason: "" });
});
