import type { Actor } from "@/lib/auth/actor";
import { enterProblem } from "@/lib/course/access";
import { submitAnswers } from "@/lib/course/work/submit";
import { openRounds } from "@/lib/course/work/variants";
import { db } from "@/lib/db/client";
import { typeAnswer } from "@/lib/marking";
import { textMap } from "@/lib/course/stored-json";
import { found } from "@/lib/service/errors";

const MINUTE = 60_000;

/** The last student hands in a classmate's answers, so that the demo has a match to judge. */
export async function copyHomework(
  students: Actor[],
  problemIds: string[],
  start: Date,
): Promise<void> {
  const copier = found(students.at(-1));
  const { variants } = await db().member.findFirstOrThrow({
    where: {
      role: "student",
      userId: { not: found(students[0]).id },
      AND: problemIds.map((problemId) => ({ variants: { some: { problemId } } })),
    },
    include: { variants: true },
    orderBy: { name: "asc" },
  });
  let time = start.getTime();
  const later = (): Actor => ({ ...copier, now: new Date((time += 2 * MINUTE)) });
  for (const problemId of problemIds) {
    const rounds = await openRounds(await enterProblem(later(), problemId, "attend"));
    const { problem, variant } = found(rounds.at(-1));
    const { shown } = found(variants.find((theirs) => theirs.problemId === problemId));
    const answers = typeAnswer(problem, textMap(shown), { figures: 4 });
    await submitAnswers(later(), problemId, { variantId: variant.id, answers });
  }
}
