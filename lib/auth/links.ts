import { createHash, randomBytes } from "node:crypto";
import { db, type AccessLink, type Transaction } from "@/lib/db/client";
import { RefusedError } from "@/lib/service/errors";
import { requirePasswords } from "./passwords";

/** Whom a link is for. A new link replaces any earlier one for the same subject. */
export type LinkSubject =
  | { purpose: "setup" }
  | { purpose: "teach"; email: string }
  | { purpose: "join"; memberId: string }
  | { purpose: "reset"; userId: string };

/** Only a hash is stored, so a link can be shown this once. */
export interface IssuedLink {
  recipient: string;
  path: string;
}

const DAYS_VALID = { setup: 7, teach: 14, join: 14, reset: 1 };

export async function issueLink(tx: Transaction, subject: LinkSubject, now: Date): Promise<string> {
  if (subject.purpose === "reset") requirePasswords();
  const token = randomBytes(24).toString("base64url");
  const expiresAt = new Date(now.getTime() + DAYS_VALID[subject.purpose] * 86_400_000);
  await tx.accessLink.deleteMany({ where: subject });
  await tx.accessLink.create({ data: { ...subject, tokenHash: hashOf(token), expiresAt } });
  return `/welcome/${token}`;
}

export function findLink(token: string, now: Date): Promise<AccessLink | null> {
  return db().accessLink.findFirst({
    where: { tokenHash: hashOf(token), expiresAt: { gt: now } },
  });
}

export function deadLinkError(): RefusedError {
  return new RefusedError("This link has been used or has expired. Ask for a new one.");
}

/** Of two requests that race for a link, one gets it. A rollback gives it back. */
export async function spendLink(tx: Transaction, link: AccessLink): Promise<void> {
  const { count } = await tx.accessLink.deleteMany({ where: { tokenHash: link.tokenHash } });
  if (count === 0) throw deadLinkError();
}

function hashOf(token: string): string {
  return createHash("sha256").update(token).digest("base64url");
}
