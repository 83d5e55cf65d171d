import type { Actor } from "@/lib/auth/actor";
import { db, type Member } from "@/lib/db/client";
import { NotFoundError } from "@/lib/service/errors";
import { enterAssignment, visibleMembers, type AssignmentAccess } from "../access";
import { assignmentHeadingOf, type AssignmentHeading } from "../assignments/heading";
import { headingOf, type CourseHeading } from "../heading";
import { sectionsOf, studentsOf } from "../people/members";
import { sectionsSeenBy } from "../rules/permissions";

export interface InsightHeading {
  course: CourseHeading;
  assignment: AssignmentHeading;
  /** The sections that the reader can choose between. */
  sections: string[];
  /** The reader is a TA who sees only some sections. */
  isLimited: boolean;
}

export interface NamedStudent {
  id: string;
  name: string;
  section: string | null;
  isRemoved: boolean;
}

/** Practice leaves no work that counts, so it has no insight. */
export async function enterInsight(
  actor: Actor,
  assignmentId: unknown,
): Promise<{ access: AssignmentAccess; students: Member[]; heading: InsightHeading }> {
  const access = await enterAssignment(actor, assignmentId, "review");
  if (access.assignment.kind === "practice") throw new NotFoundError();
  const students = await studentsOf(access);
  const heading = {
    course: headingOf(access),
    assignment: assignmentHeadingOf(access),
    sections: sectionsOf(students),
    isLimited: sectionsSeenBy(access.member) !== null,
  };
  return { access, students, heading };
}

/** The students whom the reader could see until they were removed. Their work is kept. */
export function removedStudentsOf(access: AssignmentAccess): Promise<Member[]> {
  return db().member.findMany({
    where: { ...visibleMembers(access), role: "student", removedAt: { not: null } },
    orderBy: { id: "asc" },
  });
}

export function named({ id, name, section, removedAt }: Member): NamedStudent {
  return { id, name, section, isRemoved: removedAt !== null };
}
