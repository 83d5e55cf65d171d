import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { openDraft, saveDraft } from "@/lib/course/authoring/drafts";
import { focusYaml, openEditor, useAuthors, type Authors } from "../../support/authors";
import { fillIn, PASSWORD, press, signedIn, signIn } from "../../support/steps";
import { walk, walksToTake, type Step } from "./walk";

// Every word that is typed is a new one, and goes at the end of the statement. The model is the
// list of the author's words that the draft should have.

const SOURCE = "format: 1\ntitle: Sample\nsteps: {}\nstatement: Start\n";
const PATIENT = { timeout: 60_000, interval: 50 };
const SAYS_SAVED = /^(Draft saved|Saved, but)/;
const NAME_FIELD = "Name of a new step";

type Trouble = "offline" | "gateway" | "deaf" | "signed out";

interface World extends Authors {
  tab: Page;
  otherTab: Page | null;
  trouble: Trouble | null;
  words: string[];
  /** Every word that was typed and not undone, whether or not the draft still has it. */
  typed: string[];
  /** The colleague's. */
  theirs: string[];
  /** The colleague has written something that this device may not have seen. */
  mayConflict: boolean;
  halfTyped: string;
}

const ownWords = (text: string): string[] => text.match(/typedbytheauthor\d+/g) ?? [];
const isReachable = ({ trouble }: World) => trouble === null || trouble === "signed out";
const inEditor = async ({ tab, path }: World) => tab.url().endsWith(path) && !!(await look(tab));
const inConflict = async ({ tab }: World) => (await look(tab))?.hasConflict === true;

/** All that the editor shows, read in one instant. Null on any other page. */
function look(tab: Page) {
  const read = tab.evaluate(() => {
    const status = document.querySelector(".editor-status")?.textContent;
    const field = document.querySelector<HTMLTextAreaElement>('[data-path="statement"] textarea');
    const text = field?.value ?? document.querySelector(".cm-content")?.textContent;
    const name = document.querySelector<HTMLInputElement>('[data-path="steps"] .editor-add input');
    const hasConflict = document.body.innerText.includes("changed by someone else");
    return status && text ? { status, text, hasConflict, name: name?.value } : null;
  });
  // A page that is being replaced cannot be read.
  return read.catch(() => null);
}

function newWord(world: World) {
  const word = `typedbytheauthor${world.typed.length}`;
  world.typed.push(word);
  world.words.push(word);
  return word;
}

async function statementField(tab: Page) {
  await press(tab, "Forms");
  return tab.getByLabel("Statement", { exact: true });
}

/** Waits until the page at the tab's address is the one shown. */
async function arrive(world: World) {
  const { tab, path, trouble } = world;
  if (trouble === "signed out") await tab.waitForURL(/\/sign-in/);
  if (!isReachable(world)) return;
  const hasArrived = async () => tab.url().endsWith(path) === !!(await look(tab));
  await expect.poll(hasArrived, PATIENT).toBe(true);
}

function travel(name: string, by: -1 | 1): Step<World> {
  return {
    name,
    weight: by < 0 ? 4 : 2,
    // Without a network, the browser can only go to an entry of the same document.
    when: (world) =>
      world.tab
        .evaluate<boolean>(
          `(({ currentEntry }) => {
            const entry = navigation.entries()[currentEntry.index + ${by}];
            return !!entry && !entry.url.includes("sign-in") && (entry.sameDocument || ${isReachable(world)});
          })(navigation)`,
        )
        .catch(() => false),
    run: async (world) => {
      await (by < 0 ? world.tab.goBack() : world.tab.goForward());
      await arrive(world);
    },
  };
}

