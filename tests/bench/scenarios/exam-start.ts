// A class starts an exam in one minute. Each student's numbers are drawn as their page opens.
import { db } from "@/lib/db/client";
import { Browser } from "../support/browser";
import { openAssignment, sampleClass } from "../support/class";
import { faults, type Figure } from "../support/report";
import type { Settings, Site } from "../support/site";
import { arrive, Timings } from "../support/timings";
import { costOf, cpuFigures } from "../support/usage";

export async function examStart(site: Site, { sized }: Settings): Promise<Figure[]> {
  const course = await sampleClass(sized(2000));
  const { assignmentId, problemIds } = await openAssignment(course, {
    settings: { kind: "exam", minutes: "60" },
  });
  const examPath = `/assignments/${assignmentId}`;
  const starting = new Timings("start the clock");
  const listing = new Timings("list the problems");
  const opening = new Timings("open a problem");

  const cost = await costOf(site, () =>
    arrive([...course.students.entries()], sized(60), async ([index, student]) => {
      const browser = new Browser(site.url, student.cookie);
      const problemPath = `/problems/${problemIds[index % problemIds.length]}`;
      await starting.time(() =>
        browser.act(examPath, "assignments/actions#startExam", { assignmentId }),
      );
      await listing.time(() => browser.refresh(examPath, problemPath));
      await opening.time(() => browser.open(problemPath, "Submit answers"));
      browser.close();
    }),
  );

  const drawn = await db().variant.count({ where: { problem: { assignmentId } } });
  return [
    ...[starting, listing, opening].flatMap((timings) => timings.figures(300)),
    ...cpuFigures("a student", cost, course.students.length),
    faults("students without numbers", course.students.length - drawn),
  ];
}
