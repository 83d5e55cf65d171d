import type { Actor } from "@/lib/auth/actor";
import {
  db,
  type AssignedProblem,
  type Assignment,
  type Course,
  type Member,
} from "@/lib/db/client";
import { found, NotFoundError } from "@/lib/service/errors";
import { checkId } from "@/lib/service/input";
import { may, type Permission } from "./rules/permissions";
import { phaseOf } from "./rules/schedule";

// Every service starts at one of these doors. Each derives the course from the row that is asked
// for and reads the actor's place afresh, so a removed member is out at once.

export interface CourseAccess {
  course: Course;
  member: Member;
  now: Date;
}

export interface AssignmentAccess extends CourseAccess {
  assignment: Assignment;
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
      where: { courseId: checkId(courseId), userId: actor.id, removedAt: null },
      include: { course: true },
    }),
  );
  if (!may(member.role, permission)) throw new NotFoundError();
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
  const access = await admitTo(actor, assignment, permission);
  if (!maySeeProblems(access)) throw new NotFoundError();
  return { ...access, assigned };
}

/** For acting on someone's place in a course. */
export async function enterMember(
  actor: Actor,
  memberId: unknown,
  permission: Permission,
): Promise<MemberAccess> {
  const subject = found(await db().member.findUnique({ where: { id: checkId(memberId) } }));
  return { ...(await enterCourse(actor, subject.courseId, permission)), subject };
}

/** For reading or marking one member's work on one problem. */
export async function enterWork(
  actor: Actor,
  problemId: unknown,
  memberId: unknown,
): Promise<ProblemAccess & MemberAccess> {
  const access = await enterProblem(actor, problemId, "review");
  const subject = await db().member.findFirst({
    where: { id: checkId(memberId), courseId: access.course.id },
  });
  return { ...access, subject: found(subject) };
}

export function isStaff({ member }: CourseAccess): boolean {
  return may(member.role, "review");
}

export function maySeeAssignment(access: AssignmentAccess): boolean {
  return isStaff(access) || phaseOf(access.assignment, access.now) !== "draft";
}

export function maySeeProblems(access: AssignmentAccess): boolean {
  return isStaff(access) || ["open", "closed"].includes(phaseOf(access.assignment, access.now));
}

async function admitTo(
  actor: Actor,
  assignment: Assignment,
  permission: Permission,
): Promise<AssignmentAccess> {
  const access = { ...(await enterCourse(actor, assignment.courseId, permission)), assignment };
  if (!maySeeAssignment(access)) throw new NotFoundError();
  return access;
}
