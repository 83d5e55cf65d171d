import type { Actor } from "@/lib/auth/actor";
import { db, type Transaction } from "@/lib/db/client";
import { isSameAnswer } from "@/lib/marking";
import { RefusedError } from "@/lib/service/errors";
import type { ProblemAccess } from "../access";
import { outcomeOf, textToMark } from "../rules/attempts";
import { countingRuleOf } from "../rules/counted";
import { markOverEarlier, standingTexts } from "../rules/standing-answers";
import { viewVerdict, type VerdictView } from "./history";
import { takeSheet, type TypedWork } from "./sheet";
import { isFeedbackHeld, markingOptions, progressIn } from "./standing";
import { storeSubmission, type NewAnswer } from "./store-submission";
import type { Round } from "./stored-work";

const MAX_SUBMISSIONS = 500;

/** What became of each part that was stored. Unchanged and empty parts are left out. */
export type Receipt = (VerdictView & { part: string })[];

/** Marks and stores a member's answers. Sending the same ones again changes nothing. */
export function submitAnswers(actor: Actor, problemId: unknown, input: unknown): Promise<Receipt> {
  return takeSheet(actor, problemId, input, async (work) => {
    if (work.round.submissions.length >= MAX_SUBMISSIONS) {
      throw new RefusedError(`A problem takes at most ${MAX_SUBMISSIONS} submissions.`);
    }
    // The write is one statement, so it needs no transaction.
    const answers = await markAndStore(db(), work);
    if (!answers) return null;
    const isHeld = isFeedbackHeld(work.access);
    return answers.map((answer) => ({ part: answer.part, ...viewVerdict(answer, isHeld) }));
  });
}

/** Gives the answers that it stored, or null if it missed its turn. */
export async function markAndStore(tx: Transaction, work: TypedWork): Promise<NewAnswer[] | null> {
  const { access, round, typed } = work;
  const answers = markNewAnswers(access, round, new Map(Object.entries(typed)));
  return (await storeSubmission(tx, work, answers)) ? answers : null;
}

function markNewAnswers(
  access: ProblemAccess,
  round: Round,
  typed: Map<string, string>,
): NewAnswer[] {
  const { problem, numbers } = round;
  const options = markingOptions(access, round);
  const entries = problem.parts.map((part) => {
    const progress = progressIn(access, round, part.id);
    return { part, progress, text: textToMark(progress, typed.get(part.id) ?? "") };
  });
  // An exam stores its sheet whole or not at all: which parts were kept would hint at verdicts.
  const isExam = access.assignment.kind === "exam";
  const isChanged = entries.some(({ progress, text }) => text !== (progress.latest?.text ?? ""));
  if (isExam && !isChanged) return [];

  const sheet = Object.fromEntries(entries.map(({ part, text }) => [part.id, text]));
  const standing = standingTexts(countingRuleOf(access.assignment), round.answers);
  const marks = markOverEarlier(problem, numbers.shown, sheet, standing, options);
  const reading = {
    decimalMark: access.course.decimalMark,
    bareNumbers: access.assignment.printUnits,
  };
  return entries.flatMap(({ part, progress, text }) => {
    const mark = marks[part.id];
    if (!mark || mark.verdict === "blank") return [];
    const { verdict, readAs, value, mistake, message } = mark;
    const outcome = outcomeOf(progress, { text, verdict }, (earlier) =>
      isSameAnswer(problem, part, earlier, text, options),
    );
    if (outcome === "ignored" && !isExam) return [];
    const usedAttempt = outcome === "attempt";
    return {
      part: part.id,
      text,
      verdict,
      readAs,
      value,
      mistake,
      message,
      usedAttempt,
      ...reading,
    };
  });
}
