import type { Page } from "playwright-core";
import { describe, expect, it } from "vitest";
import { db } from "@/lib/db/client";
import { focusYaml, openEditor, useAuthors, type Authors } from "../../support/authors";
import { addNamed, entry, fillEntry } from "../../support/editor";
import { publish } from "../../support/own-problem";
import { faultsOf } from "../../support/pages";
import { SHAFT_YAML } from "../../support/shaft";
import { download, fillIn, follow, PASSWORD, press, sees, signedIn } from "../../support/steps";

const start = useAuthors();

const TITLE = "Hollow shaft in torsion";
const PATIENT = { timeout: 60_000 };

const titleOn = (page: Page) => page.getByLabel("Title", { exact: true }).inputValue();
const statusOn = (page: Page) => page.locator(".editor-status").textContent();
const saved = (page: Page) => sees(page, "Draft saved");

async function retitle(page: Page, title: string) {
  await fillIn(page, { Title: title });
  await saved(page);
}

async function titlesSetAside({ earlierTexts }: Authors, cause: string) {
  const texts = (await earlierTexts()).filter((text) => text.cause === cause);
  return texts.map(({ source }) => /^title: (.*)/m.exec(source)?.[1]);
}

describe("leaving the editor", () => {
  it("finds the text and its undo after Back, and saves on without a conflict", async () => {
    const { page, savedText } = await start();
    await addNamed(page, "step", "twist_rate");
    await saved(page);
    await follow(page, "Library");
    await page.goBack();
    await entry(page, "Step twist_rate").waitFor();
    await retitle(page, "After Back");
    expect(await savedText()).toMatch(/title: After Back[^]*twist_rate:/);
    await press(page, "Undo the last edit");
    await press(page, "Undo the last edit");
    await saved(page);
    expect(await savedText()).toBe(SHAFT_YAML);
  });

  it("keeps what is typed offline through Back and Forward", async () => {
    const { page, savedText } = await start();
    await follow(page, "Library");
    await page.goBack();
    await saved(page);
    await page.context().setOffline(true);
    await fillIn(page, { Title: "Offline" });
    await page.goForward();
    await page.goBack();
    await sees(page, "The draft is not saved.");
    expect([await titleOn(page), await statusOn(page)]).toEqual(["Offline", "Not saved"]);
    await page.context().setOffline(false);
    await saved(page);
    expect(await savedText()).toContain("title: Offline");
  });

  it("keeps the text through a link while signed out, and saves it after signing in", async () => {
    const { page, path, courseId, instructor, expireSignIn, savedText } = await start();
    await expireSignIn();
    await fillIn(page, { Title: "Signed out" });
    await sees(page, "You are signed out.");
    expect(await faultsOf(page, "editor signed out")).toEqual([]);
    await page.getByRole("link", { name: "Problems" }).click();
    await page.waitForURL(/sign-in/);
    await page.reload();
    await fillIn(page, { "Email address": instructor.email, Password: PASSWORD });
    await press(page, "Sign in");
    await signedIn(page);
    await page.goto(`/courses/${courseId}/problems`);
    await sees(page, "Unsaved changes on this device");
    expect(await faultsOf(page, "editor list unsent")).toEqual([]);
    await saved(await openEditor(page, path));
    expect(await savedText()).toContain("title: Signed out");
  });

  it("keeps a text, and what was deleted from it, through a 502 and a closed tab", async () => {
    const authors = await start();
    const { page, network } = authors;
    network.set("gateway");
    await fillIn(page, { Title: "Never sent" });
    await focusYaml(page);
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.type("x");
    await sees(page, "Not saved");
    await page.close();
    network.set("up");
    await saved(await authors.secondTab());
    expect(await authors.savedText()).toBe("x");
    expect(await titlesSetAside(authors, "deletion")).toContain("Never sent");
  });

  it("keeps half-typed names, and does not call them saved", async () => {
    const { page, savedText } = await start();
    await fillIn(page, { "Name of a new step": "twist" });
    await entry(page, "Given d").getByText("Name, symbol and sign").click();
    await fillEntry(entry(page, "Given d"), { Name: "D" });
    await press(page, "YAML");
    await page.reload();
    await sees(page, "Saved, but for the unfinished names “twist”, “D”");
    await sees(page, "D is in use already.");
    await press(page, "Add step");
    await entry(page, "Given d").getByLabel("Name", { exact: true }).press("Escape");
    await saved(page);
    expect(await savedText()).toContain("twist:");
  });

  it("offers the text as a file if the problem has been deleted", async () => {
    const { page, ownId } = await start();
    await db().courseProblem.delete({ where: { id: ownId } });
    await fillIn(page, { Title: "Orphan" });
    await sees(page, "The problem was deleted");
    const started = page.waitForEvent("download");
    await press(page, "Download this text");
    const file = Buffer.concat(await (await (await started).createReadStream()).toArray());
    expect(file.toString()).toBe(SHAFT_YAML.replace(TITLE, "Orphan"));
  });
});

