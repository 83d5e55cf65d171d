import { z } from "zod";
import { db } from "@/lib/db/client";
import { found, InputError, NotFoundError, RefusedError } from "@/lib/service/errors";
import { checkId, emailAddress, parseInput } from "@/lib/service/input";
import type { Actor } from "./actor";
import { issueLink, type IssuedLink } from "./links";

export interface Teachers {
  active: { id: string; name: string; email: string; isAdmin: boolean }[];
  invited: string[];
}

const addressSchema = z.object({ email: emailAddress });

export function requireAdmin(actor: Actor): void {
  if (!actor.isAdmin) throw new NotFoundError();
}

export async function listTeachers(actor: Actor): Promise<Teachers> {
  requireAdmin(actor);
  const active = await db().user.findMany({
    where: { canTeach: true },
    select: { id: true, name: true, email: true, isAdmin: true },
    orderBy: { name: "asc" },
  });
  const links = await db().accessLink.findMany({
    where: { purpose: "teach", expiresAt: { gt: actor.now } },
    orderBy: { email: "asc" },
  });
  return { active, invited: links.flatMap((link) => link.email ?? []) };
}

/** Always by link: an account's address is unverified, so it proves nothing about its owner. */
export async function inviteTeacher(actor: Actor, input: unknown): Promise<IssuedLink> {
  requireAdmin(actor);
  const { email } = parseInput(addressSchema, input);
  return { recipient: email, path: await issueLink(db(), { purpose: "teach", email }, actor.now) };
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

export async function issuePasswordReset(actor: Actor, input: unknown): Promise<IssuedLink> {
  requireAdmin(actor);
  const { email } = parseInput(addressSchema, input);
  const user = await db().user.findUnique({ where: { email } });
  if (!user) throw new InputError({ email: "No account has this address." });
  const path = await issueLink(db(), { purpose: "reset", userId: user.id }, actor.now);
  return { recipient: email, path };
}
