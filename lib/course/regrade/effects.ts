import { isDeepStrictEqual } from "node:util";
import type { RegradeEffect, Transaction } from "@/lib/db/client";
import { formatPoints } from "../rules/score-text";
import type { Round } from "../work/stored-work";
import { gainOf, type Effect } from "./plan";

/** Notes whom a regrade or its undoing touched, so that they are told and nobody else is. */
export async function storeEffects(
  tx: Transaction,
  { regradeId, isUndo, authorId }: Pick<RegradeEffect, "regradeId" | "isUndo" | "authorId">,
  effects: Effect[],
): Promise<void> {
  const data = effects.filter(isNoticeable).map(({ member, before, after }) => ({
    regradeId,
    isUndo,
    authorId,
    memberId: member.id,
    earnedBefore: before.earned,
    earnedAfter: after.earned,
    possible: after.possible,
  }));
  if (data.length > 0) await tx.regradeEffect.createMany({ data });
}

/** Their score, a part's score or a verdict is not what it was. */
function isNoticeable(effect: Effect): boolean {
  const [was, is] = [effect.before, effect.after].map(({ parts }) =>
    [...parts.values()].map(({ earned }) => formatPoints(earned)),
  );
  if (gainOf(effect) !== 0 || !isDeepStrictEqual(was, is)) return true;
  return effect.rounds.some(
    ({ before, after }) =>
      !before.variant.isTrial && !isDeepStrictEqual(verdictsIn(before), verdictsIn(after)),
  );
}

function verdictsIn({ answers }: Round): Map<string, string> {
  return new Map(
    answers.map(({ submissionId, part, verdict }) => [`${submissionId} ${part}`, verdict]),
  );
}
