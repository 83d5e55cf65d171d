import { z } from "zod";
import { db, type Transaction, type User } from "@/lib/db/client";
import { InputError, RefusedError } from "@/lib/service/errors";
import { emailAddress, parseInput, personName } from "@/lib/service/input";
import { requireOwnSignIn, type Actor } from "./actor";
import { hashPassword, MAX_PASSWORD_LENGTH, newPassword, requirePasswords } from "./passwords";
import { readSignInSettings } from "./settings";
import { tryPassword } from "./throttle";

export interface NewAccount {
  name: string;
  email: string;
  passwordHash: string;
}

const accountSchema = z.object({ name: personName, email: emailAddress, password: newPassword });

/** Kept apart from `createAccount`, so that no transaction stays open while hashing. */
export async function readNewAccount(input: unknown): Promise<NewAccount> {
  const { name, email, password } = parseInput(accountSchema, input);
  return { name, email, passwordHash: await hashPassword(password) };
}

export async function createAccount(tx: Transaction, account: NewAccount): Promise<User> {
  const [user] = await tx.user.createManyAndReturn({ data: account, skipDuplicates: true });
  if (!user) {
    throw new InputError({ email: "This address already has an account. Sign in first." });
  }
  return user;
}

/** For a user who has shown that their address is theirs. */
export async function confirmAddress(tx: Transaction, { id, email }: User): Promise<User> {
  await tx.member.updateMany({ where: { userId: id, email }, data: { isUnconfirmed: false } });
  return tx.user.update({ where: { id }, data: { isEmailConfirmed: true } });
}

/**
 * For when the owner of an address takes its account over. Someone else may have made the account
 * under that address, and left themselves a way in from an LMS.
 */
export async function dropUnprovenIdentities(tx: Transaction, userId: string): Promise<void> {
  await tx.identity.deleteMany({
    where: { userId, user: { isEmailConfirmed: false, passwordHash: { not: null } } },
  });
}

/** Signs the user out everywhere, since whoever knew the old password may be signed in. */
export async function setPassword(
  tx: Transaction,
  userId: string,
  passwordHash: string | null,
): Promise<User> {
  await tx.session.deleteMany({ where: { userId } });
  await tx.accessLink.deleteMany({ where: { userId } });
  return tx.user.update({ where: { id: userId }, data: { passwordHash } });
}

const passwordChangeSchema = z.object({
  current: z.string("Enter your current password.").max(MAX_PASSWORD_LENGTH),
  password: newPassword,
});

export async function hasPassword(actor: Actor): Promise<boolean> {
  if (!readSignInSettings().allowsPasswords) return false;
  return (await db().user.count({ where: { id: actor.id, passwordHash: { not: null } } })) > 0;
}

export async function changePassword(actor: Actor, input: unknown): Promise<void> {
  requireOwnSignIn(actor);
  requirePasswords();
  const { current, password } = parseInput(passwordChangeSchema, input);
  const user = await db().user.findUniqueOrThrow({ where: { id: actor.id } });
  if (user.passwordHash === null) throw new RefusedError("This account has no password.");
  const matches = await tryPassword(current, { ...user, address: "signed in", now: actor.now });
  if (!matches) throw new InputError({ current: "That is not your current password." });

  const passwordHash = await hashPassword(password);
  await db().$transaction((tx) => setPassword(tx, actor.id, passwordHash));
}
