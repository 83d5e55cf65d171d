import type { Actor } from "@/lib/auth/actor";
import { enterProblem } from "@/lib/course/access";
import { submitAnswers } from "@/lib/course/work/submit";
import { openRounds } from "@/lib/course/work/variants";
import { typeAnswer } from "@/lib/marking";
import { found } from "@/lib/service/errors";

type Sheet = Record<string, string>;

/** Submits a problem as a student might: often with a slip, and sometimes putting it right. */
export async function workProblem(
  student: Actor,
  problemId: string,
  random: () => number,
): Promise<void> {
  const rounds = await openRounds(await enterProblem(student, problemId, "attend"));
  const { problem, numbers, variant } = found(rounds.at(-1));
  let { now } = student;

  async function submit(answers: Sheet): Promise<void> {
    now = new Date(now.getTime() + (4 + 9 * random()) * 60_000);
    await submitAnswers({ ...student, now }, problemId, { variantId: variant.id, answers });
  }

  const right = typeAnswer(problem, numbers.shown, { figures: 4 });
  if (random() < 0.3) return submit(right);

  const slip = problem.slips[Math.floor(random() ** 2 * problem.slips.length)]?.id;
  const slipped = typeAnswer(problem, numbers.shown, { figures: 4, slip });
  if (random() < 0.15) await submit(firstWithoutUnit(slipped));
  await submit(slipped);
  if (random() < 0.5) await submit(right);
}

function firstWithoutUnit(sheet: Sheet): Sheet {
  const first = Object.entries(sheet).slice(0, 1);
  return Object.fromEntries(first.map(([part, text]) => [part, text.replace(/ .*/, "")]));
}
