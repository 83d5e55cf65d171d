import { confirmAddress, createAccount, readNewAccount } from "@/lib/auth/accounts";
import { requireOwnSignIn, type Actor } from "@/lib/auth/actor";
import { deadLinkError, findLink, provesAddress, spendLink } from "@/lib/auth/links";
import { resetPassword } from "@/lib/auth/recovery";
import { db, type AccessLink, type Transaction, type User } from "@/lib/db/client";
import { isNameless } from "@/lib/lms/roster/person";
import { RefusedError } from "@/lib/service/errors";
import type { Fields } from "@/lib/service/input";
import { ROLE_NAMES } from "../rules/permissions";
import { claimPlace, enrol, openPlaces, requireUnreserved } from "./claims";

/** What a one-time link offers to whoever holds it. */
export interface Welcome {
  purpose: AccessLink["purpose"];
  title: string;
  /** Null when its holder chooses the address. */
  email: string | null;
  name: string;
  hasAccount: boolean;
}

type Offer = Pick<Welcome, "title" | "email" | "name"> & { courseId?: string };

export async function describeLink(token: string, now: Date): Promise<Welcome | null> {
  const link = await findLink(token, now);
  if (!link) return null;
  const { title, email, name } = await offerOf(link);
  const accounts = email ? await db().user.count({ where: { email } }) : 0;
  return { purpose: link.purpose, title, email, name, hasAccount: accounts > 0 };
}

async function offerOf(link: AccessLink): Promise<Offer> {
  if (link.memberId) {
    const { course, ...place } = await db().member.findUniqueOrThrow({
      where: { id: link.memberId },
      include: { course: true },
    });
    return {
      title: `Join ${course.code} as ${ROLE_NAMES[place.role].toLowerCase()}`,
      email: place.email,
      name: isNameless(place) ? "" : place.name,
      courseId: course.id,
    };
  }
  if (link.courseId) {
    const { id, code } = await db().course.findUniqueOrThrow({ where: { id: link.courseId } });
    return { title: `Join ${code}`, email: link.email, name: "", courseId: id };
  }
  if (link.userId) {
    const { email, name } = await db().user.findUniqueOrThrow({ where: { id: link.userId } });
    return { title: "Choose a new password", email, name };
  }
  const title = link.purpose === "setup" ? "Create the first administrator" : "Teach with Hookwork";
  return { title, email: link.email, name: "" };
}

/**
 * Uses a link up, and gives the id of the course that it led into, if any. Only a reset link opens
 * an account that exists: any other adds to the account that is signed in, or makes a new one.
 */
export async function acceptLink(
  actor: Actor | null,
  input: Fields,
  now: Date,
): Promise<string | null> {
  const link = await findLink(input.token ?? "", now);
  if (!link) throw deadLinkError();
  if (link.userId) {
    await resetPassword(link, link.userId, input);
    return null;
  }

  requireOwnSignIn(actor);
  const { email, courseId } = await offerOf(link);
  const holder = actor ?? (await readNewAccount({ ...input, email: email ?? input.email }));
  await db().$transaction(async (tx) => {
    if (courseId) await openPlaces(tx, courseId);
    await spendLink(tx, link);
    if (!actor && !email) await requireUnreserved(tx, holder.email, now);
    const user =
      "id" in holder
        ? await tx.user.findUniqueOrThrow({ where: { id: holder.id } })
        : await createAccount(tx, holder);
    await grant(tx, link, provesAddress(link, user.email) ? await confirmAddress(tx, user) : user);
  });
  return courseId ?? null;
}

async function grant(tx: Transaction, link: AccessLink, user: User): Promise<unknown> {
  if (link.memberId) return claimPlace(tx, link.memberId, user);
  if (link.courseId) {
    if (user.email === link.email) return enrol(tx, link.courseId, user);
    throw new RefusedError(`This link is for ${link.email}: sign out to use it.`);
  }
  const rights = link.purpose === "setup" ? { canTeach: true, isAdmin: true } : { canTeach: true };
  return tx.user.update({ where: { id: user.id }, data: rights });
}
