import { z } from "zod";
import { createAccount, readNewAccount } from "@/lib/auth/accounts";
import { requireOwnSignIn, type Actor } from "@/lib/auth/actor";
import { db, type Course, type Transaction } from "@/lib/db/client";
import { InputError, RefusedError } from "@/lib/service/errors";
import { parseInput, requiredText } from "@/lib/service/input";
import { readJoinCode } from "./join-code";

type Joiner = Pick<Actor, "id" | "name" | "email">;

const REMOVED = "You were removed from this course. Ask its instructor to restore your place.";

const codeSchema = z.object({ code: requiredText("Enter the code from your instructor.", 40) });

/** Joins as a student, first creating an account for someone signed out. Gives the course's id. */
export async function joinByCode(actor: Actor | null, input: unknown): Promise<string> {
  requireOwnSignIn(actor);
  const joinCode = readJoinCode(parseInput(codeSchema, input).code);
  const course = await db().course.findUnique({ where: { joinCode } });
  if (!course) {
    throw new InputError({ code: "No course has this code. Check it with your instructor." });
  }

  if (actor) {
    await enrol(db(), course, actor);
  } else {
    const account = await readNewAccount(input);
    await db().$transaction(async (tx) => enrol(tx, course, await createAccount(tx, account)));
  }
  return course.id;
}

async function enrol(tx: Transaction, course: Course, user: Joiner): Promise<void> {
  const { id: userId, name, email } = user;
  await tx.member.createMany({
    data: { courseId: course.id, userId, name, email, role: "student" },
    skipDuplicates: true,
  });
  const member = await tx.member.findFirst({ where: { courseId: course.id, userId } });
  // Anyone can type any address, so a place kept for one is claimed by its link alone.
  if (!member) {
    throw new RefusedError(
      `A place in this course is kept for ${email}. Use the invitation link from your instructor.`,
    );
  }
  if (member.removedAt) throw new RefusedError(REMOVED);
}

/** Gives an invited place to a user. Gives the course's id. */
export async function claimPlace(tx: Transaction, memberId: string, user: Joiner): Promise<string> {
  const place = await tx.member.findUniqueOrThrow({ where: { id: memberId } });
  const held = await tx.member.findFirst({ where: { courseId: place.courseId, userId: user.id } });
  if (held?.removedAt) throw new RefusedError(REMOVED);
  if (held) {
    throw new RefusedError(
      `You are already in this course. This invitation is for ${place.name}: sign out to use it.`,
    );
  }
  // A place added by address alone takes its name from the account.
  const name = place.name === place.email ? user.name : place.name;
  await tx.member.update({ where: { id: memberId }, data: { userId: user.id, name } });
  return place.courseId;
}
