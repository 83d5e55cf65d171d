import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db, type Answer, type Transaction } from "@/lib/db/client";
import { isSameAnswer, markSheet } from "@/lib/marking";
import { MAX_ANSWER_LENGTH } from "@/lib/quantity";
import { InputError, RefusedError } from "@/lib/service/errors";
import { parseInput, storable } from "@/lib/service/input";
import { enterProblem, type ProblemAccess } from "../access";
import { outcomeOf, progressOf, textToMark } from "../rules/attempts";
import { formatTime } from "../rules/course-time";
import { isAcceptingAnswers, isSpent, markingOptions } from "./standing";
import { lockWork, roundsOf, type Round } from "./stored-work";

const MAX_SUBMISSIONS = 500;

const submissionSchema = z.object({
  /** Names the numbers that were on the page, so that a stale tab is not marked against others. */
  variantId: z.string("Say which variant these answers are for."),
  answers: z.record(
    z.string(),
    z
      .string("An answer must be text.")
      .max(MAX_ANSWER_LENGTH, `An answer can have at most ${MAX_ANSWER_LENGTH} characters.`)
      .transform(storable),
    "Send the answers by part.",
  ),
});

type NewAnswer = Omit<Answer, "submissionId">;

/** What became of each part that was stored. Unchanged and empty parts are left out. */
export type Receipt = Pick<Answer, "part" | "verdict" | "message" | "usedAttempt">[];

/** Marks and stores a member's answers. Sending the same ones again changes nothing. */
export async function submitAnswers(
  actor: Actor,
  problemId: unknown,
  input: unknown,
): Promise<Receipt> {
  const access = await enterProblem(actor, problemId, "attend");
  const { variantId, answers: typed } = parseInput(submissionSchema, input);
  if (!isAcceptingAnswers(access)) {
    const due = formatTime(access.assignment.dueAt, access.course.timeZone);
    throw new RefusedError(`This assignment closed on ${due}, so these answers were not marked.`);
  }

  const answers = await db().$transaction(async (tx) => {
    await lockWork(tx, access.member.id);
    const round = (await roundsOf(tx, access.assigned.id, access.member)).at(-1);
    if (round?.variant.id !== variantId || isSpent(access, round)) {
      throw new RefusedError("You have new numbers for this problem. Reload the page to see them.");
    }
    const marked = markNewAnswers(access, round, new Map(Object.entries(typed)));
    if (marked.length > 0) await store(tx, round, marked, access.now);
    return marked;
  });
  return answers.map(({ part, verdict, message, usedAttempt }) => ({
    part,
    verdict,
    message,
    usedAttempt,
  }));
}

function markNewAnswers(
  access: ProblemAccess,
  round: Round,
  typed: Map<string, string>,
): NewAnswer[] {
  const { problem, numbers } = round;
  const stray = [...typed.keys()].find((id) => !problem.parts.some((part) => part.id === id));
  if (stray !== undefined) {
    throw new InputError({ answers: `This problem has no part “${stray.slice(0, 40)}”.` });
  }

  const options = markingOptions(access, round);
  const entries = problem.parts.map((part) => {
    const progress = progressOf(part.id, round.answers, access.assigned.attempts);
    return { part, progress, text: textToMark(progress, typed.get(part.id) ?? "") };
  });
  const sheet = Object.fromEntries(entries.map(({ part, text }) => [part.id, text]));
  const marks = markSheet(problem, numbers.shown, sheet, options).parts;

  return entries.flatMap(({ part, progress, text }) => {
    const mark = marks[part.id];
    if (!mark || mark.verdict === "blank") return [];
    const { verdict, readAs, value, mistake, message } = mark;
    const outcome = outcomeOf(progress, { text, verdict }, (earlier) =>
      isSameAnswer(problem, part, earlier, text, options),
    );
    if (outcome === "ignored") return [];
    const usedAttempt = outcome === "attempt";
    return { part: part.id, text, verdict, readAs, value, mistake, message, usedAttempt };
  });
}

async function store(
  tx: Transaction,
  round: Round,
  answers: NewAnswer[],
  now: Date,
): Promise<void> {
  if (round.submissions.length >= MAX_SUBMISSIONS) {
    throw new RefusedError(`A problem takes at most ${MAX_SUBMISSIONS} submissions.`);
  }
  await tx.submission.create({
    data: {
      variantId: round.variant.id,
      number: round.submissions.length + 1,
      submittedAt: now,
      answers: { createMany: { data: answers } },
    },
    select: { id: true },
  });
}
