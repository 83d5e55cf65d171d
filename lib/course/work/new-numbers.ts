import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { RefusedError } from "@/lib/service/errors";
import { parseInput, requiredText } from "@/lib/service/input";
import { enterWork, type ProblemAccess } from "../access";
import { log } from "../log";
import { phaseOf } from "../rules/schedule";
import { submitDraft } from "./exams";
import { isAcceptingAnswers } from "./standing";
import { isTrialFor, roundsOf } from "./stored-work";
import { lockWork } from "./turns";
import { drawRound } from "./variants";

const RELOAD = "Reload the page and try again.";

const newNumbersSchema = z.object({
  reason: requiredText("Give a reason. The student will see it.", 1000),
  /** How many sets of numbers the author had in front of them. */
  seen: z.coerce.number(RELOAD).int(RELOAD).min(0, RELOAD),
});

/** Starts a new round for a student, with all its attempts. Their earlier answers still count. */
export async function giveNewNumbers(
  actor: Actor,
  problemId: unknown,
  memberId: unknown,
  input: unknown,
): Promise<void> {
  const access = await enterWork(actor, problemId, memberId, "mark");
  const { assignment, subject } = access;
  if (isTrialFor(subject, assignment)) {
    throw new RefusedError("Whoever tries or practises a problem takes new numbers on its page.");
  }
  const { reason, seen } = parseInput(newNumbersSchema, input);
  const theirs = { ...access, member: subject };
  if (isOutOfTime(theirs)) {
    throw new RefusedError("Their time for this is over. Give them an extension first.");
  }
  const next = await drawRound(theirs, seen + 1);

  await db().$transaction(async (tx) => {
    await lockWork(tx, subject.id);
    // Read under the lock, since a regrade may be changing the version or the tolerances.
    const assigned = await tx.assignedProblem.findUniqueOrThrow({ where: { id: next.problemId } });
    const rounds = await roundsOf(tx, access, subject);
    const current = rounds.at(-1);
    if (!current) throw new RefusedError("They have not opened this problem, so have no numbers.");
    if (rounds.length !== seen || assigned.versionId !== next.versionId) throw justChanged();

    // Left until the end, an exam's draft would come after the new answers, and replace them.
    if (assignment.kind === "exam") await submitDraft(tx, { ...theirs, assigned }, current);
    // The student's own page takes no lock when it replaces numbers whose solution they have seen.
    const data = { ...next, redrawReason: reason };
    const { count } = await tx.variant.createMany({ data, skipDuplicates: true });
    if (count === 0) throw justChanged();
    const what = `${assignment.title}, “${current.problem.template.title}”`;
    await log(tx, access, `Gave ${subject.name} new numbers for ${what}: ${reason}`, subject.id);
  });
}

function justChanged(): RefusedError {
  return new RefusedError("Their numbers or the problem have just changed. Reload to see how.");
}

/** Numbers that cannot be answered would only hide the student's work, and show their solution. */
export function isOutOfTime(theirs: ProblemAccess): boolean {
  const { terms, sitting, now } = theirs;
  return sitting ? !isAcceptingAnswers(theirs) : phaseOf(terms, now) === "closed";
}
