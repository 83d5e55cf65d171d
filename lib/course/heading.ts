import type { CourseAccess } from "./access";
import type { Role } from "./rules/permissions";

/** What every page of a course needs to know, and any member may. */
export interface CourseHeading {
  id: string;
  code: string;
  title: string;
  timeZone: string;
  isArchived: boolean;
  role: Role;
  now: Date;
}

export function headingOf({ course, member, now }: CourseAccess): CourseHeading {
  const { id, code, title, timeZone } = course;
  return {
    id,
    code,
    title,
    timeZone,
    isArchived: course.archivedAt !== null,
    role: member.role,
    now,
  };
}
