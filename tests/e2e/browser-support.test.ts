import { expect, onTestFinished, test } from "vitest";
import { axeViolations, launchBrowser } from "../support/browser";

// Every page's accessibility test passes on an empty list, so the check must be shown to find faults.
test("the accessibility check finds a field with no label", async () => {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const form = (field: string) =>
    `<!doctype html><html lang="en"><title>Form</title><main><h1>Form</h1>${field}</main></html>`;

  await page.setContent(form("<input>"));
  expect(await axeViolations(page)).toEqual([expect.stringMatching(/^label: /)]);
  await page.setContent(form("<label>Stress <input></label>"));
  expect(await axeViolations(page)).toEqual([]);
});
