// Heavy files of every kind that can be uploaded, and what a student who is typing feels of them.
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { importProblem } from "@/lib/course/authoring/problems";
import { SHAFT_YAML } from "../../support/shaft";
import { Browser } from "../support/browser";
import { openAssignment, sampleClass } from "../support/class";
import { openDesks, type Desk } from "../support/desks";
import { heavyUploads } from "../support/heavy-uploads";
import { faults, type Figure } from "../support/report";
import { startSite, type Settings, type Site } from "../support/site";
import { workersOf } from "../support/usage";

const DRAFT_EVERY_MS = 50;
const LOOK_EVERY_MS = 10;
const MOST_MB = 300;

/** On a server of its own with one worker, so that every draft meets the upload. */
export async function uploads(settings: Settings): Promise<Figure[]> {
  const site = await startSite({ ...settings, workers: 1 });
  try {
    const typists = await sampleClass(200);
    const { problemId } = await openAssignment(typists, { templates: ["flywheel"] });
    const desks = await openDesks(typists.students, [problemId]);
    await whileTyping(site, desks, () => sleep(2000));
    const idle = await whileTyping(site, desks, () => sleep(4000));
    const figures: Figure[] = [
      { name: "nothing: worker", value: idle.workerMb, unit: "MB" },
      { name: "nothing: slowest draft", value: idle.slowestMs, unit: "ms" },
    ];

    let wrong = 0;
    for (const [name, prepare] of Object.entries(heavyUploads)) {
      const course = await sampleClass(0);
      const browser = new Browser(site.url, course.instructor.cookie);
      const ownId = await importProblem(
        course.instructor,
        course.courseId,
        Buffer.from(SHAFT_YAML),
      );
      const { send, expected } = await prepare({ browser, courseId: course.courseId, ownId });
      let outcome = "";
      const cost = await whileTyping(site, desks, async () => {
        outcome = await send().catch(String);
      });
      browser.close();
      if (!outcome.includes(expected)) {
        wrong++;
        console.error(`${name}: expected ${expected}, and got ${outcome.slice(0, 300)}`);
      }
      figures.push(
        { name: `${name}: time`, value: cost.seconds, unit: "s" },
        { name: `${name}: reader`, value: cost.readerMb, unit: "MB", atMost: MOST_MB },
        { name: `${name}: worker`, value: cost.workerMb, unit: "MB", atMost: 512 },
        { name: `${name}: slowest draft`, value: cost.slowestMs, unit: "ms", atMost: 1000 },
      );
    }
    return [...figures, faults("uploads with another outcome than expected", wrong)];
  } finally {
    await site.stop();
  }
}

async function whileTyping(site: Site, desks: Desk[], work: () => Promise<unknown>) {
  const [worker] = workersOf(site) as [number];
  const peak = { workerMb: 0, readerMb: 0 };
  const looking = setInterval(() => {
    const readers = procFile(worker, `task/${worker}/children`).match(/\d+/g) ?? [];
    peak.workerMb = Math.max(peak.workerMb, megabytes(worker, "VmRSS"));
    // Between its fork and its start, a child shows its parent's memory.
    const started = readers.filter((pid) => procFile(pid, "cmdline").includes("upload-watchdog"));
    peak.readerMb = Math.max(peak.readerMb, ...started.map((pid) => megabytes(pid, "VmHWM")));
  }, LOOK_EVERY_MS);
  const drafts: Promise<number>[] = [];
  const type = () => drafts.push(timeDraft(site, desks[drafts.length % desks.length]!));
  const typing = setInterval(type, DRAFT_EVERY_MS);

  const start = performance.now();
  type();
  await work().finally(() => [looking, typing].forEach(clearInterval));
  const seconds = (performance.now() - start) / 1000;
  return { ...peak, seconds, slowestMs: Math.max(...(await Promise.all(drafts))) };
}

async function timeDraft(site: Site, { student, problemId, variantId }: Desk) {
  const browser = new Browser(site.url, student.cookie);
  const start = performance.now();
  const draft = { variantId, answers: { p0: `${Date.now()} Pa` } };
  await browser.post(`/api/problems/${problemId}/draft`, draft).finally(() => browser.close());
  return performance.now() - start;
}

/** Empty once the process has ended. */
function procFile(pid: number | string, name: string) {
  try {
    return readFileSync(`/proc/${pid}/${name}`, "utf8");
  } catch {
    return "";
  }
}

function megabytes(pid: number | string, field: string) {
  return Number(procFile(pid, "status").match(`${field}:\\s+(\\d+) kB`)?.[1] ?? 0) / 1024;
}
