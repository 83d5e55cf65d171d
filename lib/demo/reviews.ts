import type { Actor } from "@/lib/auth/actor";
import { replyToRequest } from "@/lib/course/review/reply";
import { askForReview } from "@/lib/course/review/requests";
import { db } from "@/lib/db/client";

const HOUR = 3_600_000;

const MESSAGES = [
  "I have been through this twice and get the same value. Which step is wrong?",
  "I set up the equations as in the lecture, and I think only one line of my working is off. Could the method get some credit?",
  "My later answers were accepted as carried forward, so I think the method is right. Could you look at this part again?",
  "I see the slip now that the solution is out. Is there partial credit for the rest of the working?",
  "I followed the convention in my notes, which seems to differ from the one in the question.",
];

/** A few students who missed a part at their only try ask about it, and the first is answered. */
export async function askForReviews(
  students: Actor[],
  ta: Actor,
  problemIds: string[],
  from: Date,
): Promise<void> {
  const messages = [...MESSAGES];
  for (const [index, student] of students.entries()) {
    const missed = await missedPart(student, problemIds);
    const message = missed && messages.shift();
    if (!message) continue;
    const now = new Date(from.getTime() + 2 * index * HOUR);
    await askForReview({ ...student, now }, missed.problemId, { part: missed.part, message });
  }

  const first = await db().reviewRequest.findFirst({ orderBy: { askedAt: "asc" } });
  if (!first) return;
  await replyToRequest({ ...ta, now: new Date(first.askedAt.getTime() + 3 * HOUR) }, first.id, {
    reply:
      "The hint under your answer names the slip. Compare that line with the worked solution: the rest of your working follows from it.",
    seen: "0",
  });
}

async function missedPart(
  student: Actor,
  problemIds: string[],
): Promise<{ problemId: string; part: string } | null> {
  const variant = {
    problemId: { in: problemIds },
    member: { userId: student.id, overrides: { none: {} } },
    submissions: { none: { number: 2 } },
  };
  const answer = await db().answer.findFirst({
    where: { verdict: "incorrect", mistake: { not: null }, submission: { variant } },
    include: { submission: { include: { variant: true } } },
    orderBy: [{ submission: { submittedAt: "asc" } }, { part: "asc" }],
  });
  return answer && { problemId: answer.submission.variant.problemId, part: answer.part };
}
