import { z } from "zod";
import { db, type AccessLink, type User } from "@/lib/db/client";
import { isMailSetUp } from "@/lib/mail/settings";
import { RefusedError } from "@/lib/service/errors";
import { emailAddress, parseInput } from "@/lib/service/input";
import { confirmAddress, dropUnprovenIdentities, setPassword } from "./accounts";
import { mailLinks, provesAddress, spendLink } from "./links";
import { hashPassword, newPassword, requirePasswords } from "./passwords";
import { throttleMail } from "./throttle";

/** Answers alike whether or not the address has an account. */
export async function requestPasswordReset(input: unknown, now: Date): Promise<void> {
  requirePasswords();
  if (!isMailSetUp()) {
    throw new RefusedError("Mail is not set up here. Ask your Hookwork administrator for a link.");
  }
  const { email } = parseInput(z.object({ email: emailAddress }), input);
  await throttleMail({ email, now });
  const user = await db().user.findUnique({ where: { email } });
  if (!user || (await belongsToInstitution(user))) return;
  const subject = { purpose: "reset", userId: user.id } as const;
  await db().$transaction((tx) => mailLinks(tx, [{ subject, email }], now));
}

/** A password would outlive the institution's closing of its own account, and skip its checks. */
async function belongsToInstitution({ id, passwordHash }: User): Promise<boolean> {
  const where = { userId: id, NOT: { issuer: { startsWith: "lti:" } } };
  return passwordHash === null && (await db().identity.count({ where })) > 0;
}

export async function resetPassword(
  link: AccessLink,
  userId: string,
  input: unknown,
): Promise<void> {
  const { password } = parseInput(z.object({ password: newPassword }), input);
  const passwordHash = await hashPassword(password);
  await db().$transaction(async (tx) => {
    await spendLink(tx, link);
    await dropUnprovenIdentities(tx, userId);
    const user = await setPassword(tx, userId, passwordHash);
    if (provesAddress(link, user.email)) await confirmAddress(tx, user);
  });
}
