import type { Page } from "playwright-core";
import { expect } from "vitest";
import { db } from "@/lib/db/client";
import { BoxModel, LONGEST } from "./model";
import type { Student } from "./student";

const PATIENCE = { timeout: 45_000, interval: 100 };

export function isConnected({ network, isSignedIn }: Student) {
  return network === "up" && isSignedIn;
}

export function reachesServer({ network, isSignedIn }: Student) {
  return (network === "up" || network === "deaf") && isSignedIn;
}

/** All that the checks read of a page, taken in one instant. */
export function lookAt(page: Page) {
  return page.evaluate(() => {
    const textOf = (within: ParentNode, selector: string) =>
      within.querySelector(selector)?.textContent ?? null;
    const current = document.querySelector(".switcher [aria-current]");
    const boxes = [...document.querySelectorAll<HTMLElement>("[data-part]")].map((box) => ({
      part: box.dataset.part!,
      text: box.querySelector("input")!.value,
      isLocked: box.querySelector("input")!.readOnly,
      notes: textOf(box, ".answer-notes")!,
      aside: textOf(box, "[data-aside] q"),
      counts: textOf(box, "[data-counts] q"),
    }));
    return {
      now: Date.now(),
      problemId: current?.getAttribute("href")?.split("/").at(-1) ?? null,
      isHookwork: document.querySelector("main") !== null,
      isSignIn: document.querySelector("input[type=password]") !== null,
      clock: textOf(document, "[role=timer]"),
      bar: textOf(document, ".exam-promise"),
      score: textOf(document, ".answer-card .score-bar strong"),
      boxes,
    };
  });
}

type Look = Awaited<ReturnType<typeof lookAt>>;

/** Waits until the server and every tab agree with the model. */
export async function checkStudent(student: Student) {
  const boxes = student.problems.flatMap((problem) => problem.boxes);
  if (reachesServer(student) && !student.isOver) boxes.forEach((box) => box.reachServer());
  await eventually(() => checkServer(student));
  for (const tab of student.context.pages()) {
    await eventually(async () => checkPage(student, await lookAt(tab)));
  }
  expect(student.errors).toEqual([]);
}

export function eventually(check: () => Promise<unknown>) {
  const outcome = () =>
    check().then(
      () => null,
      (error) => `${error.message}`,
    );
  return expect.poll(outcome, PATIENCE).toBeNull();
}

async function checkServer({ problems, isExam, isOver }: Student) {
  for (const { variantId, boxes } of problems) {
    const draft = await db().draft.findUnique({ where: { variantId } });
    const answers = await db().answer.findMany({
      where: { submission: { variantId } },
      orderBy: { submission: { number: "asc" } },
    });
    for (const box of boxes) {
      const own = answers.filter(({ part }) => part === box.part);
      const marked = own.findLast(({ verdict }) => verdict !== "invalid")?.text ?? null;
      expect(marked, `${box.part} as marked`).toBe(isOver ? box.counts : box.lastRead);
      if (isOver && isExam) continue;
      const stored = draft?.answers?.[box.part] ?? own.at(-1)?.text ?? "";
      expect(stored, `${box.part} on the server`).toBe(box.onServer);
    }
  }
}

async function checkPage(student: Student, look: Look) {
  expect(look.isHookwork, "the page is still there").toBe(true);
  await checkClock(student, look);
  const problem = student.problems.find(({ id }) => id === look.problemId);
  if (!problem) return;
  for (const shown of look.boxes) {
    const box = problem.boxes.find(({ part }) => part === shown.part)!;
    checkNothingIsGone(box, shown);
    if (student.isOver) expect(shown.isLocked, `${box.part} is locked`).toBe(true);
    else checkWarning(student, box, shown, look);
    // Once time is up, an exam's page knows what counts even if it cannot ask.
    if (isConnected(student) || (student.isOver && student.isExam))
      checkWhatCounts(student, box, shown);
  }
  if (isConnected(student) && !student.isExam) {
    const right = problem.boxes.filter((box) => box.counts === box.right).length;
    expect(parseFloat(look.score!)).toBeCloseTo((10 * right) / problem.boxes.length, 1);
  }
}

async function checkClock(student: Student, { clock, now, problemId }: Look) {
  if (student.isExam && problemId && !student.isOver) expect(clock).not.toBeNull();
  if (clock === null) return;
  const { assignmentId } = student;
  const { startedAt } = await db().sitting.findFirstOrThrow({ where: { assignmentId } });
  const left = Math.max(0, (startedAt.getTime() + 60 * 60_000 - now) / 1000);
  const [minutes, seconds] = clock.split(":").map(Number);
  expect(Math.abs(minutes! * 60 + seconds! - left), `the clock at ${clock}`).toBeLessThanOrEqual(2);
}

function checkNothingIsGone(box: BoxModel, shown: Look["boxes"][number]) {
  // A submitted text is in the history, also where a lost reply has kept that from the page.
  if (box.text === "" || box.sent.includes(box.text)) return;
  const lastSent = shown.notes.match(/You last sent “(.*?)”/)?.[1];
  expect([shown.text, shown.aside, lastSent], `${box.part} as typed`).toContain(box.text);
}

function checkWarning(student: Student, box: BoxModel, shown: Look["boxes"][number], look: Look) {
  if (shown.isLocked) return;
  if (box.text === box.onServer) {
    if (isConnected(student)) expect(shown.notes).not.toContain("Not saved");
    return;
  }
  expect(shown.notes, `${box.part} is not on the server`).toContain("Not saved");
  if (student.isExam) expect(look.bar).toContain("Not saved");
}

function checkWhatCounts(student: Student, box: BoxModel, shown: Look["boxes"][number]) {
  const { part } = box;
  expect(shown.isLocked, `${part} is locked`).toBe(student.isOver || box.isClosed);
  if (!shown.isLocked) expect(shown.text, `${part} in its box`).toBe(box.text);
  if (student.isExam) {
    if (shown.text.length > LONGEST) return;
    const said = shown.counts ?? (BoxModel.canBeRead(shown.text) ? shown.text : null);
    expect(said, `what is said to count for ${part}`).toBe(box.counts);
  } else if (shown.isLocked) {
    expect(shown.text, `${part} as submitted`).toBe(box.lastRead ?? box.sent.at(-1) ?? "");
  } else {
    expect(shown.notes).toMatch(new RegExp(`${box.attemptsLeft} attempts? left`));
    const isDraft = box.text !== "" && box.text !== box.sent.at(-1);
    expect(/Not submitted|Not saved/.test(shown.notes), `${part} is a draft`).toBe(
      isDraft || box.text !== box.onServer,
    );
  }
}
