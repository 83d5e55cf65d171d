import { parse } from "csv-parse/sync";
import type { Page } from "playwright-core";
import { fillIn, follow, press, sees, visit } from "./steps";

/** A file's path, or text to paste. */
type Source = { file: string } | { text: string };

export async function previewRoster(page: Page, coursePath: string, source: Source) {
  await visit(page, `${coursePath}/people`);
  await follow(page, "Import a roster");
  if ("file" in source) await page.getByLabel("Roster file").setInputFiles(source.file);
  else await fillIn(page, { "Or paste it": source.text });
  await press(page, "Preview");
  await sees(page, /students? found/);
}

export async function applyRoster(page: Page) {
  await press(page, "Apply these changes");
  await sees(page, "The roster is imported");
}

/** Adds and changes students, and drops none. It ends on the People page. */
export async function importRoster(page: Page, coursePath: string, source: Source) {
  await previewRoster(page, coursePath, source);
  await applyRoster(page);
}

/** On the People page of a server without mail: links for those who have no invitation. */
export async function downloadInvitations(page: Page) {
  await press(page, "Make their links");
  const started = page.waitForEvent("download");
  await press(page, "Download as CSV");
  const file = Buffer.concat(await (await (await started).createReadStream()).toArray());
  return parse<Record<"Name" | "Email" | "Link", string>>(file, { columns: true, bom: true });
}

export async function limitToSections(
  page: Page,
  coursePath: string,
  ta: string,
  sections: string[],
) {
  await visit(page, `${coursePath}/people`);
  await follow(page, ta);
  for (const name of sections) await page.getByRole("checkbox", { name, exact: true }).check();
  await press(page, "Save sections");
  await sees(page, "Saved.");
}
