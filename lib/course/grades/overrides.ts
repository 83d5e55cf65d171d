import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { InputError, RefusedError } from "@/lib/service/errors";
import { blankOr, parseInput, requiredText, typedNumber } from "@/lib/service/input";
import { enterWork } from "../access";
import { loadVersion } from "../assignments/versions";
import { isTrialFor } from "../work/stored-work";
import { lockWork } from "../work/turns";
import { creditFor, scoreAsSeen, storeOverrides } from "./store-overrides";

export const overrideSchema = z.object({
  /** Empty for the whole problem. */
  part: blankOr(z.string()),
  /** Empty to restore the automatic mark. */
  points: blankOr(typedNumber({ min: 0, max: 1000 })),
  reason: requiredText("Give a reason. The student will see it.", 1000),
  /** How many overrides the author had in front of them. */
  seen: z.coerce.number("Reload the page and try again."),
});

export async function overrideScore(
  actor: Actor,
  problemId: unknown,
  memberId: unknown,
  input: unknown,
): Promise<void> {
  const access = await enterWork(actor, problemId, memberId, "mark");
  const { assigned, assignment, subject } = access;
  if (isTrialFor(subject, assignment)) throw new RefusedError("This work has no score to change.");
  const { part, points, reason, seen } = parseInput(overrideSchema, input);
  const problem = await loadVersion(assigned.versionId);

  await db().$transaction(async (tx) => {
    await lockWork(tx, subject.id);
    const score = await scoreAsSeen(tx, access, problem, seen);
    const before = part === null ? score : score.parts.get(part);
    if (!before) throw new InputError({ part: "Choose one of this problem's parts." });
    if (part !== null && score.override) {
      throw new InputError({ part: "The whole problem is overridden. Withdraw that first." });
    }
    if (points === null && !before.override) {
      throw new InputError({ points: "Enter the points to give." });
    }
    const credit = points === null ? null : creditFor(points, before);
    const override = { subject, part, before, credit, isFloor: false };
    await storeOverrides(tx, access, problem, [override], reason);
  });
}
