import { db, type Member, type Transaction } from "@/lib/db/client";
import { knownAccount } from "@/lib/lms/lti/accounts";
import type { Launch } from "@/lib/lms/lti/launch";
import { IDENTIFIERS, labelOf, type RosterPerson } from "@/lib/lms/roster/person";
import { RefusedError } from "@/lib/service/errors";
import { isMostlyDifferent } from "../roster/match";
import type { Context } from "./contexts";

// Which place in a course belongs to the person whom a launch names.

/** An LMS may withhold every detail, and a place must still have a name. */
export function detailsOf({ message, platform }: Launch): RosterPerson & { name: string } {
  const person = { ...message.person, section: null };
  return {
    ...person,
    name: labelOf(person) || `${platform.name} user ${message.subject.slice(0, 8)}`,
  };
}

/** The place of the account that this person signs in to, or else the one that takes their scores. */
export async function knownPlace(
  launch: Launch,
  context: Context,
  tx: Transaction = db(),
): Promise<Member | null> {
  const userId = await knownAccount(tx, launch);
  const { courseId, id: contextId } = context;
  const own = userId && (await tx.member.findFirst({ where: { courseId, userId } }));
  if (own) return own;
  const link = { contextId, subject: launch.message.subject };
  return tx.member.findFirst({ where: { ltiMembers: { some: link } } });
}

/** A place from a roster, an invitation or a join code, with details that fit. It proves nothing. */
export async function likelyPlace(
  launch: Launch,
  { courseId }: Context,
  tx: Transaction = db(),
): Promise<Member | null> {
  const person = detailsOf(launch);
  for (const field of IDENTIFIERS) {
    const value = person[field];
    if (!value) continue;
    const places = await tx.member.findMany({
      where: {
        courseId,
        [field]: { in: [value, value.toLowerCase(), value.toUpperCase()] },
        ltiMembers: { none: { subject: { not: launch.message.subject } } },
      },
    });
    const [place, another] = places.filter((place) => !isMostlyDifferent(person, place));
    if (place && !another) return place;
  }
  return null;
}

export function requirePresent(place: Member): void {
  if (place.removedAt) {
    throw new RefusedError("You were removed from this course in Hookwork. Ask its instructor.");
  }
}
