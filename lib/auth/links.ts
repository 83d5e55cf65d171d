import { randomUUID } from "node:crypto";
import { db, type AccessLink, type LinkPurpose, type Transaction } from "@/lib/db/client";
import { enqueueAll } from "@/lib/jobs/enqueue";
import { RefusedError } from "@/lib/service/errors";
import { requirePasswords } from "./passwords";
import { hashOf, newToken } from "./tokens";

/** Whom a link is for. A new link replaces any earlier one for the same subject. */
export type LinkSubject =
  | { purpose: "setup" }
  | { purpose: "teach"; email: string }
  | { purpose: "join"; memberId: string }
  | { purpose: "enrol"; courseId: string; email: string }
  | { purpose: "reset"; userId: string };

/** Only a hash is stored, so a link can be shown this once. */
export interface IssuedLink {
  /** An address, or a name where there is none. */
  recipient: string;
  name?: string;
  path: string;
}

export const DAYS_VALID: Record<LinkPurpose, number> = {
  setup: 7,
  teach: 14,
  join: 14,
  enrol: 1,
  reset: 1,
};

/** Gives the link's path, to be shown to whoever asked for it. */
export async function issueLink(tx: Transaction, subject: LinkSubject, now: Date): Promise<string> {
  if (subject.purpose === "reset") requirePasswords();
  const token = newToken();
  await replace(tx, [subject], [rowOf(subject, token, now)]);
  return pathOf(token);
}

/** The same for many, in two statements. Gives each item with its path. */
export async function issueLinks<Item extends { subject: LinkSubject }>(
  tx: Transaction,
  items: Item[],
  now: Date,
): Promise<(Item & { path: string })[]> {
  const drawn = items.map((item) => ({ item, token: newToken() }));
  const subjects = items.map(({ subject }) => subject);
  const rows = drawn.map(({ item, token }) => rowOf(item.subject, token, now));
  await replace(tx, subjects, rows);
  return drawn.map(({ item, token }) => ({ ...item, path: pathOf(token) }));
}

/** Queues a link for each address. Its token is drawn as it is sent, so the queue holds none. */
export async function mailLinks(
  tx: Transaction,
  letters: { subject: LinkSubject; email: string }[],
  now: Date,
): Promise<void> {
  const subjects = letters.map(({ subject }) => subject);
  const rows = letters.map(({ subject, email }) => ({
    ...rowOf(subject, newToken(), now),
    email,
    mail: "waiting" as const,
  }));
  await replace(tx, subjects, rows);
  const jobs = rows.map(({ id }) => ({ linkId: id }));
  await enqueueAll(tx, "mail-link", jobs);
}

/** Gives a link a new token, and its path. Null if the link is gone. */
export async function redrawLink({ id }: AccessLink): Promise<string | null> {
  const token = newToken();
  const data = { tokenHash: hashOf(token) };
  const { count } = await db().accessLink.updateMany({ where: { id }, data });
  return count > 0 ? pathOf(token) : null;
}

export function findLink(token: string, now: Date): Promise<AccessLink | null> {
  return db().accessLink.findFirst({
    where: { tokenHash: hashOf(token), expiresAt: { gt: now } },
  });
}

/** A link that was handed out proves nothing, since whoever made it has seen it. */
export function provesAddress(link: AccessLink, email: string): boolean {
  return link.mail !== null && link.email === email;
}

export function deadLinkError(): RefusedError {
  return new RefusedError("This link has been used or has expired. Ask for a new one.");
}

/** Of two requests that race for a link, one gets it. A rollback gives it back. */
export async function spendLink(tx: Transaction, link: AccessLink): Promise<void> {
  const { count } = await tx.accessLink.deleteMany({ where: { tokenHash: link.tokenHash } });
  if (count === 0) throw deadLinkError();
}

type Row = LinkSubject & Pick<AccessLink, "id" | "tokenHash" | "expiresAt">;

function rowOf(subject: LinkSubject, token: string, now: Date): Row {
  const expiresAt = new Date(now.getTime() + DAYS_VALID[subject.purpose] * 86_400_000);
  return { ...subject, id: randomUUID(), tokenHash: hashOf(token), expiresAt };
}

async function replace(tx: Transaction, subjects: LinkSubject[], rows: Row[]): Promise<void> {
  await tx.accessLink.deleteMany({ where: { OR: subjects } });
  await tx.accessLink.createMany({ data: rows });
}

function pathOf(token: string): string {
  return `/welcome/${token}`;
}
