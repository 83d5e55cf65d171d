import { db, type Member, type Role, type Transaction } from "@/lib/db/client";
import { accountFor, knownAccount, moveIdentity } from "@/lib/lms/lti/accounts";
import type { Launch } from "@/lib/lms/lti/launch";
import { IDENTIFIERS, isNameless } from "@/lib/lms/roster/person";
import { RefusedError } from "@/lib/service/errors";
import { log } from "../log";
import { lockPlaces } from "../people/places";
import { ROLE_NAMES } from "../rules/permissions";
import type { Context } from "./contexts";
import { detailsOf, knownPlace, likelyPlace, requirePresent } from "./places";
import { noteScoreChange } from "./score-changes";

const RANKS: Record<Role, number> = { student: 0, ta: 1, instructor: 2 };

/** How a person settles whether a place that an account already holds is theirs. */
export type Answer = { signedInAs: string } | "not mine";

export type Enrolment =
  | { userId: string; role: Role }
  /** An account holds what looks like their place. The LMS's word does not open an account. */
  | { heldBy: string; mayDecline: boolean };

/** Gives the launch's person an account and a place in the course, with their role in the LMS. */
export async function enrol(launch: Launch, context: Context, answer?: Answer): Promise<Enrolment> {
  const regular = await returningMember(launch, context);
  if (regular) return regular;

  return db().$transaction(async (tx) => {
    await lockPlaces(tx, context.courseId);
    let place = await placeOnOffer(tx, launch, context);
    if (place?.userId && place.userId !== (await knownAccount(tx, launch))) {
      // A second place would give a student a second set of attempts.
      const mayDecline = place.role !== "student" || place.isUnconfirmed;
      if (answer === "not mine" && mayDecline) place = null;
      else if (typeof answer === "object" && answer.signedInAs === place.userId) {
        await moveIdentity(tx, launch, place.userId);
      } else return { heldBy: place.userId, mayDecline };
    }
    if (place) requirePresent(place);
    if (context.course.archivedAt && !place?.userId) {
      throw new RefusedError("This course is archived, and takes nobody new.");
    }

    const userId = await accountFor(tx, launch);
    const member = await takePlace(tx, launch, context, place, userId);
    const role = await followRole(tx, launch, context, member);
    await linkPlace(tx, launch, context, member);
    return { userId, role };
  });
}

/** Nearly every launch is this, and takes no lock. */
async function returningMember(launch: Launch, context: Context): Promise<Enrolment | null> {
  const userId = await knownAccount(db(), launch);
  if (!userId) return null;
  const { subject, role } = launch.message;
  const member = await db().member.findFirst({
    where: {
      userId,
      removedAt: null,
      ltiMembers: { some: { contextId: context.id, subject, role } },
    },
  });
  return member && { userId, role: member.role };
}

/** An invitation that nobody has taken is never a way to a higher role than the LMS gives. */
async function placeOnOffer(
  tx: Transaction,
  launch: Launch,
  context: Context,
): Promise<Member | null> {
  const place = (await knownPlace(launch, context, tx)) ?? (await likelyPlace(launch, context, tx));
  const isAbove = place && RANKS[place.role] > RANKS[launch.message.role];
  return isAbove && !place.userId ? null : place;
}

/** What the place already says of its holder is kept. */
async function takePlace(
  tx: Transaction,
  launch: Launch,
  { courseId }: Context,
  place: Member | null,
  userId: string,
): Promise<Member> {
  const details = detailsOf(launch);
  const { email } = details;
  if (email && (await tx.member.count({ where: { courseId, email } }))) details.email = null;
  if (!place) {
    return tx.member.create({ data: { ...details, courseId, userId, role: launch.message.role } });
  }

  await tx.accessLink.deleteMany({ where: { memberId: place.id } });
  const identifiers = IDENTIFIERS.map((field) => [field, place[field] ?? details[field]]);
  const name = isNameless(place) ? details.name : place.name;
  return tx.member.update({
    where: { id: place.id },
    data: { ...Object.fromEntries(identifiers), name, userId, isUnconfirmed: false },
  });
}

/** A role that was set here stands until the LMS's changes. A first launch can only raise it. */
async function followRole(
  tx: Transaction,
  { message, platform, now }: Launch,
  { id: contextId, course }: Context,
  member: Member,
): Promise<Role> {
  const { role } = message;
  const link = await tx.ltiMember.findFirst({ where: { contextId, memberId: member.id } });
  const follows = link ? link.role !== role : RANKS[role] > RANKS[member.role];
  if (!follows || role === member.role) return member.role;

  await tx.member.update({ where: { id: member.id }, data: { role } });
  const summary = `${member.name} became ${ROLE_NAMES[role].toLowerCase()}, as in ${platform.name}.`;
  await log(tx, { course, member, now }, summary, member.id);
  return role;
}

async function linkPlace(
  tx: Transaction,
  { message: { subject, role } }: Launch,
  { id: contextId, course }: Context,
  { id: memberId }: Member,
): Promise<void> {
  await tx.ltiMember.deleteMany({ where: { contextId, OR: [{ subject }, { memberId }] } });
  await tx.ltiMember.create({ data: { contextId, memberId, subject, role } });
  await noteScoreChange(tx, course, { memberIds: [memberId] });
}
