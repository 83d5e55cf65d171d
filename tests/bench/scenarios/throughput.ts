// Submissions a second, beside an empty route of the same server under the same load generator.
import autocannon from "autocannon";
import { openAssignment, sampleClass } from "../support/class";
import { notStored, openDesks, type Desk } from "../support/desks";
import { connectToLms } from "../support/lms";
import { faults, type Figure } from "../support/report";
import type { Settings, Site } from "../support/site";
import { costOf, cpuFigures, type Cost } from "../support/usage";

const CONNECTIONS = 32;
const TRIES = [0, 1, 2];
// Makes the two halves of a round about as long as each other.
const EMPTY_PER_SUBMISSION = 3;

export async function throughput(site: Site, settings: Settings): Promise<Figure[]> {
  const course = await sampleClass(settings.sized(2000));
  const { problemIds } = await openAssignment(course);
  const desks = await openDesks(course.students, problemIds);
  const warmUp = await openDesks(course.students, [(await openAssignment(course)).problemId]);
  const lms = settings.lms ? await connectToLms(course.courseId) : null;
  let errors = 0;

  async function fire(amount: number, next: () => autocannon.Request) {
    const requests = [{ setupRequest: (request) => ({ ...request, ...next() }) }];
    // autocannon notices that it has finished only when it takes a sample.
    const options = { url: site.url, connections: CONNECTIONS, sampleInt: 10, amount, requests };
    const result = await autocannon(options);
    errors += amount - result["2xx"];
  }
  function fireEmpty(count: number) {
    return fire(EMPTY_PER_SUBMISSION * count, () => ({ path: "/api/alive" }));
  }
  function fireSubmissions(from: Desk[], attempt: number) {
    const requests = from.map((desk) => submission(site, desk, attempt));
    return fire(requests.length, () => requests.pop()!);
  }

  await fireEmpty(warmUp.length);
  for (const attempt of TRIES) await fireSubmissions(warmUp, attempt);

  // The two take turns, so that a slow spell of the machine falls on both.
  const empty: Cost[] = [];
  const marked: Cost[] = [];
  for (const attempt of TRIES) {
    empty.push(await costOf(site, () => fireEmpty(desks.length)));
    marked.push(await costOf(site, () => fireSubmissions(desks, attempt)));
  }

  await lms?.disconnect();

  const submissions = TRIES.length * desks.length;
  const emptyRequests = EMPTY_PER_SUBMISSION * submissions;
  const emptyRate = emptyRequests / sum(empty).seconds;
  const rate = submissions / sum(marked).seconds;
  return [
    { name: "empty route", value: emptyRate, unit: "/s" },
    { name: "submissions", value: rate, unit: "/s" },
    { name: "ratio", value: rate / emptyRate, atLeast: 0.3 },
    ...cpuFigures("an empty request", sum(empty), emptyRequests),
    ...cpuFigures("a submission", sum(marked), submissions),
    { name: "submissions sent", value: submissions },
    faults("errors", errors),
    await notStored(problemIds, submissions),
  ];
}

function submission({ url }: Site, desk: Desk, attempt: number): autocannon.Request {
  return {
    method: "POST",
    path: `/api/problems/${desk.problemId}/submissions`,
    headers: { cookie: desk.student.cookie, origin: url, "content-type": "application/json" },
    body: JSON.stringify(desk.tries[attempt]),
  };
}

function sum(costs: Cost[]): Cost {
  return costs.reduce((a, b) => ({
    seconds: a.seconds + b.seconds,
    appMs: a.appMs + b.appMs,
    databaseMs: a.databaseMs + b.databaseMs,
  }));
}
