// The last minute: each student sends three problems. Then again, with all that a browser adds.
import { Browser } from "../support/browser";
import { openAssignment, sampleClass } from "../support/class";
import { notStored, openDesks, type Desk } from "../support/desks";
import { connectToLms } from "../support/lms";
import type { Figure } from "../support/report";
import type { Settings, Site } from "../support/site";
import { arrive, Timings } from "../support/timings";
import { costOf, cpuFigures } from "../support/usage";

export async function deadline(site: Site, settings: Settings): Promise<Figure[]> {
  const course = await sampleClass(settings.sized(2000));
  const { problemIds } = await openAssignment(course);
  const desks = await openDesks(course.students, problemIds);
  const lms = settings.lms ? await connectToLms(course.courseId) : null;

  async function lastMinute(visit: (browser: Browser, path: string, desk: Desk) => unknown) {
    const browsers = new Map(
      course.students.map((one) => [one, new Browser(site.url, one.cookie)]),
    );
    const cost = await costOf(site, () =>
      arrive(desks, settings.sized(60), (desk) =>
        visit(browsers.get(desk.student)!, `/api/problems/${desk.problemId}`, desk),
      ),
    );
    browsers.forEach((browser) => browser.close());
    return cost;
  }

  const alone = new Timings("submissions alone");
  const aloneCost = await lastMinute((browser, path, { tries }) =>
    alone.time(() => browser.post(`${path}/submissions`, tries[0])),
  );

  const saving = new Timings("save a draft");
  const submitting = new Timings("then submit");
  const reading = new Timings("then read the marks");
  const wholeCost = await lastMinute(async (browser, path, { tries }) => {
    const sheet = tries[Math.random() < 0.5 ? 1 : 2];
    await saving.time(() => browser.post(`${path}/draft`, sheet));
    await submitting.time(() => browser.post(`${path}/submissions`, sheet));
    await reading.time(() => browser.open(`${path}/progress`, "usedAttempt"));
  });

  await lms?.disconnect();
  return [
    ...alone.figures(300),
    ...cpuFigures("a submission", aloneCost, desks.length),
    ...[saving, submitting, reading].flatMap((timings) => timings.figures(300)),
    ...cpuFigures("all three", wholeCost, desks.length),
    await notStored(problemIds, 2 * desks.length),
  ];
}