async function recover(world: World) {
  const { trouble, tab, network, instructor } = world;
  world.trouble = null;
  network.set("up");
  await tab.context().setOffline(false);
  if (trouble === "signed out" && tab.url().includes("/sign-in")) {
    await fillIn(tab, { "Email address": instructor.email, Password: PASSWORD });
    await press(tab, "Sign in");
    await tab.waitForURL((url) => url.pathname !== "/sign-in");
    await signedIn(tab);
  } else if (trouble === "signed out") {
    const extra = await tab.context().newPage();
    await signIn(extra, instructor.email);
    await extra.close();
  }
  await tab.getByText("No connection.").waitFor({ state: "hidden" });
  await arrive(world);
}

/** With a network, the editor soon has the server's text, or says that there is a conflict. */
async function comeToRest(world: World) {
  await world.tab.evaluate(() => dispatchEvent(new Event("focus")));
  const isAtRest = async () => {
    const [seen, saved] = [await look(world.tab), await world.savedText()];
    const statement = /^statement: (.*)/m.exec(saved)![1]!;
    return seen?.hasConflict || (SAYS_SAVED.test(seen!.status) && seen!.text.endsWith(statement));
  };
  await expect.poll(isAtRest, PATIENT).toBe(true);
  if (!(await inConflict(world))) world.mayConflict = false;
}

const STEPS: Step<World>[] = [
  {
    name: "type in the forms",
    weight: 6,
    when: inEditor,
    run: async (world) => {
      await (await statementField(world.tab)).press("ControlOrMeta+End");
      await world.tab.keyboard.insertText(` ${newWord(world)}`);
    },
  },
  {
    name: "type in the YAML",
    weight: 6,
    when: inEditor,
    run: async (world) => {
      await focusYaml(world.tab);
      await world.tab.keyboard.press("ControlOrMeta+End");
      await world.tab.keyboard.press("ArrowLeft");
      await world.tab.keyboard.type(` ${newWord(world)}`);
    },
  },
  {
    name: "type over the statement",
    weight: 2,
    when: async (world) => world.words.length >= 6 && !world.mayConflict && inEditor(world),
    run: async (world, dice) => {
      await (await statementField(world.tab)).fill("Gone");
      if (dice.below(2) === 0) return void (world.words = []);
      await focusYaml(world.tab);
      await world.tab.keyboard.press("ControlOrMeta+z");
      return "and undo it in the YAML";
    },
  },
  {
    name: "half type a name",
    weight: 1,
    when: inEditor,
    run: async (world, dice) => {
      world.halfTyped = dice.pick(["", "sig", "tau_"]);
      await press(world.tab, "Forms");
      await fillIn(world.tab, { [NAME_FIELD]: world.halfTyped });
    },
  },
  {
    name: "follow a link out",
    weight: 3,
    when: inEditor,
    run: async (world) => {
      const link = world.tab.getByRole("link", { name: "Problems", exact: true });
      if (!isReachable(world)) {
        await world.tab.evaluate(() => dispatchEvent(new Event("offline")));
        await world.tab.getByText("No connection.").waitFor();
        await link.click();
        return "which is held";
      }
      await world.tab.getByText("No connection.").waitFor({ state: "hidden" });
      await link.click();
      await world.tab.waitForURL(/\/problems$|\/sign-in/);
      await arrive(world);
    },
  },
  {
    name: "open the editor",
    weight: 6,
    when: async (world) => world.trouble === null && !(await inEditor(world)),
    run: async (world) => {
      const link = world.tab.getByRole("link", { name: "Sample", exact: true });
      if (!(await link.isVisible())) return void (await openEditor(world.tab, world.path));
      await world.tab.getByText("No connection.").waitFor({ state: "hidden" });
      await link.click();
      await world.tab.locator(".editor-status").waitFor();
      return "by its link";
    },
  },
  travel("Back", -1),
  travel("Forward", 1),
  {
    name: "reload",
    weight: 2,
    when: isReachable,
    run: async (world) => {
      await world.tab.reload();
      await arrive(world);
    },
  },
  {
    name: "change tab",
    weight: 3,
    when: ({ otherTab, trouble }) => otherTab !== null || trouble === null,
    run: async (world) => {
      [world.tab, world.otherTab] = [world.otherTab ?? (await world.secondTab()), world.tab];
      await world.tab.bringToFront();
    },
  },
  {
    name: "close the tab",
    weight: 1,
    when: ({ otherTab }) => otherTab !== null,
    run: async (world) => {
      await world.tab.close();
      [world.tab, world.otherTab] = [world.otherTab!, null];
    },
  },
  {
    name: "trouble",
    weight: 4,
    when: ({ trouble }) => trouble === null,
    run: async (world, dice) => {
      // A page that is still being drawn again would meet the trouble at an unknown time.
      await world.tab.waitForTimeout(200);
      const trouble = dice.pick(["offline", "gateway", "deaf", "signed out"] as const);
      if (trouble === "offline") await world.tab.context().setOffline(true);
      else if (trouble === "signed out") await world.expireSignIn();
      else world.network.set(trouble);
      return (world.trouble = trouble);
    },
  },
  { name: "recover", weight: 4, when: ({ trouble }) => trouble !== null, run: recover },
  {
    name: "a colleague writes",
    weight: 2,
    when: ({ mayConflict }) => !mayConflict,
    run: async (world) => {
      const colleague = { ...world.colleague, now: new Date() };
      const { source, revision } = await openDraft(colleague, world.ownId);
      const word = `colleague${world.theirs.length}wrote`;
      const save = { source: `${source.trimEnd()} ${word}\n`, revision, isFirst: true };
      if (!(await saveDraft(colleague, world.ownId, save)).isSaved) return "too late";
      world.theirs.push(word);
      world.mayConflict = true;
    },
  },
  {
    name: "settle the conflict",
    weight: 5,
    when: inConflict,
    run: async (world, dice) => {
      const remedy = dice.pick(["Load theirs", "Replace theirs with mine"]);
      if (remedy === "Load theirs") world.words = ownWords(await world.savedText());
      await press(world.tab, remedy);
      return remedy;
    },
  },
  {
    name: "wait",
    weight: 4,
    when: inEditor,
    run: (world) => (world.trouble ? world.tab.waitForTimeout(900) : comeToRest(world)),
  },
];

