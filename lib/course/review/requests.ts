import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db, Prisma, type ReviewRequest, type Transaction } from "@/lib/db/client";
import { query } from "@/lib/db/direct";
import { InputError, RefusedError } from "@/lib/service/errors";
import { parseInput, requiredText } from "@/lib/service/input";
import { enterProblem, type ProblemAccess } from "../access";
import { isFeedbackHeld } from "../work/standing";
import { isTrialFor, roundsOf, type Round, type SignedOverride } from "../work/stored-work";
import { lockWork } from "../work/turns";
import { scoreHistory, type ScoreEvent } from "./score-history";

const MAX_REQUESTS_PER_PART = 3;

export interface RequestView {
  id: string;
  part: string;
  message: string;
  askedAt: Date;
  reply: { text: string; author: string; repliedAt: Date } | null;
}

/** What a student's page for a problem says about its marking. */
export interface OwnReviews {
  /** Oldest first. */
  requests: RequestView[];
  /** The parts that they may ask about now. */
  openParts: string[];
  /** Newest first. */
  changes: ScoreEvent[];
}

const requestSchema = z.object({
  part: z.string("Choose a part."),
  message: requiredText("Say why you think the mark is wrong.", 2000),
});

export async function askForReview(
  actor: Actor,
  problemId: unknown,
  input: unknown,
): Promise<void> {
  const access = await enterProblem(actor, problemId, "work");
  const { assignment, assigned, member, now } = access;
  if (isTrialFor(member, assignment)) throw new RefusedError("This work has no score to review.");
  if (isFeedbackHeld(access)) throw new RefusedError("You can ask once the exam has closed.");
  const { part, message } = parseInput(requestSchema, input);
  const own = { problemId: assigned.id, memberId: member.id };

  await db().$transaction(async (tx) => {
    await lockWork(tx, member.id);
    const rounds = await roundsOf(tx, access, member);
    const obstacle = obstacleTo(part, rounds, await requestsOf(tx, own));
    if (obstacle) throw new InputError({ part: obstacle });
    await tx.reviewRequest.create({ data: { ...own, part, message, askedAt: now } });
  });
}

function obstacleTo(part: string, rounds: Round[], requests: RequestView[]): string | null {
  if (!rounds.some(({ answers }) => answers.some((answer) => answer.part === part))) {
    return "Submit an answer to this part first.";
  }
  const earlier = requests.filter((request) => request.part === part);
  if (earlier.some(({ reply }) => !reply)) return "Your request about this part is still waiting.";
  return earlier.length >= MAX_REQUESTS_PER_PART
    ? `You can ask about a part at most ${MAX_REQUESTS_PER_PART} times.`
    : null;
}

/** Null for work that never counts, and while an exam holds feedback. That takes no query. */
export async function ownReviews(
  access: ProblemAccess,
  rounds: Round[],
  overrides: SignedOverride[],
): Promise<OwnReviews | null> {
  const { course, assigned, member } = access;
  const round = rounds.at(-1);
  if (!round || round.variant.isTrial || isFeedbackHeld(access)) return null;

  const { problem } = round;
  const own = { problemId: assigned.id, memberId: member.id };
  const hasAnswered = rounds.some(({ submissions }) => submissions.length > 0);
  const requests = hasAnswered ? await requestsOf(db(), own) : [];
  const parts = course.archivedAt ? [] : problem.parts.map(({ id }) => id);
  return {
    requests,
    openParts: parts.filter((part) => !obstacleTo(part, rounds, requests)),
    changes: await scoreHistory(access, { memberId: member.id, problem, rounds, overrides }),
  };
}

/**
 * Replies to whatever these members have waiting about a part or, for null, about any part. The
 * caller holds their locks.
 */
export async function answerRequests(
  tx: Transaction,
  { assigned, member, now }: ProblemAccess,
  { memberIds, part }: { memberIds: string[]; part: string | null },
  reply: string,
): Promise<number> {
  const { count } = await tx.reviewRequest.updateMany({
    where: {
      problemId: assigned.id,
      memberId: { in: memberIds },
      part: part ?? undefined,
      repliedAt: null,
    },
    data: { reply, replierId: member.id, repliedAt: now },
  });
  return count;
}

/** Oldest first. */
export async function requestsOf(
  tx: Transaction,
  which: { id: string } | { problemId: string; memberId: string },
): Promise<RequestView[]> {
  const where =
    "id" in which
      ? Prisma.sql`r.id = ${which.id}::uuid`
      : Prisma.sql`r."problemId" = ${which.problemId}::uuid AND r."memberId" = ${which.memberId}::uuid`;
  const sql = Prisma.sql`
    SELECT r.*, m.name AS replier FROM "ReviewRequest" r LEFT JOIN "Member" m ON m.id = r."replierId"
    WHERE ${where} ORDER BY r."askedAt"`;
  const rows = await query<ReviewRequest & { replier: string | null }>(sql, tx);
  return rows.map(({ id, part, message, askedAt, reply, replier, repliedAt }) => ({
    id,
    part,
    message,
    askedAt,
    reply: repliedAt && { text: reply ?? "", author: replier ?? "Staff", repliedAt },
  }));
}
