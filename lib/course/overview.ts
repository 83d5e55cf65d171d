import { placesOf, type Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { enterCourse, isStaff, maySeeAssignment } from "./access";
import type { AssignmentAccess, CourseAccess } from "./access";
import { assignmentHeadingOf, type AssignmentHeading } from "./assignments/heading";
import { dealtTo } from "./assignments/problems";
import { loadScores, type Result } from "./grades/scores";
import { headingOf, type CourseHeading } from "./heading";
import { isFeedbackHeld } from "./work/standing";

export interface AssignmentLine extends AssignmentHeading {
  problems: number;
  points: number;
  /** Null where `hasOwnScore` is false. */
  result: Result | null;
}

export interface CourseOverview {
  course: CourseHeading;
  /** By due time. */
  assignments: AssignmentLine[];
}

/** Staff and practice have no score, and an exam's is held back until it closes. */
export function hasOwnScore(access: AssignmentAccess): boolean {
  return !isStaff(access) && access.assignment.kind !== "practice" && !isFeedbackHeld(access);
}

export async function courseOverview(actor: Actor, courseId: unknown): Promise<CourseOverview> {
  return overviewOf(await enterCourse(actor, courseId, "attend"));
}

/** Newest course first. */
export async function myCourses(actor: Actor): Promise<CourseOverview[]> {
  const places = await db().member.findMany({
    where: placesOf(actor),
    include: { course: true },
    orderBy: { course: { createdAt: "desc" } },
  });
  return Promise.all(
    places.map(({ course, ...member }) => overviewOf({ course, member, now: actor.now })),
  );
}

async function overviewOf(access: CourseAccess): Promise<CourseOverview> {
  const { course, member } = access;
  const rows = await db().assignment.findMany({
    where: { courseId: course.id },
    include: { sittings: { where: { memberId: member.id } } },
    orderBy: [{ dueAt: "asc" }, { title: "asc" }],
  });
  const scores = await loadScores(course, rows, member.id);
  const assignments = rows.flatMap(({ sittings, ...assignment }) => {
    const terms = scores.termsOf(assignment, member);
    const own = { ...access, assignment, terms, sitting: sittings[0] ?? null };
    if (!maySeeAssignment(own)) return [];
    return {
      ...assignmentHeadingOf(own),
      problems: dealtTo(member.id, assignment, scores.problemsOf(assignment)).length,
      points: scores.pointsOf(assignment),
      result: hasOwnScore(own) ? scores.onAssignment(assignment, member) : null,
    };
  });
  return { course: headingOf(access), assignments };
}
