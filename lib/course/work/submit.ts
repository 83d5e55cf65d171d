import type { Actor } from "@/lib/auth/actor";
import { db, type Answer, type Transaction } from "@/lib/db/client";
import { isSameAnswer } from "@/lib/marking";
import { RefusedError } from "@/lib/service/errors";
import { enterProblem, type ProblemAccess } from "../access";
import { noteScoreChange } from "../lms/score-changes";
import { outcomeOf, textToMark } from "../rules/attempts";
import { markOverEarlier } from "../rules/standing-answers";
import { clearDraft } from "./drafts";
import { viewVerdict, type VerdictView } from "./history";
import { lockRound, readSheet } from "./sheet";
import { isFeedbackHeld, markingOptions, progressIn, requireAcceptingAnswers } from "./standing";
import type { Round } from "./stored-work";

const MAX_SUBMISSIONS = 500;

type NewAnswer = Omit<Answer, "submissionId">;

/** What became of each part that was stored. Unchanged and empty parts are left out. */
export type Receipt = (VerdictView & { part: string })[];

/** Marks and stores a member's answers. Sending the same ones again changes nothing. */
export async function submitAnswers(
  actor: Actor,
  problemId: unknown,
  input: unknown,
): Promise<Receipt> {
  const access = await enterProblem(actor, problemId, "work");
  const sheet = readSheet(input);
  requireAcceptingAnswers(access);

  const answers = await db().$transaction(async (tx) => {
    const round = await lockRound(tx, access, sheet);
    if (round.submissions.length >= MAX_SUBMISSIONS) {
      throw new RefusedError(`A problem takes at most ${MAX_SUBMISSIONS} submissions.`);
    }
    return markAndStore(tx, access, round, sheet.answers);
  });
  const isHeld = isFeedbackHeld(access);
  return answers.map((answer) => ({ part: answer.part, ...viewVerdict(answer, isHeld) }));
}

/** The caller holds the lock on the member's work. */
export async function markAndStore(
  tx: Transaction,
  access: ProblemAccess,
  round: Round,
  typed: Record<string, string>,
): Promise<NewAnswer[]> {
  // Read again under the lock, since a regrade may have changed the tolerances in the meantime.
  const assigned = await tx.assignedProblem.findUniqueOrThrow({
    where: { id: access.assigned.id },
  });
  const answers = markNewAnswers({ ...access, assigned }, round, new Map(Object.entries(typed)));
  await clearDraft(tx, round.variant.id, Object.keys(typed));
  if (answers.length === 0) return [];

  await tx.submission.create({
    data: {
      variantId: round.variant.id,
      number: round.submissions.length + 1,
      submittedAt: access.now,
      revision: assigned.revision,
      answers: { createMany: { data: answers } },
    },
    select: { id: true },
  });
  const changed = { assignmentId: access.assignment.id, memberIds: [access.member.id] };
  if (!round.variant.isTrial) await noteScoreChange(tx, access.course, changed);
  return answers;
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
  const marks = markOverEarlier(problem, numbers.shown, sheet, round.answers, options);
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
