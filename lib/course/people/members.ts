import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db, type Member, type Transaction } from "@/lib/db/client";
import { RefusedError } from "@/lib/service/errors";
import { parseInput } from "@/lib/service/input";
import {
  enterCourse,
  enterMember,
  visibleMembers,
  type CourseAccess,
  type MemberAccess,
} from "../access";
import { log } from "../log";
import { ROLE_NAMES } from "../rules/permissions";
import { newJoinCode } from "./join-code";
import { lockPlaces } from "./places";

export const roleField = z.enum(["student", "ta", "instructor"], "Choose a role.");

const collator = new Intl.Collator("en", { numeric: true });

export function byName(a: Pick<Member, "name" | "email">, b: typeof a): number {
  return collator.compare(a.name, b.name) || collator.compare(a.email ?? "", b.email ?? "");
}

/** The students whom a staff member may see, by name. */
export async function studentsOf(access: CourseAccess): Promise<Member[]> {
  const students = await db().member.findMany({
    where: { ...visibleMembers(access), role: "student", removedAt: null },
  });
  return students.sort(byName);
}

export function sectionsOf(students: Pick<Member, "section">[]): string[] {
  return [...new Set(students.flatMap(({ section }) => section ?? []))].sort(collator.compare);
}

/** Switching it on always makes a new code, which retires the old one. */
export async function setJoiningByCode(
  actor: Actor,
  courseId: unknown,
  isOn: boolean,
): Promise<void> {
  const access = await enterCourse(actor, courseId, "manage");
  await db().$transaction(async (tx) => {
    const joinCode = isOn ? newJoinCode() : null;
    await tx.course.update({ where: { id: access.course.id }, data: { joinCode } });
    await tx.accessLink.deleteMany({ where: { courseId: access.course.id } });
    await log(tx, access, isOn ? "Made a new join code." : "Turned joining by code off.");
  });
}

export async function changeRole(actor: Actor, memberId: unknown, input: unknown): Promise<void> {
  const access = await enterMember(actor, memberId, "manage");
  const { role } = parseInput(z.object({ role: roleField }), input);
  if (role === access.subject.role) return;
  const summary = `Changed the role of ${access.subject.name} to ${ROLE_NAMES[role].toLowerCase()}.`;
  await changePlace(access, { role }, summary);
}

/** Their work is kept. */
export async function removeMember(actor: Actor, memberId: unknown): Promise<void> {
  const access = await enterMember(actor, memberId, "manage");
  await changePlace(access, { removedAt: access.now }, `Removed ${access.subject.name}.`);
}

export async function restoreMember(actor: Actor, memberId: unknown): Promise<void> {
  const access = await enterMember(actor, memberId, "manage");
  await changePlace(access, { removedAt: null }, `Restored ${access.subject.name}.`);
}

/** Takes a place from the account that holds it, to be invited afresh. Its work stays with it. */
export async function freePlace(actor: Actor, memberId: unknown): Promise<void> {
  const access = await enterMember(actor, memberId, "manage");
  const { name, userId } = access.subject;
  if (!userId) throw new RefusedError(`No account holds the place of ${name}.`);
  await changePlace(access, { userId: null, isUnconfirmed: false }, `Freed the place of ${name}.`);
}

async function changePlace(
  access: MemberAccess,
  data: Partial<Pick<Member, "role" | "removedAt" | "userId" | "isUnconfirmed">>,
  summary: string,
): Promise<void> {
  const { course, subject } = access;
  await db().$transaction(async (tx) => {
    await lockPlaces(tx, course.id);
    await tx.member.update({ where: { id: subject.id }, data });
    if (data.removedAt) await tx.accessLink.deleteMany({ where: { memberId: subject.id } });
    const isRestored = data.removedAt === null;
    if (subject.role === "instructor" && subject.userId && !isRestored) {
      await cancelShownStaffLinks(tx, course.id);
    }
    await requireAnInstructor(tx, course.id);
    await log(tx, access, summary, subject.id);
  });
}

/** An instructor who leaves may have kept one, and could come back in with it. */
async function cancelShownStaffLinks(tx: Transaction, courseId: string): Promise<void> {
  await tx.accessLink.deleteMany({
    where: { mail: null, member: { courseId, role: { not: "student" } } },
  });
}

async function requireAnInstructor(tx: Transaction, courseId: string): Promise<void> {
  const instructors = await tx.member.count({
    where: { courseId, role: "instructor", removedAt: null, userId: { not: null } },
  });
  if (instructors === 0) throw new RefusedError("A course needs at least one instructor.");
}
