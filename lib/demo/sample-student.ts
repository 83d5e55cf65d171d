import seedrandom from "seedrandom";
import type { Actor } from "@/lib/auth/actor";
import { enterProblem } from "@/lib/course/access";
import { startExam } from "@/lib/course/work/exams";
import { submitAnswers } from "@/lib/course/work/submit";
import { openRounds } from "@/lib/course/work/variants";
import { db } from "@/lib/db/client";
import { typeAnswer } from "@/lib/marking";
import { found } from "@/lib/service/errors";

type Sheet = Record<string, string>;

/** Submits a problem as a student might: often with a slip, and sometimes putting it right. */
export async function workProblem(
  student: Actor,
  problemId: string,
  random: () => number,
): Promise<void> {
  await startAnyExam(student, problemId);
  const rounds = await openRounds(await enterProblem(student, problemId, "attend"));
  const { problem, numbers, variant } = found(rounds.at(-1));
  // The same in every problem, so that the parts discriminate as real ones do.
  const skill = seedrandom(student.email)();
  let { now } = student;

  async function submit(answers: Sheet): Promise<void> {
    now = new Date(now.getTime() + (4 + 9 * random()) * 60_000);
    await submitAnswers({ ...student, now }, problemId, { variantId: variant.id, answers });
  }

  const right = typeAnswer(problem, numbers.shown, { figures: 4 });
  if (random() < 0.75 * skill) return submit(right);

  const slip = problem.slips[Math.floor(random() ** 2 * problem.slips.length)]?.id;
  const slipped = typeAnswer(problem, numbers.shown, { figures: 4, slip });
  if (random() < 0.15) await submit(firstWithoutUnit(slipped));
  await submit(slipped);
  if (random() < 0.25 + 0.7 * skill) await submit(right);
}

async function startAnyExam(student: Actor, problemId: string): Promise<void> {
  const exam = await db().assignment.findFirst({
    where: { kind: "exam", problems: { some: { id: problemId } } },
  });
  if (exam) await startExam(student, exam.id);
}

function firstWithoutUnit(sheet: Sheet): Sheet {
  const first = Object.entries(sheet).slice(0, 1);
  return Object.fromEntries(first.map(([part, text]) => [part, text.replace(/ .*/, "")]));
}
