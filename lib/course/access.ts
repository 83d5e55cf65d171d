import { placesOf, type Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import type { AssignedProblem, Assignment, Course, Member, Prisma, Sitting } from "@/lib/db/client";
import { found, NotFoundError, RefusedError } from "@/lib/service/errors";
import { checkId } from "@/lib/service/input";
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
  if (!may(member.role, permission)) throw new NotFoundError();
  if (course.archivedAt && changesCourse(permission)) {
    throw new RefusedError("This course is archived, so nothing in it can be changed.");
  }
  return { course, member, now: actor.now };
}

export async function enterAssignment(
  actor: Actor,
  assignmentId: unknown,
  permission: Permission,
): Promise<AssignmentAccess> {
  const assignment = await db().assignment.findUnique({ where: { id: checkId(assignmentId) } });
  return admitTo(actor, found(assignment), permission);
}

export async function enterProblem(
  actor: Actor,
  problemId: unknown,
  permission: Permission,
): Promise<ProblemAccess> {
  const { assignment, ...assigned } = found(
    await db().assignedProblem.findUnique({
      where: { id: checkId(problemId) },
      include: { assignment: true },
    }),
  );
  const access = { ...(await admitTo(actor, assignment, permission)), assigned };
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

async function admitTo(
  actor: Actor,
  assignment: Assignment,
  permission: Permission,
): Promise<AssignmentAccess> {
  const access = await withTerms(
    await enterCourse(actor, assignment.courseId, permission),
    assignment,
  );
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
