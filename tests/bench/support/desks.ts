import { enterProblem } from "@/lib/course/access";
import { openRounds } from "@/lib/course/work/variants";
import { db } from "@/lib/db/client";
import { typeAnswer } from "@/lib/marking";
import type { Person } from "./class";
import { faults } from "./report";
import { inParallel } from "./timings";

export type Desk = Awaited<ReturnType<typeof openDesk>>;

/** Every student opens every problem. */
export async function openDesks(students: Person[], problemIds: string[]) {
  const pairs = problemIds.flatMap((problemId) => students.map((one) => [one, problemId] as const));
  const desks = await inParallel(pairs, (pair) => openDesk(...pair));
  // Autovacuum would have done this over the days that a class takes to get this far.
  await db().$executeRaw`ANALYZE`;
  return desks;
}

/** A student's three tries: a usual slip, then an error with no known cause, then the answers. */
async function openDesk(student: Person, problemId: string) {
  const rounds = await openRounds(await enterProblem(student, problemId, "attend"));
  const { problem, numbers, variant } = rounds.at(-1)!;
  const slip = problem.slips[Math.floor(Math.random() * problem.slips.length)]!.id;
  const right = typeAnswer(problem, numbers.shown);
  // The last part stays open until the third try, so that every try has something to store.
  const last = problem.parts.findLast(({ kind }) => kind !== "formula")!.id;
  const offBy = (factor: number) =>
    right[last]!.replace(/^\S+/, (number) => (Number(number) * factor).toPrecision(5));
  const sheets = [
    { ...typeAnswer(problem, numbers.shown, { slip }), [last]: offBy(1.7 + Math.random()) },
    { ...right, [last]: offBy(1.2 + Math.random() / 4) },
    right,
  ];
  const tries = sheets.map((answers) => ({ variantId: variant.id, answers }));
  return { student, problemId, variantId: variant.id, tries };
}

export async function notStored(problemIds: string[], sent: number) {
  const where = { variant: { problemId: { in: problemIds } } };
  const stored = await db().submission.count({ where });
  return faults("difference between sent and stored", Math.abs(sent - stored));
}
