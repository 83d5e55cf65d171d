// What staff do to a whole class, at 300 students and at 3,000, and what submitters feel of it.
import { setTimeout as sleep } from "node:timers/promises";
import { db } from "@/lib/db/client";
import { Browser } from "../support/browser";
import { openAssignment, sampleClass } from "../support/class";
import { openDesks, type Desk } from "../support/desks";
import type { Figure } from "../support/report";
import type { Settings, Site } from "../support/site";
import { sampleTerm, type Term } from "../support/term";
import { percentile, Timings } from "../support/timings";
import { costOf, type Cost } from "../support/usage";

const ROUNDS = 3;
const SUBMIT_EVERY_MS = 50;
const SUBMIT_FOR_MS = 8000;

type Task = (browser: Browser, term: Term) => Promise<unknown>;

const TASKS: Record<string, Task> = {
  gradebook: (browser, { courseId }) =>
    browser.open(`/courses/${courseId}/gradebook`, "Sample Student"),
  "export as CSV": (browser, { courseId }) =>
    browser.open(`/courses/${courseId}/gradebook/export`, "Sample Student"),
  "export as xlsx": (browser, { courseId }) =>
    browser.open(`/courses/${courseId}/gradebook/export?format=xlsx`, "xl/workbook.xml"),
  "copied-answer search": (browser, { assignmentId }) =>
    browser.open(`/assignments/${assignmentId}/insight/matches`, "Sample Student"),
  regrade,
};

export async function classSize(site: Site, { sized }: Settings): Promise<Figure[]> {
  const [small, large] = [await sampleTerm(sized(300)), await sampleTerm(10 * sized(300))];
  const others = await sampleClass(sized(2000));
  const { problemId } = await openAssignment(others, {
    templates: ["flywheel"],
    problem: { attempts: "" },
  });
  const desks = await openDesks(others.students, [problemId]);

  const idle = new Timings("submissions with nothing else running");
  await whileSubmitting(site, desks, new Timings("warm-up"), () => sleep(SUBMIT_FOR_MS));
  await whileSubmitting(site, desks, idle, () => sleep(SUBMIT_FOR_MS));

  const figures = idle.figures();
  for (const [name, task] of Object.entries(TASKS)) {
    async function run(term: Term) {
      const browser = new Browser(site.url, term.instructor.cookie);
      return costOf(site, () => task(browser, term)).finally(() => browser.close());
    }
    await run(small);
    const costs: [Cost[], Cost[]] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      costs[0].push(await run(small));
      costs[1].push(await run(large));
    }
    const [few, many] = costs.map((runs) => percentile(runs.map(millisecondsOf), 0.5));
    const meanwhile = new Timings(`${name}, submissions meanwhile`);
    await whileSubmitting(site, desks, meanwhile, async () => {
      for (const end = Date.now() + SUBMIT_FOR_MS; Date.now() < end;) await run(large);
    });
    figures.push(
      { name: `${name}: ${small.students.length} students`, value: few!, unit: "ms" },
      { name: `${name}: ${large.students.length} students`, value: many!, unit: "ms" },
      { name: `${name}: ratio`, value: many! / few!, atMost: 12 },
      ...meanwhile.figures(300),
    );
  }
  return figures;
}

function millisecondsOf({ seconds }: Cost) {
  return 1000 * seconds;
}

/** The preview and the job, for a change of tolerance that moves the scores of a quarter or more. */
async function regrade(browser: Browser, { problemId }: Term) {
  const { revision } = await db().assignedProblem.findUniqueOrThrow({ where: { id: problemId } });
  const tolerance = revision % 2 === 0 ? "40%" : "1%";
  const preview = `/problems/${problemId}/regrade/preview?${new URLSearchParams({ tolerance })}`;
  await browser.open(preview, "Sample Student");
  const fields = { problemId, tolerance, seen: String(revision), reason: "A sample reason." };
  await browser.act(preview, "problems/[problemId]/regrade/actions#applyRegrade", fields);
  for (const giveUpAt = Date.now() + 120_000; Date.now() < giveUpAt; await sleep(50)) {
    if ((await db().regrade.count({ where: { problemId, finishedAt: null } })) === 0) return;
  }
  throw new Error("The regrade did not finish.");
}

async function whileSubmitting(site: Site, desks: Desk[], timings: Timings, work: () => unknown) {
  const sent: Promise<void>[] = [];
  const timer = setInterval(() => {
    const { student, problemId, variantId } = desks[sent.length % desks.length]!;
    const browser = new Browser(site.url, student.cookie);
    const sheet = { variantId, answers: { p0: `${Date.now()} Pa` } };
    const submit = () => browser.post(`/api/problems/${problemId}/submissions`, sheet);
    sent.push(timings.time(submit).finally(() => browser.close()));
  }, SUBMIT_EVERY_MS);
  try {
    await work();
  } finally {
    clearInterval(timer);
    await Promise.all(sent);
  }
}