async function check(world: World) {
  if (!(await inEditor(world))) return;
  // Another tab's typing takes a moment to arrive.
  const shown = async () => {
    const seen = await look(world.tab);
    return seen && { words: ownWords(seen.text), name: seen.name ?? world.halfTyped };
  };
  await expect.poll(shown, PATIENT).toEqual({ words: world.words, name: world.halfTyped });

  const { status, hasConflict } = (await look(world.tab))!;
  if (hasConflict) expect(world.mayConflict, "a false conflict").toBe(true);
  if (world.halfTyped) expect(status).not.toBe("Draft saved");
  const saved = await world.savedText();
  const onServer = [saved, ...(await world.earlierTexts()).map(({ source }) => source)].join(" ");
  expect(onServer.split(/\s+/)).toEqual(expect.arrayContaining(world.theirs));
  if (!SAYS_SAVED.test(status)) return;
  expect(ownWords(saved), `“${status}”`).toEqual(world.words);
  expect(ownWords(onServer)).toEqual(expect.arrayContaining(world.typed));
}

const start = useAuthors();

it.each(walksToTake({ runs: 1, steps: 50 }))(
  "loses nothing, and says only what is so, on walk $seed",
  { timeout: 30 * 60_000 },
  async (plan) => {
    const authors = await start(SOURCE);
    const world: World = {
      ...authors,
      ...{ tab: authors.page, otherTab: null, trouble: null, mayConflict: false },
      ...{ words: [], typed: [], theirs: [], halfTyped: "" },
    };
    await walk(plan, world, STEPS, check);

    await recover(world);
    await openEditor(world.tab, world.path);
    await comeToRest(world);
    if (await inConflict(world)) await press(world.tab, "Replace theirs with mine");
    await comeToRest(world);
    expect((await look(world.tab))!.status).toMatch(SAYS_SAVED);
    await check(world);
  },
);
