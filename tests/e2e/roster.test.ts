import { writeFileSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { launchBrowser } from "../support/browser";
import { temporaryFolder } from "../support/folders";
import { startMailServer } from "../support/mail";
import { faultsOf, openTab } from "../support/pages";
import {
  applyRoster,
  downloadInvitations,
  importRoster,
  limitToSections,
  previewRoster,
} from "../support/roster-steps";
import { startServer } from "../support/server";
import {
  acceptLink,
  createCourse,
  fillIn,
  follow,
  press,
  sees,
  shownLink,
  signedIn,
  visit,
} from "../support/steps";

const ADMIN = { "Full name": "Sample Instructor", "Email address": "teach@sample.example" };
const CANVAS = { file: "tests/fixtures/rosters/canvas.csv" };

let browser, server, instructor, other, coursePath;

beforeAll(async () => {
  browser = await launchBrowser();
});

afterAll(() => browser?.close());

async function startCourse(env = {}) {
  server = await startServer({ env });
  [instructor, other] = [await openTab(browser, server.url), await openTab(browser, server.url)];
  await acceptLink(instructor, server.setupLink, ADMIN);
  coursePath = await createCourse(instructor);
}

function rowsOf(page, table: string) {
  return page.getByRole("group", { name: table, exact: true }).locator("tbody th").allInnerTexts();
}

function savedAs(name: string, content: string | Buffer) {
  const file = path.join(temporaryFolder(), name);
  writeFileSync(file, content);
  return { file };
}

// Each step builds on the one before it.
describe("without mail", () => {
  beforeAll(() => startCourse());
  afterAll(() => server?.stop());

  it("a Canvas export is previewed, given a mail domain and imported", async () => {
    await previewRoster(instructor, coursePath, CANVAS);
    await fillIn(instructor, { "Mail domain": "sample.example" });
    expect(await faultsOf(instructor, "roster from Canvas")).toEqual([]);
    await press(instructor, "Read it again");
    await sees(instructor, "igoncalves@sample.example");
    await applyRoster(instructor);
    await sees(instructor, "4 added, 0 changed, 0 dropped");
    await sees(instructor, "0012045");

    await previewRoster(instructor, coursePath, CANVAS);
    await sees(instructor, "There is nothing to change.");
  });

  it("a roster saved by Excel shows each kind of row, and drops only who is ticked", async () => {
    const lines = [
      "\uFEFFName,Email,Student ID,Section",
      "Inês Gonçalves,igoncalves@sample.example,0012045,C",
      "=1+1,formula@sample.example,0077,C",
      "Sample Mistyped,mistyped at sample.example,0078,C",
    ];
    await previewRoster(instructor, coursePath, savedAs("class.csv", lines.join("\r\n")));
    expect(await rowsOf(instructor, "Students to add")).toEqual(["=1+1"]);
    expect(await rowsOf(instructor, "Students to change")).toEqual(["Inês Gonçalves"]);
    expect(await rowsOf(instructor, "Rows that can’t be read")).toEqual(["Row 4: Sample Mistyped"]);
    await instructor
      .getByRole("checkbox", { name: /^Drop (?!all)/ })
      .first()
      .check();
    expect(await faultsOf(instructor, "roster with changes")).toEqual([]);
    await applyRoster(instructor);
    await sees(instructor, "1 added, 1 changed, 1 dropped");
  });

  it("a column that is not recognised can be mapped", async () => {
    const text = "Name\tEmail\tSquad\nSample Mapped\tmapped@sample.example\tD";
    await previewRoster(instructor, coursePath, { text });
    await sees(instructor, "Columns not used: Squad.");
    await instructor.getByText("Change how it is read").click();
    await fillIn(instructor, { Squad: "section" });
    await press(instructor, "Read it again");
    await instructor.getByRole("cell", { name: "D", exact: true }).waitFor();
    await applyRoster(instructor);
  });

  it("the links are downloaded, and one lets its student in", async () => {
    const links = await downloadInvitations(instructor);
    expect(links).toHaveLength(5);
    expect(links.find(({ Email }) => Email === "formula@sample.example").Name).toBe("'=1+1");
    expect(await faultsOf(instructor, "people with links")).toEqual([]);
    await acceptLink(other, links.find(({ Name }) => Name === "Inês Gonçalves").Link);
    expect(other.url()).toContain(coursePath);
  });

  it("a TA is limited to a section", async () => {
    await visit(instructor, `${coursePath}/people`);
    await fillIn(instructor, { "Email addresses": "Sample TA <ta@sample.example>", Role: "ta" });
    await press(instructor, "Make invitation links");
    const ta = await openTab(browser, server.url);
    await acceptLink(ta, await shownLink(instructor));
    await limitToSections(instructor, coursePath, "Sample TA", ["D"]);
    await follow(ta, "People");
    expect(await rowsOf(ta, "Students")).toEqual(["Sample Mapped"]);
    expect(instructor.errors).toEqual([]);
  });

  it.each([
    ["larger than the limit of 5 MB", Buffer.alloc(5 * 1024 * 1024 + 1, "a")],
    ["limit of 20,000 rows", `Name,Email\n${"Sample,s@sample.example\n".repeat(20_001)}`],
    ["This file is a PDF", "%PDF-1.7"],
  ])("a file is refused: %s", async (reason, content) => {
    await visit(instructor, `${coursePath}/people/import`);
    await instructor.getByLabel("Roster file").setInputFiles(savedAs("class.csv", content).file);
    await press(instructor, "Preview");
    await sees(instructor, reason);
  });
});

describe("with mail", () => {
  const MEI = "mei@sample.example";
  let mail;

  beforeAll(async () => {
    mail = await startMailServer();
    await startCourse(mail.env);
  });

  afterAll(async () => {
    await server?.stop();
    await mail?.stop();
  });

  function linkMailedTo(address: string, nth = 0) {
    return vi.waitUntil(() => mail.lettersTo(address)[nth]?.link, { timeout: 60_000 });
  }

  it("an imported student is invited, joins, and later resets their password", async () => {
    mail.refusals.set("gone@sample.example", 550);
    const text = `gone@sample.example, "Chen, Mei" <${MEI}>`;
    await importRoster(instructor, coursePath, { text });
    await press(instructor, "Send invitations");
    await sees(instructor, "Mailing 2 invitations.");
    await acceptLink(other, await linkMailedTo(MEI));
    await press(other, "Sign out");

    await follow(other, "Forgot your password?");
    await fillIn(other, { "Email address": MEI });
    await press(other, "Mail me a link");
    await sees(other, "a link is on its way");
    expect(await faultsOf(other, "reset asked for")).toEqual([]);
    await visit(other, await linkMailedTo(MEI, 1));
    await fillIn(other, { "New password": "another sample password" });
    await press(other, "Save password");
    await signedIn(other);
  });

  it("the instructor sees whose mail was refused", async () => {
    await visit(instructor, `${coursePath}/people`);
    await sees(instructor, "550 Not this mailbox");
    expect(await faultsOf(instructor, "people with mail")).toEqual([]);
  });

  it("the code leads to a mailed link", async () => {
    const newcomer = await openTab(browser, server.url);
    await visit(newcomer, `/join?code=${await instructor.locator(".join-code").textContent()}`);
    await fillIn(newcomer, { "Email address": "sam@sample.example" });
    await press(newcomer, "Mail me a link");
    await sees(newcomer, "Check your mail");
    expect(await faultsOf(newcomer, "join with mail")).toEqual([]);
    await acceptLink(newcomer, await linkMailedTo("sam@sample.example"), { "Full name": "Sam Ng" });
    expect(newcomer.url()).toContain(coursePath);
  });

  it("the administrator sends a test, and no link is in the server's log", async () => {
    await follow(instructor, "Administration");
    await press(instructor, "Send me a test");
    await sees(instructor, "Sent to teach@sample.example.");
    expect(await faultsOf(instructor, "admin with mail")).toEqual([]);
    const tokens = mail.letters.map(({ token }) => token).filter(Boolean);
    expect(tokens).toHaveLength(3);
    expect(tokens.filter((token) => server.output().includes(token))).toEqual([]);
  });
});
