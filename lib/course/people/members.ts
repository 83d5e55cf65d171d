import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db, type Member, type Transaction } from "@/lib/db/client";
import { applyEdit } from "@/lib/service/edit";
import { ConflictError, RefusedError } from "@/lib/service/errors";
import { parseInput, type Fields } from "@/lib/service/input";
import {
  enterCourse,
  enterMember,
  visibleMembers,
  type CourseAccess,
  type MemberAccess,
} from "../access";
import { lockCourse } from "../lock";
import { log } from "../log";
import { ROLE_NAMES } from "../rules/permissions";
import { newJoinCode, readJoinCode } from "./join-code";
import { lockPlace } from "./places";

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

/** Switching it on always makes a new code, which retires the old one. `seen` is the code on show. */
export async function setJoiningByCode(
  actor: Actor,
  courseId: unknown,
  isOn: boolean,
  seen?: string,
): Promise<void> {
  const access = await enterCourse(actor, courseId, "manage");
  await db().$transaction(async (tx) => {
    const current = (await lockCourse(tx, access.course.id)).joinCode;
    if (isOn && current && seen !== undefined && readJoinCode(seen) !== current) {
      throw new ConflictError({}, "Someone else has just made this code, so it was left in place.");
    }
    const joinCode = isOn ? newJoinCode() : null;
    await tx.course.update({ where: { id: access.course.id }, data: { joinCode } });
    await tx.accessLink.deleteMany({ where: { courseId: access.course.id } });
    await log(tx, access, isOn ? "Made a new join code." : "Turned joining by code off.");
  });
}

export async function changeRole(actor: Actor, memberId: unknown, input: Fields): Promise<void> {
  const access = await enterMember(actor, memberId, "manage");
  await db().$transaction(async (tx) => {
    const subject = await lockPlace(tx, access.subject);
    const edited = applyEdit({ role: subject.role }, input);
    const { role } = parseInput(z.object({ role: roleField }), edited);
    if (role === subject.role) return;
    const summary = `Changed the role of ${subject.name} to ${ROLE_NAMES[role].toLowerCase()}.`;
    await storePlace(tx, { ...access, subject }, { role }, summary);
  });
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

type PlaceChange = Partial<Pick<Member, "role" | "removedAt" | "userId" | "isUnconfirmed">>;

async function changePlace(
  access: MemberAccess,
  data: PlaceChange,
  summary: string,
): Promise<void> {
  await db().$transaction(async (tx) => {
    const subject = await lockPlace(tx, access.subject);
    await storePlace(tx, { ...access, subject }, data, summary);
  });
}

async function storePlace(
  tx: Transaction,
  access: MemberAccess,
  data: PlaceChange,
  summary: string,
): Promise<void> {
  const { course, subject } = access;
  await tx.member.update({ where: { id: subject.id }, data });
  if (data.removedAt) await tx.accessLink.deleteMany({ where: { memberId: subject.id } });
  const isRestored = data.removedAt === null;
  if (subject.role === "instructor" && subject.userId && !isRestored) {
    await cancelShownStaffLinks(tx, course.id);
  }
  await requireAnInstructor(tx, course.id);
  await log(tx, access, summary, subject.id);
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
