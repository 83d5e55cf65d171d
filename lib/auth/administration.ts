import { z } from "zod";
import { db, type AccessLink, type User } from "@/lib/db/client";
import { MailError, sendMail } from "@/lib/mail/send";
import { isMailSetUp, readMailSettings } from "@/lib/mail/settings";
import { found, InputError, NotFoundError, RefusedError } from "@/lib/service/errors";
import { checkId, emailAddress, parseInput } from "@/lib/service/input";
import type { Actor } from "./actor";
import { issueLink, mailLinks, type IssuedLink } from "./links";

export interface Teachers {
  active: (Pick<User, "id" | "name" | "email" | "isAdmin"> & {
    isSelf: boolean;
    courses: number;
  })[];
  invited: (Pick<AccessLink, "mail" | "mailFault"> & { email: string })[];
}

export interface MailReport {
  server: string;
  from: string;
  waiting: number;
  /** Why one of those that are waiting has not gone. */
  fault: string | null;
}

const addressSchema = z.object({ email: emailAddress });

export function requireAdmin(actor: Actor): void {
  if (!actor.isAdmin) throw new NotFoundError();
}

export async function listTeachers(actor: Actor): Promise<Teachers> {
  requireAdmin(actor);
  const taught = { role: "instructor", removedAt: null, course: { archivedAt: null } } as const;
  const users = await db().user.findMany({
    where: { canTeach: true },
    include: { _count: { select: { members: { where: taught } } } },
    orderBy: { name: "asc" },
  });
  const links = await db().accessLink.findMany({
    where: { purpose: "teach", expiresAt: { gt: actor.now } },
    orderBy: { email: "asc" },
  });
  return {
    active: users.map(({ id, name, email, isAdmin, _count }) => ({
      id,
      name,
      email,
      isAdmin,
      isSelf: id === actor.id,
      courses: _count.members,
    })),
    invited: links.flatMap(({ email, mail, mailFault }) =>
      email ? { email, mail, mailFault } : [],
    ),
  };
}

/**
 * Always by link, since anyone may have made an account under the address. Gives null when the link
 * is mailed, as it is where mail is set up unless `by` is "link".
 */
export async function inviteTeacher(actor: Actor, input: unknown): Promise<IssuedLink | null> {
  requireAdmin(actor);
  const { email, by } = parseInput(addressSchema.extend({ by: z.string().optional() }), input);
  const subject = { purpose: "teach", email } as const;
  if (by === "link" || !isMailSetUp()) {
    return { recipient: email, path: await issueLink(db(), subject, actor.now) };
  }
  await db().$transaction((tx) => mailLinks(tx, [{ subject, email }], actor.now));
  return null;
}

export async function withdrawTeacherInvitation(actor: Actor, input: unknown): Promise<void> {
  requireAdmin(actor);
  const { email } = parseInput(addressSchema, input);
  await db().accessLink.deleteMany({ where: { purpose: "teach", email } });
}

/** They keep the courses that they have, and can create no more. */
export async function revokeTeacher(actor: Actor, userId: unknown): Promise<void> {
  requireAdmin(actor);
  const user = found(await db().user.findUnique({ where: { id: checkId(userId) } }));
  if (user.isAdmin) throw new RefusedError("An administrator can always create courses.");
  await db().user.update({ where: { id: user.id }, data: { canTeach: false } });
}

/** For someone who can create courses. */
export async function setAdministrator(
  actor: Actor,
  userId: unknown,
  isAdmin: boolean,
): Promise<void> {
  requireAdmin(actor);
  const { id } = found(
    await db().user.findFirst({ where: { id: checkId(userId), canTeach: true } }),
  );
  await db().$transaction(async (tx) => {
    // Locked, so that two administrators cannot demote each other at the same moment.
    await tx.$executeRaw`SELECT FROM "Installation" FOR UPDATE`;
    await tx.user.update({ where: { id }, data: { isAdmin } });
    if ((await tx.user.count({ where: { isAdmin: true } })) === 0) {
      throw new RefusedError("Hookwork needs at least one administrator.");
    }
  });
}

export async function issuePasswordReset(actor: Actor, input: unknown): Promise<IssuedLink> {
  requireAdmin(actor);
  const { email } = parseInput(addressSchema, input);
  const user = await db().user.findUnique({ where: { email } });
  if (!user) throw new InputError({ email: "No account has this address." });
  const path = await issueLink(db(), { purpose: "reset", userId: user.id }, actor.now);
  return { recipient: email, path };
}

/** Null where mail is not set up. */
export async function mailReport(actor: Actor): Promise<MailReport | null> {
  requireAdmin(actor);
  const settings = readMailSettings();
  if (!settings) return null;
  const where = { mail: "waiting", expiresAt: { gt: actor.now } } as const;
  const stuck = await db().accessLink.findFirst({ where: { ...where, mailFault: { not: null } } });
  return {
    server: `${settings.host}:${settings.port}`,
    from: settings.from.address,
    waiting: await db().accessLink.count({ where }),
    fault: stuck?.mailFault ?? null,
  };
}

/** Sent at once and not queued, so that the server's answer can be shown. */
export async function sendTestMail(actor: Actor): Promise<void> {
  requireAdmin(actor);
  const text = "Hookwork can send invitations and password resets through this mail server.\n";
  try {
    await sendMail({ to: actor.email, subject: "A test from Hookwork", text });
  } catch (error) {
    if (error instanceof MailError) throw new RefusedError(`It was not sent. ${error.message}`);
    throw error;
  }
}
