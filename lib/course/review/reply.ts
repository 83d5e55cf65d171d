import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { ConflictError, found, InputError } from "@/lib/service/errors";
import { checkId, parseInput, requiredText } from "@/lib/service/input";
import { enterWork } from "../access";
import { loadVersion } from "../assignments/versions";
import { overrideSchema } from "../grades/overrides";
import {
  creditFor,
  describePart,
  readPoints,
  scoreAsSeen,
  storeOverrides,
} from "../grades/store-overrides";
import { log } from "../log";
import type { OverridableScore, ScoredOverride } from "../rules/score";
import { lockWork } from "../work/turns";
import { isMinimum, loweringOf, repeatsOverride, scoreAtStake } from "./reply-rule";
import { answerRequests, requestsOf } from "./requests";

/** Without points, the score stays as it is. */
const replySchema = overrideSchema.pick({ points: true, seen: true }).extend({
  reply: requiredText("Write a reply. The student will see it.", 1000),
  lowers: z.string().optional(),
});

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
  const { points: typed, reply, seen, lowers } = parseInput(replySchema, input);
  const problem = await loadVersion(access.assigned.versionId);

  await db().$transaction(async (tx) => {
    await lockWork(tx, memberId);
    const earlier = found((await requestsOf(tx, { id }))[0]).reply;
    if (earlier) {
      throw new ConflictError(
        {},
        `${earlier.author} has just replied, so yours was not sent: “${earlier.text}”`,
      );
    }
    const whole = await scoreAsSeen(tx, access, problem, seen);
    const before = scoreAtStake<OverridableScore<ScoredOverride>>(
      whole,
      found(whole.parts.get(part)),
    );
    const points = readPoints(typed, before);
    await answerRequests(tx, access, { memberIds: [memberId], part }, reply);
    if (points === null || repeatsOverride(points, before)) {
      const what = `${subject.name}'s request about ${describePart(access, problem, part)}`;
      return log(tx, access, `Replied to ${what}, and left the score: ${reply}`, memberId);
    }
    const lowering = loweringOf(points, before);
    if (lowering !== null && lowering !== lowers) {
      throw new InputError({
        lowers: `This would lower their score ${lowering}. Confirm that, or change the points.`,
      });
    }
    const override = {
      subject,
      part: before === whole ? null : part,
      before,
      credit: creditFor(points, before),
      isFloor: isMinimum(points, before),
    };
    await storeOverrides(tx, access, problem, [override], reply);
  });
  return access.course.id;
}
