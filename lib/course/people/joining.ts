import { z } from "zod";
import { createAccount, readNewAccount } from "@/lib/auth/accounts";
import { requireOwnSignIn, type Actor } from "@/lib/auth/actor";
import { mailLinks } from "@/lib/auth/links";
import { throttleMail } from "@/lib/auth/throttle";
import { db, type Course, type Transaction } from "@/lib/db/client";
import { isMailSetUp } from "@/lib/mail/settings";
import { InputError } from "@/lib/service/errors";
import { emailAddress, parseInput, requiredText } from "@/lib/service/input";
import { enrol, openPlaces, requireUnreserved } from "./claims";
import { readJoinCode } from "./join-code";

const codeSchema = z.object({ code: requiredText("Enter the code from your instructor.", 40) });

/**
 * Joins as a student, and gives the course's id. Gives null when a link has been mailed instead, to
 * learn whether the address is theirs.
 */
export async function joinByCode(
  actor: Actor | null,
  input: unknown,
  now: Date,
): Promise<string | null> {
  requireOwnSignIn(actor);
  const joinCode = readJoinCode(parseInput(codeSchema, input).code);
  const course = await db().course.findUnique({ where: { joinCode } });
  if (!course) {
    throw new InputError({ code: "No course has this code. Check it with your instructor." });
  }
  return actor ? joinWithAccount(course, actor) : joinAsNewcomer(course, input, now);
}

async function joinWithAccount(course: Course, actor: Actor): Promise<string | null> {
  const user = await db().user.findUniqueOrThrow({ where: { id: actor.id } });
  const kept = { courseId: course.id, email: user.email, userId: null, removedAt: null };
  if (isMailSetUp() && !user.isEmailConfirmed && (await db().member.count({ where: kept })) > 0) {
    return mailJoinLink(course, user.email, actor.now);
  }
  await inCourse(course, (tx) => enrol(tx, course.id, user));
  return course.id;
}

async function joinAsNewcomer(course: Course, input: unknown, now: Date): Promise<string | null> {
  if (isMailSetUp()) {
    return mailJoinLink(course, parseInput(z.object({ email: emailAddress }), input).email, now);
  }
  const account = await readNewAccount(input);
  await inCourse(course, async (tx) => {
    await requireUnreserved(tx, account.email, now);
    await enrol(tx, course.id, await createAccount(tx, account));
  });
  return course.id;
}

async function mailJoinLink(course: Course, email: string, now: Date): Promise<null> {
  await throttleMail({ email, courseId: course.id, now });
  const subject = { purpose: "enrol", courseId: course.id, email } as const;
  await inCourse(course, (tx) => mailLinks(tx, [{ subject, email }], now));
  return null;
}

function inCourse(course: Course, work: (tx: Transaction) => Promise<void>): Promise<void> {
  return db().$transaction(async (tx) => {
    await openPlaces(tx, course.id);
    await work(tx);
  });
}
