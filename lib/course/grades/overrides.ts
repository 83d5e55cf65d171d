import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { InputError, RefusedError } from "@/lib/service/errors";
import { blankOr, parseInput, requiredText } from "@/lib/service/input";
import { enterWork } from "../access";
import { loadVersion } from "../assignments/versions";
import { answerRequests } from "../review/requests";
import { isTrialFor } from "../work/stored-work";
import { lockWork } from "../work/turns";
import { creditFor, readPoints, scoreAsSeen, storeOverrides } from "./store-overrides";

export const overrideSchema = z.object({
  /** Empty for the whole problem. */
  part: blankOr(z.string()),
  /** Empty to restore the automatic mark. `readPoints` reads it, once the maximum is known. */
  points: z.string("Enter a number.").default(""),
  reason: requiredText("Give a reason. The student will see it.", 1000),
  /** How many overrides the author had in front of them. */
  seen: z.coerce.number("Reload the page and try again."),
});

/** The reason is also the reply to what they have waiting about it. Gives how many that was. */
export async function overrideScore(
  actor: Actor,
  problemId: unknown,
  memberId: unknown,
  input: unknown,
): Promise<number> {
  const access = await enterWork(actor, problemId, memberId, "mark");
  const { assigned, assignment, subject } = access;
  if (isTrialFor(subject, assignment)) throw new RefusedError("This work has no score to change.");
  const { part, points: typed, reason, seen } = parseInput(overrideSchema, input);
  const problem = await loadVersion(assigned.versionId);

  return db().$transaction(async (tx) => {
    await lockWork(tx, subject.id);
    const score = await scoreAsSeen(tx, access, problem, seen);
    const before = part === null ? score : score.parts.get(part);
    if (!before) throw new InputError({ part: "Choose one of this problem's parts." });
    if (part !== null && score.override) {
      throw new InputError({ part: "The whole problem is overridden. Withdraw that first." });
    }
    const points = readPoints(typed, before);
    if (points === null && !before.override) {
      throw new InputError({ points: "Enter the points to give." });
    }
    const credit = points === null ? null : creditFor(points, before);
    const override = { subject, part, before, credit, isFloor: false };
    await storeOverrides(tx, access, problem, [override], reason);
    return answerRequests(tx, access, { memberIds: [subject.id], part }, reason);
  });
}
