// A class opens new problems in one minute: first by their address, then by way of an exam's clock.
// Each student's numbers are drawn as their page opens.
import { db } from "@/lib/db/client";
import { Browser } from "../support/browser";
import { openAssignment, sampleClass, type SampleClass } from "../support/class";
import { faults, type Figure } from "../support/report";
import type { Settings, Site } from "../support/site";
import { arrive, Timings } from "../support/timings";
import { costOf, cpuFigures } from "../support/usage";

export async function examStart(site: Site, { sized }: Settings): Promise<Figure[]> {
  const course = await sampleClass(sized(2000));
  return [
    ...(await byAddress(site, course, sized(60))),
    ...(await byClock(site, course, sized(60))),
  ];
}

async function byAddress(site: Site, course: SampleClass, seconds: number): Promise<Figure[]> {
  const { problemIds } = await openAssignment(course);
  const opening = new Timings("load a new problem's page");
  const outcome = await everyone(site, course, problemIds, seconds, (browser, path) =>
    opening.time(() => browser.open(path, "Submit answers")),
  );
  return [...opening.figures(300), ...outcome("the page")];
}

/** The requests that the button and then a link make, with no pause between them. */
async function byClock(site: Site, course: SampleClass, seconds: number): Promise<Figure[]> {
  const settings = { kind: "exam", minutes: "60" };
  const { assignmentId, problemIds } = await openAssignment(course, { settings });
  const examPath = `/assignments/${assignmentId}`;
  const starting = new Timings("start the clock");
  const listing = new Timings("then list the problems");
  const opening = new Timings("then open one");
  const outcome = await everyone(site, course, problemIds, seconds, async (browser, path) => {
    await starting.time(() =>
      browser.act(examPath, "assignments/actions#startExam", { assignmentId }),
    );
    await listing.time(() => browser.refresh(examPath, path));
    await opening.time(() => browser.refresh(path, "How to type answers"));
  });
  const timings = [starting, listing, opening].flatMap((step) => step.figures(300));
  return [...timings, ...outcome("all three")];
}

async function everyone(
  site: Site,
  { students }: SampleClass,
  problemIds: string[],
  seconds: number,
  visit: (browser: Browser, problemPath: string) => Promise<void>,
) {
  const cost = await costOf(site, () =>
    arrive([...students.entries()], seconds, async ([index, student]) => {
      const browser = new Browser(site.url, student.cookie);
      await visit(browser, `/problems/${problemIds[index % problemIds.length]}`);
      browser.close();
    }),
  );
  const drawn = await db().variant.count({ where: { problemId: { in: problemIds } } });
  return (name: string) => [
    ...cpuFigures(name, cost, students.length),
    faults(`students without numbers after ${name}`, students.length - drawn),
  ];
}
