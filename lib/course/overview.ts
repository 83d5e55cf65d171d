import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { enterCourse, isStaff, maySeeAssignment, type CourseAccess } from "./access";
import { assignmentHeadingOf, type AssignmentHeading } from "./assignments/heading";
import { loadScores, type Result } from "./grades/scores";
import { headingOf, type CourseHeading } from "./heading";

export interface AssignmentLine extends AssignmentHeading {
  problems: number;
  points: number;
  /** A student's own. Null for staff. */
  result: Result | null;
}

export interface CourseOverview {
  course: CourseHeading;
  /** By due time. */
  assignments: AssignmentLine[];
}

export async function courseOverview(actor: Actor, courseId: unknown): Promise<CourseOverview> {
  return overviewOf(await enterCourse(actor, courseId, "attend"));
}

/** Newest course first. */
export async function myCourses(actor: Actor): Promise<CourseOverview[]> {
  const places = await db().member.findMany({
    where: { userId: actor.id, removedAt: null },
    include: { course: true },
    orderBy: { course: { createdAt: "desc" } },
  });
  return Promise.all(
    places.map(({ course, ...member }) => overviewOf({ course, member, now: actor.now })),
  );
}

async function overviewOf(access: CourseAccess): Promise<CourseOverview> {
  const all = await db().assignment.findMany({
    where: { courseId: access.course.id },
    orderBy: [{ dueAt: "asc" }, { title: "asc" }],
  });
  const visible = all.filter((assignment) => maySeeAssignment({ ...access, assignment }));
  const scores = await loadScores(visible, access.member.id);
  return {
    course: headingOf(access),
    assignments: visible.map((assignment) => ({
      ...assignmentHeadingOf({ ...access, assignment }),
      problems: scores.problemsOf(assignment).length,
      points: scores.pointsOf(assignment),
      result: isStaff(access) ? null : scores.onAssignment(assignment, access.member.id),
    })),
  };
}
