import type { Transaction, User } from "@/lib/db/client";
import { isNameless } from "@/lib/lms/roster/person";
import { InputError, RefusedError } from "@/lib/service/errors";
import { lockPlaces } from "./places";

// Who may have which place. Anyone can type any address, so a place that is kept for one goes only
// to whoever holds its invitation, or has shown that the address is theirs.

const REMOVED = "You were removed from this course. Ask its instructor to restore your place.";
const TAKEN = "Another account has this place. Tell your instructor, who can free it.";

/** Comes first in a transaction that lets someone into a course. */
export async function openPlaces(tx: Transaction, courseId: string): Promise<void> {
  await lockPlaces(tx, courseId);
  const { archivedAt } = await tx.course.findUniqueOrThrow({ where: { id: courseId } });
  if (archivedAt) throw new RefusedError("This course is archived, so nobody can join it.");
}

/** Before an account is made under a typed address, which would keep out whoever is invited at it. */
export async function requireUnreserved(tx: Transaction, email: string, now: Date): Promise<void> {
  const places = await tx.member.count({
    where: { email, userId: null, removedAt: null, course: { archivedAt: null } },
  });
  const invitations = await tx.accessLink.count({
    where: { purpose: "teach", email, expiresAt: { gt: now } },
  });
  // An address with an account gets the advice to sign in.
  if (places + invitations > 0 && (await tx.user.count({ where: { email } })) === 0) {
    throw new InputError({ email: keptFor(email) });
  }
}

/** For someone who has the course's code: the place that is kept for them, or else a new one. */
export async function enrol(tx: Transaction, courseId: string, user: User): Promise<void> {
  const { id: userId, name, email, isEmailConfirmed } = user;
  const held = await tx.member.findFirst({ where: { courseId, userId } });
  if (held?.removedAt) throw new RefusedError(REMOVED);
  if (held) return;

  const kept = await tx.member.findFirst({ where: { courseId, email } });
  if (!kept) {
    await tx.member.create({
      data: { courseId, userId, name, email, role: "student", isUnconfirmed: !isEmailConfirmed },
    });
    return;
  }
  if (kept.removedAt) throw new RefusedError(REMOVED);
  if (!isEmailConfirmed) throw new RefusedError(keptFor(email));
  await claimPlace(tx, kept.id, user);
}

/** Gives a place to a user who has shown their right to it. Gives the course's id. */
export async function claimPlace(
  tx: Transaction,
  memberId: string,
  user: Pick<User, "id" | "name">,
): Promise<string> {
  const place = await tx.member.findUniqueOrThrow({ where: { id: memberId } });
  const held = await tx.member.findFirst({ where: { courseId: place.courseId, userId: user.id } });
  if (place.removedAt || held?.removedAt) throw new RefusedError(REMOVED);
  if (held) {
    throw new RefusedError(
      `You are already in this course. This invitation is for ${place.name}: sign out to use it.`,
    );
  }
  await tx.accessLink.deleteMany({ where: { memberId } });
  const { count } = await tx.member.updateMany({
    where: { id: memberId, userId: null },
    data: { userId: user.id, name: isNameless(place) ? user.name : place.name },
  });
  if (count === 0) throw new RefusedError(TAKEN);
  return place.courseId;
}

function keptFor(email: string): string {
  return `A place is kept for ${email}. Use the invitation link from your instructor.`;
}
