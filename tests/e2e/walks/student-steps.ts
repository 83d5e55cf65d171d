import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "playwright-core";
import { hydrated } from "../../support/pages";
import { sees, visit } from "../../support/steps";
import { LONGEST, type BoxModel } from "./model";
import type { Student } from "./student";
import { eventually, isConnected, lookAt, reachesServer } from "./student-checks";
import type { Dice, Step } from "./walk";

const FAULTS = ["offline", "offline", "cut", "gateway", "deaf"] as const;
const LINKS = ".switcher a, a.back, .row-title a[href^='/problems'], .worksheet .page-facts a";
const LAST_MS = 12_000;

async function openBoxes(student: Student) {
  const { problemId, boxes } = await lookAt(student.page);
  const problem = student.problems.find(({ id }) => id === problemId);
  const open = boxes.filter(({ isLocked }) => !isLocked).map(({ part }) => part);
  return problem?.boxes.filter(({ part }) => open.includes(part)) ?? [];
}

async function canType(student: Student) {
  return !student.isOver && (await openBoxes(student)).length > 0;
}

/** No wrong value is typed twice. */
function textFor(student: Student, box: BoxModel, dice: Dice) {
  const [number, unit] = box.right.split(" ");
  const factor = 1.5 * 1.07 ** (++student.typings % 97);
  const wrong = `${(Number(number) * factor).toExponential(4)} ${unit}`;
  const bare = String(student.typings);
  const tooLong = bare.padEnd(LONGEST + 1, "0");
  return dice.pick([box.right, box.right, wrong, wrong, wrong, wrong, bare, bare, "", "", tooLong]);
}

async function type(student: Student, dice: Dice) {
  const box = dice.pick(await openBoxes(student));
  const text = textFor(student, box, dice);
  const input = student.page.locator(`[data-part="${box.part}"] input`);
  if ((await input.inputValue()) === text) return "nothing new";
  await input.fill(text);
  box.text = text;
  return `${box.part} = "${text.slice(0, 20)}"`;
}

async function submit(student: Student) {
  const { page } = student;
  const boxes = await openBoxes(student);
  await page.getByRole("button", { name: "Submit answers" }).click();
  await page.locator(".answers-end :is([role=status] p, [role=alert])").waitFor();
  const isSound = boxes.every(({ text }) => text.length <= LONGEST);
  if (reachesServer(student) && isSound) boxes.forEach((box) => box.submit());
}

async function followLink(student: Student, dice: Dice) {
  const { page } = student;
  const link = dice.pick(await page.locator(LINKS).all());
  const path = (await link.getAttribute("href"))!;
  await link.click();
  if (student.network !== "up") await sees(page, "No connection.");
  else await page.waitForURL((url) => [path, "/sign-in"].includes(url.pathname));
  await settle(page);
  return path.slice(0, 20);
}

/** Until the page has been drawn again, if it is going to be. */
async function settle(page: Page) {
  await sleep(400);
  await hydrated(page).catch(() => hydrated(page));
}

/** A load with no network is the browser's to refuse. The student tries again once it is back. */
async function afterLoading(student: Student, load: Promise<unknown>) {
  const { page } = student;
  await load.catch((error) => {
    if (student.network === "up" && !/aborted|interrupted/i.test(error.message)) throw error;
  });
  await sleep(400);
  const look = await lookAt(page).catch(() => null);
  if (look?.isHookwork) return settle(page);
  await student.setNetwork("up");
  await reconnected(student);
  // The browser may be trying again by itself, which interrupts this.
  await eventually(() => visit(page, `/assignments/${student.assignmentId}`));
  return "not loaded, so from the list again";
}

async function reconnected(student: Student) {
  for (const tab of student.context.pages()) {
    await tab.getByText("No connection.").waitFor({ state: "hidden" });
    await sleep(400);
  }
}

async function runOutOfTime(student: Student, dice: Dice) {
  const end = await student.endIn(LAST_MS);
  for (const tab of student.context.pages()) await tab.reload().then(() => hydrated(tab));
  let detail = "online";
  if (dice.below(3) > 0) {
    await student.setNetwork(dice.pick(["offline", "cut", "gateway"] as const));
    const hasTime = end - Date.now() > LAST_MS / 2 && (await canType(student));
    detail = `${student.network}, ${hasTime ? await type(student, dice) : "with nothing typed"}`;
  }
  await sleep(end - Date.now() + 100);
  student.isOver = true;
  return detail;
}

function hasLinks({ page }: Student) {
  return page.locator(LINKS).first().isVisible();
}

export const STUDENT_STEPS: Step<Student>[] = [
  { name: "type", weight: 14, when: canType, run: type },
  { name: "submit", weight: 4, when: canType, run: submit },
  { name: "follow a link", weight: 6, when: hasLinks, run: followLink },
  {
    name: "type and leave at once",
    weight: 3,
    when: canType,
    run: async (student, dice) =>
      `${await type(student, dice)}, ${await followLink(student, dice)}`,
  },
  {
    name: "Back",
    weight: 5,
    run: (student) => afterLoading(student, student.page.goBack({ waitUntil: "commit" })),
  },
  {
    name: "Forward",
    weight: 2,
    run: (student) => afterLoading(student, student.page.goForward({ waitUntil: "commit" })),
  },
  { name: "reload", weight: 2, run: (student) => afterLoading(student, student.page.reload()) },
  {
    name: "open a problem by its address",
    weight: 3,
    when: async (student) => isConnected(student) && !(await lookAt(student.page)).problemId,
    run: ({ page, problems }, dice) => visit(page, `/problems/${dice.pick(problems).id}`),
  },
  {
    name: "open a second tab",
    weight: 3,
    when: (student) => student.network === "up" && student.context.pages().length < 2,
    async run(student, dice) {
      student.page = await student.context.newPage();
      await visit(student.page, `/problems/${dice.pick(student.problems).id}`);
    },
  },
  {
    name: "switch tabs",
    weight: 3,
    when: ({ context }) => context.pages().length > 1,
    async run(student) {
      student.page = student.context.pages().find((tab) => tab !== student.page)!;
      await student.page.bringToFront();
    },
  },
  {
    name: "type and close the tab",
    weight: 1,
    when: async (student) => student.context.pages().length > 1 && (await canType(student)),
    async run(student, dice) {
      const typed = await type(student, dice);
      await student.page.close();
      student.page = student.context.pages()[0]!;
      return typed;
    },
  },
  {
    name: "lose the network",
    weight: 3,
    when: ({ network }) => network === "up",
    async run(student, dice) {
      await student.setNetwork(dice.pick(FAULTS));
      return student.network;
    },
  },
  {
    name: "regain the network",
    weight: 6,
    when: ({ network }) => network !== "up",
    async run(student) {
      await student.setNetwork("up");
      await reconnected(student);
    },
  },
  {
    name: "the sign-in expires",
    weight: 1,
    when: ({ isSignedIn }) => isSignedIn,
    run: (student) => student.expireSignIn(),
  },
  {
    name: "sign in again",
    weight: 10,
    when: ({ network, isSignedIn }) => network === "up" && !isSignedIn,
    async run(student) {
      const next = new URL(student.page.url()).pathname;
      if (!(await lookAt(student.page)).isSignIn)
        await visit(student.page, `/sign-in?next=${next}`);
      await student.signIn();
    },
  },
];

/** Drawn once the walk has gone most of its way, so that it goes on for a while after the end. */
export function timeRunsOut(isDue: () => boolean): Step<Student> {
  const when = (student: Student) => isDue() && !student.isOver && isConnected(student);
  return { name: "time runs out", weight: 30, when, run: runOutOfTime };
}
