import { z } from "zod";
import { createAccount, readNewAccount, setPassword } from "@/lib/auth/accounts";
import { requireOwnSignIn, type Actor } from "@/lib/auth/actor";
import { deadLinkError, findLink, spendLink } from "@/lib/auth/links";
import { hashPassword, newPassword } from "@/lib/auth/passwords";
import { db, type AccessLink, type Transaction } from "@/lib/db/client";
import { parseInput, type Fields } from "@/lib/service/input";
import { ROLE_NAMES } from "../rules/permissions";
import { claimPlace } from "./joining";

/** What a one-time link offers to whoever holds it. */
export interface Welcome {
  purpose: AccessLink["purpose"];
  title: string;
  /** Null when its holder chooses the address. */
  email: string | null;
  name: string;
  hasAccount: boolean;
}

export async function describeLink(token: string, now: Date): Promise<Welcome | null> {
  const link = await findLink(token, now);
  return link && welcomeOf(link);
}

async function welcomeOf(link: AccessLink): Promise<Welcome> {
  const offer = await offerOf(link);
  const accounts = offer.email ? await db().user.count({ where: { email: offer.email } }) : 0;
  return { ...offer, purpose: link.purpose, hasAccount: accounts > 0 };
}

async function offerOf(link: AccessLink): Promise<Pick<Welcome, "title" | "email" | "name">> {
  if (link.memberId) {
    const { course, role, email, name } = await db().member.findUniqueOrThrow({
      where: { id: link.memberId },
      include: { course: true },
    });
    const title = `Join ${course.code} as ${ROLE_NAMES[role].toLowerCase()}`;
    return { title, email, name: name === email ? "" : name };
  }
  if (link.userId) {
    const { email, name } = await db().user.findUniqueOrThrow({ where: { id: link.userId } });
    return { title: "Choose a new password", email, name };
  }
  const title = link.purpose === "setup" ? "Create the first administrator" : "Teach with Hookwork";
  return { title, email: link.email, name: "" };
}

/** Uses a link up, and gives the id of the course that it led into, if any. */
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
  if (actor) return db().$transaction((tx) => grant(tx, link, actor));

  const { email } = await offerOf(link);
  const account = await readNewAccount({ ...input, email: email ?? input.email });
  return db().$transaction(async (tx) => grant(tx, link, await createAccount(tx, account)));
}

async function resetPassword(link: AccessLink, userId: string, input: Fields): Promise<void> {
  const { password } = parseInput(z.object({ password: newPassword }), input);
  const passwordHash = await hashPassword(password);
  await db().$transaction(async (tx) => {
    await spendLink(tx, link);
    await setPassword(tx, userId, passwordHash);
  });
}

async function grant(
  tx: Transaction,
  link: AccessLink,
  user: Pick<Actor, "id" | "name" | "email">,
): Promise<string | null> {
  await spendLink(tx, link);
  if (link.memberId) return claimPlace(tx, link.memberId, user);

  const rights = link.purpose === "setup" ? { canTeach: true, isAdmin: true } : { canTeach: true };
  await tx.user.update({ where: { id: user.id }, data: rights });
  return null;
}
