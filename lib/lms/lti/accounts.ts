import { randomUUID } from "node:crypto";
import type { Transaction } from "@/lib/db/client";
import type { Launch } from "./launch";

// An account that a launch makes has no real address. People can often edit theirs in the LMS, so
// one that held it could later be handed to its true owner by a reset link or by single sign-on.
const NO_DOMAIN = "@lms.invalid";

/** An identity holds within one registration: Canvas sites that share an issuer have other keys. */
export function identityIssuer(platformId: string): string {
  return `lti:${platformId}`;
}

export function isLmsAccount({ email }: { email: string }): boolean {
  return email.endsWith(NO_DOMAIN);
}

function identityOf({ platform, message }: Launch): { issuer: string; subject: string } {
  return { issuer: identityIssuer(platform.id), subject: message.subject };
}

/** The id of the user whom this person signs in as. Nothing but the subject decides it. */
export async function knownAccount(tx: Transaction, launch: Launch): Promise<string | null> {
  const identity = await tx.identity.findUnique({ where: { issuer_subject: identityOf(launch) } });
  return identity?.userId ?? null;
}

/** The same, making an account at the first launch. */
export async function accountFor(tx: Transaction, launch: Launch): Promise<string> {
  const identity = identityOf(launch);
  // Their first launches of two courses may arrive together.
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext(${JSON.stringify(identity)}))`;
  const known = await knownAccount(tx, launch);
  if (known) return known;

  const name = launch.message.person.name ?? `${launch.platform.name} user`;
  const email = `${randomUUID()}${NO_DOMAIN}`;
  const user = await tx.user.create({ data: { name, email, identities: { create: identity } } });
  return user.id;
}

/** For someone who has shown an account to be theirs. The places of an LMS's account go with them. */
export async function moveIdentity(tx: Transaction, launch: Launch, userId: string): Promise<void> {
  const identity = identityOf(launch);
  const earlier = await tx.user.findFirst({ where: { identities: { some: identity } } });
  await tx.identity.upsert({
    where: { issuer_subject: identity },
    create: { ...identity, userId },
    update: { userId },
  });
  if (!earlier || !isLmsAccount(earlier)) return;
  await tx.member.updateMany({
    where: { userId: earlier.id, course: { members: { none: { userId } } } },
    data: { userId },
  });
  await tx.user.deleteMany({ where: { id: earlier.id, members: { none: {} } } });
}