describe("there is no conflict", () => {
  it("after typing on from a save whose reply was lost", async () => {
    const { page, network, savedText } = await start();
    network.set("deaf");
    await fillIn(page, { Title: "First" });
    await expect.poll(savedText, PATIENT).toContain("title: First");
    network.set("cut");
    await fillIn(page, { Title: "Second" });
    network.set("up");
    await saved(page);
    expect(await savedText()).toContain("title: Second");
  });

  it("when a colleague has gone on from a save whose reply was lost", async () => {
    const { page, network, savedText, colleagueTab } = await start();
    network.set("deaf");
    await fillIn(page, { Title: "First" });
    await expect.poll(savedText, PATIENT).toContain("title: First");
    await retitle(await colleagueTab(), "First, improved");
    network.set("up");
    await saved(page);
    expect(await titleOn(page)).toBe("First, improved");
  });

  it("between two tabs, which show the same text even offline", async () => {
    const { page, network, secondTab, savedText } = await start();
    const other = await secondTab();
    network.set("cut");
    await fillIn(page, { Title: "From one" });
    await expect.poll(() => titleOn(other), PATIENT).toBe("From one");
    await addNamed(other, "step", "from_two");
    network.set("up");
    await entry(page, "Step from_two").waitFor();
    await Promise.all([saved(page), saved(other)]);
    expect(await savedText()).toMatch(/title: From one[^]*from_two:/);
  });

  it("for an editor that stood idle while a colleague wrote", async () => {
    const { page, colleagueTab } = await start();
    await retitle(await colleagueTab(), "Theirs");
    await sees(page, "The draft was changed elsewhere.");
    expect(await titleOn(page)).toBe("Theirs");
    await retitle(page, "Theirs and mine");
  });
});

describe("a true conflict", () => {
  it.each([
    ["Load theirs", "Theirs", "Mine"],
    ["Replace theirs with mine", "Mine", "Theirs"],
  ])("outlasts a link and a reload, and “%s” loses neither text", async (remedy, kept, aside) => {
    const authors = await start();
    const { page, network } = authors;
    network.set("cut");
    await fillIn(page, { Title: "Mine" });
    await retitle(await authors.colleagueTab(), "Theirs");
    network.set("up");
    await sees(page, "changed by someone else");
    await follow(page, "Library");
    await page.goBack();
    await page.reload();
    await page.getByText("See their text").click();
    expect(await page.locator("mark").textContent()).toBe("title: Theirs\n");
    expect([await titleOn(page), await statusOn(page)]).toEqual(["Mine", "Not saved"]);
    expect(await faultsOf(page, "editor conflict")).toEqual([]);

    await press(page, remedy);
    await saved(page);
    expect(await titleOn(page)).toBe(kept);
    expect(await authors.savedText()).toContain(`title: ${kept}`);
    expect(await titlesSetAside(authors, "conflict")).toEqual([aside]);
  });
});

describe("undo", () => {
  it("takes back one keystroke over everything, after a look at the forms", async () => {
    const { page, savedText } = await start();
    await focusYaml(page);
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.type("x");
    await saved(page);
    await press(page, "Forms");
    await focusYaml(page);
    await page.keyboard.press("ControlOrMeta+z");
    await saved(page);
    expect(await savedText()).toBe(SHAFT_YAML);
  });

  it("covers edits in the forms, from either view", async () => {
    const { page } = await start();
    await fillIn(page, { Title: "Renamed" });
    await page.keyboard.press("ControlOrMeta+z");
    expect(await titleOn(page)).toBe(TITLE);
    await focusYaml(page);
    await page.keyboard.press("ControlOrMeta+Shift+z");
    await page.locator(".cm-line", { hasText: "title: Renamed" }).waitFor();
  });
});

it("restores a published version, and undoes that from the history", async () => {
  const { page, instructor, ownId } = await start();
  await publish(instructor, ownId);
  await retitle(page, "Second thoughts");
  await page.reload();
  await press(page, "Publish");
  await press(page, "Read or restore version 1");
  await sees(page, "1 marked line");
  await press(page, "Restore as the draft");
  await page.getByRole("button", { name: /Before a restore/ }).waitFor();
  await saved(page);
  expect(await faultsOf(page, "editor history")).toEqual([]);
  await press(page, "Publish");
  expect((await download(page, "Export the draft")).toString()).toBe(SHAFT_YAML);

  await page.reload();
  await press(page, "History");
  await page.getByRole("button", { name: /Before a restore/ }).click();
  await press(page, "Restore as the draft");
  await press(page, "Forms");
  expect(await titleOn(page)).toBe("Second thoughts");
});
