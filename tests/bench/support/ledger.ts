import { setTimeout as sleep } from "node:timers/promises";
import { db } from "@/lib/db/client";
import { Browser } from "./browser";
import { openAssignment, sampleClass } from "./class";
import { openDesks, type Desk } from "./desks";
import { faults, type Figure } from "./report";

const IN_FLIGHT = 32;
const RETRY_MS = 200;
const GIVE_UP_MS = 90_000;

export type Ledger = Awaited<ReturnType<typeof startLedger>>;

/**
 * Students who submit without pause, each time a new answer. They note what was acknowledged, and
 * send again what was not.
 */
export async function startLedger(url: string, size: number) {
  const course = await sampleClass(size);
  const { problemId } = await openAssignment(course, {
    templates: ["flywheel"],
    problem: { attempts: "" },
  });
  const waiting = await openDesks(course.students, [problemId]);
  const browsers = new Map(waiting.map((desk) => [desk, new Browser(url, desk.student.cookie)]));
  const acknowledged: string[] = [];
  const counts = { sent: 0, retried: 0, storedUnheard: 0, abandoned: 0 };
  let isStopping = false;

  async function submitUntilHeard(desk: Desk) {
    const text = `${++counts.sent} Pa`;
    const sheet = { variantId: desk.variantId, answers: { p0: text } };
    const path = `/api/problems/${problemId}/submissions`;
    for (const start = Date.now(); Date.now() < start + GIVE_UP_MS; await sleep(RETRY_MS)) {
      try {
        const receipt = await browsers.get(desk)!.post(path, sheet);
        if (receipt.length === 0) counts.storedUnheard++;
        return acknowledged.push(`${desk.variantId} ${text}`);
      } catch {
        counts.retried++;
      }
    }
    counts.abandoned++;
  }

  const lanes = Array.from({ length: Math.min(IN_FLIGHT, size) }, async () => {
    while (!isStopping) {
      const desk = waiting.shift()!;
      await submitUntilHeard(desk);
      waiting.push(desk);
    }
  });

  return {
    /** Waits for more submissions to be acknowledged. */
    async hear(count: number) {
      const goal = acknowledged.length + count;
      while (acknowledged.length < goal) {
        if (counts.abandoned > 0) throw new Error("The service did not come back.");
        await sleep(10);
      }
    },
    async stop() {
      isStopping = true;
      await Promise.all(lanes);
      browsers.forEach((browser) => browser.close());
    },
    async audit(): Promise<Figure[]> {
      return [
        { name: "submissions acknowledged", value: acknowledged.length },
        { name: "requests that failed and were sent again", value: counts.retried },
        { name: "retries that found their answer stored", value: counts.storedUnheard },
        faults("never acknowledged", counts.abandoned),
        ...(await compare(problemId, acknowledged)),
      ];
    },
  };
}

async function compare(problemId: string, acknowledged: string[]) {
  const rows = await db().$queryRaw<{ entry: string | null }[]>`
    SELECT s."variantId" || ' ' || a.text AS entry
    FROM "Submission" s
    JOIN "Variant" v ON v.id = s."variantId" AND v."problemId" = ${problemId}::uuid
    LEFT JOIN "Answer" a ON a."submissionId" = s.id`;
  const entries = rows.flatMap(({ entry }) => entry ?? []);
  const stored = new Set(entries);
  return [
    faults("acknowledged and lost", acknowledged.filter((entry) => !stored.has(entry)).length),
    faults("stored twice", entries.length - stored.size),
    faults("stored without its answer", rows.length - entries.length),
  ];
}
