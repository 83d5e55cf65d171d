import { placesOf, type Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import type { AssignedProblem, Assignment, Course, Member, Prisma, Sitting } from "@/lib/db/client";
import { found, NotFoundError, RefusedError } from "@/lib/service/errors";
import { checkId } from "@/lib/service/input";
import { readAssignment, readProblem, type AssignmentRows } from "./entry-rows";
import { changesCourse, may, sectionsSeenBy, type Permission } from "./rules/permissions";
import { drawnFor } from "./rules/pools";
import { phaseOf, termsFor, type Terms } from "./rules/schedule";
import { numberMap } from "./stored-json";

// Every service starts at one of these doors. Each derives the course from the row that is asked
// for and reads the actor's place afresh, so a removed member is out at once.

export interface CourseAccess {
  course: Course;
  member: Member;
  now: Date;
}

export interface AssignmentAccess extends CourseAccess {
  assignment: Assignment;
  terms: Terms;
  sitting: Sitting | null;
}

export interface ProblemAccess extends AssignmentAccess {
  assigned: AssignedProblem;
}

export interface MemberAccess extends CourseAccess {
  subject: Member;
}

export async function enterCourse(
  actor: Actor,
  courseId: unknown,
  permission: Permission,
): Promise<CourseAccess> {
  const { course, ...member } = found(
    await db().member.findFirst({
      where: { ...placesOf(actor), courseId: checkId(courseId) },
      include: { course: true },
    }),
  );
  requirePermission(course, member, permission);
  return { course, member, now: actor.now };
}

export async function enterAssignment(
  actor: Actor,
  assignmentId: unknown,
  permission: Permission,
): Promise<AssignmentAccess> {
  return admitTo(actor, await readAssignment(actor, checkId(assignmentId)), permission);
}

export async function enterProblem(
  actor: Actor,
  problemId: unknown,
  permission: Permission,
): Promise<ProblemAccess & { workVersion: string }> {
  const rows = await readProblem(actor, checkId(problemId));
  const { assigned, workVersion } = rows;
  const access = { ...admitTo(actor, rows, permission), assigned, workVersion };
  if (!maySeeProblems(access) || !(await isDealt(access, access.member))) throw new NotFoundError();
  return access;
}

/** For acting on someone's place in a course. */
export async function enterMember(
  actor: Actor,
  memberId: unknown,
  permission: Permission,
): Promise<MemberAccess> {
  const { courseId, id } = found(
    await db().member.findUnique({ where: { id: checkId(memberId) } }),
  );
  const access = await enterCourse(actor, courseId, permission);
  return { ...access, subject: await visibleMember(access, id) };
}

/** For staff at one member's work on one problem. The terms and the sitting are that member's. */
export async function enterWork(
  actor: Actor,
  problemId: unknown,
  memberId: unknown,
  permission: "review" | "mark",
): Promise<ProblemAccess & MemberAccess> {
  const access = await enterProblem(actor, problemId, permission);
  const subject = await visibleMember(access, memberId);
  if (!(await isDealt(access, subject))) throw new NotFoundError();
  const { terms, sitting } = await withTerms({ ...access, member: subject }, access.assignment);
  return { ...access, subject, terms, sitting };
}

/** The members whom a staff member may see. Every query about other people includes this. */
export function visibleMembers({ course, member }: CourseAccess): Prisma.MemberWhereInput {
  const sections = sectionsSeenBy(member);
  if (!sections) return { courseId: course.id };
  return {
    courseId: course.id,
    AND: { OR: [{ section: { in: sections } }, { role: { not: "student" } }] },
  };
}

/** Adds an assignment, and what holds for this member in it. It checks nothing. */
export async function withTerms(
  access: CourseAccess,
  assignment: Assignment,
): Promise<AssignmentAccess> {
  const { member, course } = access;
  const assignmentId = assignment.id;
  const grants = await db().extension.findMany({
    where: { assignmentId, OR: [{ memberId: member.id }, { memberId: null }] },
  });
  const sitting =
    assignment.kind === "exam"
      ? await db().sitting.findFirst({ where: { assignmentId, memberId: member.id } })
      : null;
  const terms = termsFor(member, assignment, grants, course.timeZone);
  return { ...access, assignment, terms, sitting };
}

export function isStaff({ member }: CourseAccess): boolean {
  return may(member.role, "review");
}

export function maySeeAssignment(access: AssignmentAccess): boolean {
  return isStaff(access) || access.terms.isPublished;
}

/** An exam's problems stay hidden until the student starts the clock, or it closes. */
export function maySeeProblems(access: AssignmentAccess): boolean {
  const phase = phaseOf(access.terms, access.now);
  if (isStaff(access) || phase === "closed") return true;
  if (phase === "draft" || phase === "upcoming") return false;
  return access.assignment.kind !== "exam" || access.sitting !== null;
}

function requirePermission(course: Course, member: Member, permission: Permission): void {
  if (!may(member.role, permission)) throw new NotFoundError();
  if (course.archivedAt && changesCourse(permission)) {
    throw new RefusedError("This course is archived, so nothing in it can be changed.");
  }
}

function admitTo(actor: Actor, rows: AssignmentRows, permission: Permission): AssignmentAccess {
  const { course, member, assignment, sitting, grants } = rows;
  requirePermission(course, member, permission);
  const terms = termsFor(member, assignment, grants, course.timeZone);
  const access = { course, member, now: actor.now, assignment, terms, sitting };
  if (!maySeeAssignment(access)) throw new NotFoundError();
  return access;
}

async function visibleMember(access: CourseAccess, memberId: unknown): Promise<Member> {
  const where = { ...visibleMembers(access), id: checkId(memberId) };
  return found(await db().member.findFirst({ where }));
}

/** Staff have every problem of a pool, and a student those that they drew. */
async function isDealt({ assignment, assigned }: ProblemAccess, member: Member): Promise<boolean> {
  if (assigned.pool === null || member.role !== "student") return true;
  const pool = await db().assignedProblem.findMany({
    where: { assignmentId: assignment.id, pool: assigned.pool },
    select: { id: true, pool: true },
  });
  const drawn = drawnFor(member.id, pool, numberMap(assignment.poolDraws));
  return drawn.some(({ id }) => id === assigned.id);
}
