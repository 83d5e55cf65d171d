import type { Actor } from "@/lib/auth/actor";
import { db, type Transaction } from "@/lib/db/client";
import { found, InputError, RefusedError } from "@/lib/service/errors";
import { checkId, parseInput, requiredText } from "@/lib/service/input";
import { enterWork, type ProblemAccess } from "../access";
import { loadVersion } from "../assignments/versions";
import { overrideSchema } from "../grades/overrides";
import { creditFor, describePart, scoreAsSeen, storeOverrides } from "../grades/store-overrides";
import { log } from "../log";
import type { PartScore, ProblemScore, ScoredOverride } from "../rules/score";
import { formatEarned } from "../rules/score-text";
import { lockWork } from "../work/turns";
import { requestsOf } from "./requests";

/** Without points, the score stays as it is. */
const replySchema = overrideSchema
  .pick({ points: true, seen: true })
  .extend({ reply: requiredText("Write a reply. The student will see it.", 1000) });

/** Gives the id of the course. */
export async function replyToRequest(
  actor: Actor,
  requestId: unknown,
  input: unknown,
): Promise<string> {
  const { id, problemId, memberId, part } = found(
    await db().reviewRequest.findUnique({ where: { id: checkId(requestId) } }),
  );
  const access = await enterWork(actor, problemId, memberId, "mark");
  const { subject } = access;
  const { points, reply, seen } = parseInput(replySchema, input);
  const problem = await loadVersion(access.assigned.versionId);

  await db().$transaction(async (tx) => {
    await lockWork(tx, memberId);
    const earlier = found((await requestsOf(tx, { id }))[0]).reply;
    if (earlier) {
      throw new RefusedError(
        `${earlier.author} has just replied, so yours was not sent: “${earlier.text}”`,
      );
    }
    const score = await scoreAsSeen(tx, access, problem, seen);
    await answerRequests(tx, access, { memberIds: [memberId], part }, reply);
    if (points === null) {
      const what = `${subject.name}'s request about ${describePart(access, problem, part)}`;
      return log(tx, access, `Replied to ${what}, and left the score: ${reply}`, memberId);
    }
    const before = found(score.parts.get(part));
    const credit = raisedCredit(points, score, before);
    const override = { subject, part, before, credit, isFloor: true };
    await storeOverrides(tx, access, problem, [override], reply);
  });
  return access.course.id;
}

function raisedCredit(
  points: number,
  whole: ProblemScore,
  part: PartScore<ScoredOverride>,
): number {
  if (whole.override) {
    throw new InputError({ points: "The whole problem is overridden. Withdraw that first." });
  }
  const automatic = formatEarned({ ...part, earned: part.automatic });
  if (points < Number(automatic)) {
    throw new InputError({
      points: `Their answers earn ${automatic} as they stand, and a reply cannot give less.`,
    });
  }
  return creditFor(points, part);
}

/** Replies to whatever these members have waiting about a part. The caller holds their locks. */
export async function answerRequests(
  tx: Transaction,
  { assigned, member, now }: ProblemAccess,
  { memberIds, part }: { memberIds: string[]; part: string },
  reply: string,
): Promise<number> {
  const { count } = await tx.reviewRequest.updateMany({
    where: { problemId: assigned.id, memberId: { in: memberIds }, part, repliedAt: null },
    data: { reply, replierId: member.id, repliedAt: now },
  });
  return count;
}
