import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { InputError, RefusedError } from "@/lib/service/errors";
import { blankOr, parseInput, requiredText, typedNumber } from "@/lib/service/input";
import { enterWork } from "../access";
import { loadVersion } from "../assignments/versions";
import { log } from "../log";
import type { Score } from "../rules/score";
import { formatPoints, formatScore } from "../rules/score-text";
import { isTrialFor, lockWork, overridesOf, roundsOf } from "../work/stored-work";
import { scoreWork } from "./scores";

const overrideSchema = z.object({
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
  const { assigned, assignment, subject, member, now } = access;
  if (isTrialFor(subject, assignment)) throw new RefusedError("This work has no score to change.");
  const { part, points, reason, seen } = parseInput(overrideSchema, input);
  const problem = await loadVersion(assigned.versionId);

  await db().$transaction(async (tx) => {
    await lockWork(tx, subject.id);
    const overrides = await overridesOf(tx, assigned.id, subject.id);
    if (overrides.length !== seen) {
      const who = overrides.at(-1)?.author.name ?? "Someone";
      throw new RefusedError(`${who} has just changed this score. Reload to see their change.`);
    }

    const score = scoreWork(access, problem, await roundsOf(tx, access, subject), overrides);
    const before = part === null ? score : score.parts.get(part);
    if (!before) throw new InputError({ part: "Choose one of this problem's parts." });
    if (part !== null && score.override) {
      throw new InputError({ part: "The whole problem is overridden. Withdraw that first." });
    }
    if (points === null && !before.override) {
      throw new InputError({ points: "Enter the points to give." });
    }
    const credit = points === null ? null : creditFor(points, before);
    await tx.override.create({
      data: {
        problemId: assigned.id,
        memberId: subject.id,
        authorId: member.id,
        part,
        credit,
        reason,
        createdAt: now,
      },
    });

    const after = {
      ...before,
      earned: credit === null ? before.automatic : credit * before.possible,
    };
    const label = problem.parts.find(({ id }) => id === part)?.label ?? "whole problem";
    const what = `${assignment.title}, “${problem.template.title}” (${label})`;
    const change = `from ${formatScore(before)} to ${formatScore(after)}`;
    await log(
      tx,
      access,
      `Changed ${subject.name}'s score on ${what} ${change}: ${reason}`,
      subject.id,
    );
  });
}

// A part worth 10/6 is shown as 1.67, and typing that means full marks.
function creditFor(points: number, { possible }: Score): number {
  const shownMaximum = Number(formatPoints(possible));
  if (points > shownMaximum) {
    throw new InputError({ points: `Enter a number from 0 to ${shownMaximum}.` });
  }
  return points === shownMaximum ? 1 : points / possible;
}
