import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { NotFoundError, RefusedError } from "@/lib/service/errors";
import { enterProblem, type ProblemAccess } from "../access";
import { isAcceptingAnswers } from "./standing";
import { discardTrials, isTrialFor } from "./stored-work";

async function enterTrial(actor: Actor, problemId: unknown): Promise<ProblemAccess> {
  const access = await enterProblem(actor, problemId, "work");
  if (!isTrialFor(access.member, access.assignment)) throw new NotFoundError();
  return access;
}

/** Throws away a try or a practice, so that the next visit draws new numbers. */
export async function restartTrial(actor: Actor, problemId: unknown): Promise<void> {
  const access = await enterTrial(actor, problemId);
  const { assigned, member } = access;
  if (!isAcceptingAnswers(access)) {
    throw new RefusedError("This practice has closed, so new numbers could not be answered.");
  }
  await db().$transaction((tx) =>
    discardTrials(tx, { problemId: assigned.id, memberId: member.id }),
  );
}

export async function revealTrialSolution(actor: Actor, problemId: unknown): Promise<void> {
  const { assigned, member, now } = await enterTrial(actor, problemId);
  await db().variant.updateMany({
    where: { problemId: assigned.id, memberId: member.id, isTrial: true },
    data: { solutionSeenAt: now },
  });
}
