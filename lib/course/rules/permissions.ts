import type { Member, Role } from "@/lib/db/client";

/** Three levels, each with a permission to read and one to change. */
const PERMISSIONS = {
  /** See the course and one's own work. */
  attend: { roles: ["student", "ta", "instructor"], changes: false },
  /** Add to one's own work. */
  work: { roles: ["student", "ta", "instructor"], changes: true },
  /** See students' work. */
  review: { roles: ["ta", "instructor"], changes: false },
  /** Change students' scores. */
  mark: { roles: ["ta", "instructor"], changes: true },
  /** See and export all of the course. */
  oversee: { roles: ["instructor"], changes: false },
  /** Change the course, its people and its assignments. */
  manage: { roles: ["instructor"], changes: true },
} satisfies Record<string, { roles: Role[]; changes: boolean }>;

export type Permission = keyof typeof PERMISSIONS;

export const ROLE_NAMES: Record<Role, string> = {
  student: "Student",
  ta: "Teaching assistant",
  instructor: "Instructor",
};

export function may(role: Role, permission: Permission): boolean {
  return PERMISSIONS[permission].roles.some((granted) => granted === role);
}

/** An archived course refuses these. */
export function changesCourse(permission: Permission): boolean {
  return PERMISSIONS[permission].changes;
}

/** Whether a page should offer something. The doors of access.ts decide whether it is allowed. */
export function mayIn(
  course: { role: Role; isArchived: boolean },
  permission: Permission,
): boolean {
  return may(course.role, permission) && !(course.isArchived && changesCourse(permission));
}

/** The sections whose students a staff member may see. Null is all of them. */
export function sectionsSeenBy(member: Pick<Member, "role" | "taughtSections">): string[] | null {
  return member.role === "ta" && member.taughtSections.length > 0 ? member.taughtSections : null;
}

export type { Role };
