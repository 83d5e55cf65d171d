import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { unpublishAssignment } from "@/lib/course/assignments/assignments";
import { assignmentEditor } from "@/lib/course/assignments/editor";
import { at, sampleHomework, sitDown } from "../../support/course";
import { faultsOf } from "../../support/pages";
import { expectFields, OPEN, secondTab, useStaffSite } from "../../support/staff-site";
import { fillIn, follow, press, sees, visit } from "../../support/steps";

const openCourse = useStaffSite();
const FLYWHEEL = "Flywheel pressed on a shaft";

async function openEditor({ isDraft = false } = {}) {
  const site = await openCourse();
  const templates = ["flywheel", "offset-bar", "piston-ring"];
  const { assignmentId, problemIds } = await sampleHomework(site, { templates, settings: OPEN });
  if (isDraft) await unpublishAssignment(site.instructor, assignmentId);
  await visit(site.page, `/assignments/${assignmentId}/edit`);
  const stored = () => assignmentEditor(at(site.instructor, new Date()), assignmentId);
  return { ...site, ids: problemIds, stored };
}

const card = (page: Page, number: number) => page.locator("ol.cards > li").nth(number - 1);
const box = (page: Page, number: number, label: string) =>
  card(page, number).getByLabel(label, { exact: true });
const tool = (page: Page, number: number, name: string) =>
  card(page, number).getByRole("button", { name }).click();

async function answer({ student }, problemIds: string[]) {
  for (const id of problemIds) {
    const desk = await sitDown(at(student, new Date()), id);
    await desk.submit(desk.right);
  }
}

it("publishes what is typed, or refuses with the faults", async () => {
  const { page, ids, stored } = await openEditor({ isDraft: true });
  await sees(page, "No changes to save.");
  await fillIn(page, { Opens: "2098-12-01T08:00", Points: "lots" });
  await press(page, "Publish");
  await sees(page, "Enter a number from 0 to 1000");
  expect((await stored()).phase).toBe("draft");

  await fillIn(page, { Points: "8" });
  await press(page, "Publish");
  await sees(page, "Published: changes apply at once.");
  expect(await stored()).toMatchObject({
    phase: "upcoming",
    fields: { [`points.${ids[0]}`]: "8" },
  });
  expect(page.errors).toEqual([]);
});

it("loses nothing to a visit to the library, and saves it all at once", async () => {
  const { page, ids, stored } = await openEditor({ isDraft: true });
  const [a, b, c] = ids;
  await fillIn(page, { Instructions: "Show your working.\nUse $g = 9.81$.", Points: "7" });
  await tool(page, 1, "Move down");
  await tool(page, 3, "Remove");
  await follow(page, "Add problems from the library");
  await press(page, `Add again: ${FLYWHEEL}`);
  await sees(page, "has 4 problems");
  await follow(page, "Back to the assignment");
  await sees(page, `4. ${FLYWHEEL}`);
  await sees(page, `2. ${FLYWHEEL}`);
  await sees(page, "To be removed when you save.");
  expect((await stored()).fields.order).toContain(`${a},${b},${c}`);

  await box(page, 4, "Points").fill("7");
  await page.getByText("Draw problems at random").click();
  await fillIn(page, { [`2. ${FLYWHEEL}`]: "A", [`4. ${FLYWHEEL}`]: "A" });
  await page.reload();
  await expectFields(page, { "Problems drawn from pool A": "1" });
  expect(await faultsOf(page, "edit assignment with changes")).toEqual([]);
  await press(page, "Save");
  await sees(page, "Saved.");

  const { fields, problems } = await stored();
  expect(problems.map(({ id }) => id)).toEqual([b, a, expect.not.stringMatching(c!)]);
  expect(problems.map(({ id }) => fields[`points.${id}`])).toEqual(["10", "7", "7"]);
  expect(problems.map(({ id }) => fields[`pool.${id}`])).toEqual(["", "A", "A"]);
  expect(fields.instructions).toBe("Show your working.\nUse $g = 9.81$.");
  expect(page.errors).toEqual([]);
});

it("keeps the bar in view on a phone, and discards every kind of change", async () => {
  const { page } = await openEditor();
  await page.setViewportSize({ width: 375, height: 667 });
  await box(page, 1, "Points").fill("3");
  await tool(page, 1, "Move down");
  await tool(page, 1, "Remove");
  const note = (await page.getByText("Unsaved changes.").boundingBox())!;
  expect(note.y + note.height).toBeLessThanOrEqual(667);
  await press(page, "Discard");
  await sees(page, "No changes to save.");
  await sees(page, `1. ${FLYWHEEL}`);
  await expectFields(page, { Points: "10" });
});

it("merges two tabs' saves, and shows both values where they differ", async () => {
  const { page, ids, stored } = await openEditor();
  const other = await secondTab(page);
  await fillIn(other, { Due: "2099-02-01T18:00", Points: "20", Title: "Theirs" });
  await press(other, "Save");
  await sees(other, "Saved.");

  await fillIn(page, { Due: "2099-03-01T09:30", Title: "Mine", Instructions: "Read this." });
  await press(page, "Save");
  await sees(page, "someone else has changed 2 of the same fields");
  await sees(page, "1 Feb 2099, 18:00");
  await expectFields(page, { Due: "2099-03-01T09:30", Points: "20", Instructions: "Read this." });
  expect(await faultsOf(page, "edit assignment in conflict")).toEqual([]);
  expect((await stored()).fields.instructions).toBe("");

  await press(page, "Use theirs");
  await expectFields(page, { Title: "Theirs" });
  await press(page, "Save");
  await sees(page, "Saved.");
  expect((await stored()).fields).toMatchObject({
    title: "Theirs",
    dueAt: "2099-03-01T09:30",
    instructions: "Read this.",
    [`points.${ids[0]}`]: "20",
  });
});

it("refuses to remove a problem that has answers, and keeps the other changes", async () => {
  const site = await openEditor();
  const { page, ids, stored } = site;
  await answer(site, [ids[0]!]);
  await fillIn(page, { Title: "Renamed" });
  await tool(page, 1, "Remove");
  await press(page, "Save");
  await sees(page, "Students have work on this problem.");
  await press(page, "Keep it");
  await press(page, "Save");
  await sees(page, "Saved.");
  expect(await stored()).toMatchObject({ title: "Renamed", problems: { length: 3 } });
});

it("leads each new tolerance to its regrade, and saves the rest", async () => {
  const site = await openEditor();
  const { page, ids, stored } = site;
  const address = page.url();
  await answer(site, ids.slice(0, 2));
  await fillIn(page, { Title: "Renamed" });
  await box(page, 1, "Tolerance").fill("2%");
  await box(page, 2, "Tolerance").fill("3%");
  await press(page, "Save");
  await sees(page, "Each of those takes a regrade");
  expect(await faultsOf(page, "edit assignment with regrades")).toEqual([]);
  expect((await stored()).title).toBe("Renamed");

  await follow(page, `Preview the regrade of “${FLYWHEEL}”`);
  await sees(page, /tolerance from 1% to 2%/i);
  await fillIn(page, { Reason: "It was too tight." });
  await press(page, "Apply the regrade");
  const tolerance = async () => (await stored()).fields[`tolerance.${ids[0]}`];
  await expect.poll(tolerance, { timeout: 60_000 }).toBe("2%");

  await visit(page, address);
  await sees(page, "Unsaved changes.");
  await press(page, "Save");
  await page.waitForURL(new RegExp(`${ids[1]}/regrade/preview`));
  await sees(page, /tolerance from 1% to 3%/i);
});
