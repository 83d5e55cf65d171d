// The last minute: each student sends three problems, with all that their browser does meanwhile.
import { Browser } from "../support/browser";
import { connectToLms, openAssignment, sampleClass } from "../support/class";
import { notStored, openDesks } from "../support/desks";
import type { Figure } from "../support/report";
import type { Settings, Site } from "../support/site";
import { arrive, Timings } from "../support/timings";
import { costOf, cpuFigures } from "../support/usage";

export async function deadline(site: Site, { sized, lms }: Settings): Promise<Figure[]> {
  const course = await sampleClass(sized(2000));
  if (lms) await connectToLms(course);
  const { problemIds } = await openAssignment(course);
  const desks = await openDesks(course.students, problemIds);
  const browsers = new Map(course.students.map((one) => [one, new Browser(site.url, one.cookie)]));
  const saving = new Timings("save a draft");
  const submitting = new Timings("submit");
  const reading = new Timings("read the verdicts");

  const cost = await costOf(site, () =>
    arrive([...desks.entries()], sized(60), async ([index, { student, problemId, tries }]) => {
      const browser = browsers.get(student)!;
      const sheet = tries[index % tries.length];
      await saving.time(() => browser.post(`/api/problems/${problemId}/draft`, sheet));
      await submitting.time(() => browser.post(`/api/problems/${problemId}/submissions`, sheet));
      await reading.time(() => browser.open(`/api/problems/${problemId}/progress`, "usedAttempt"));
    }),
  );
  browsers.forEach((browser) => browser.close());

  return [
    ...[saving, submitting, reading].flatMap((timings) => timings.figures(300)),
    ...cpuFigures("all three", cost, desks.length),
    await notStored(problemIds, desks.length),
  ];
}
