import type { Role } from "@/lib/db/client";

/** `attend`: see the course and work its problems. `review`: everyone's work. `manage`: change it. */
export type Permission = "attend" | "review" | "manage";

const GRANTED_TO: Record<Permission, Role[]> = {
  attend: ["student", "ta", "instructor"],
  review: ["ta", "instructor"],
  manage: ["instructor"],
};

export const ROLE_NAMES: Record<Role, string> = {
  student: "Student",
  ta: "Teaching assistant",
  instructor: "Instructor",
};

export function may(role: Role, permission: Permission): boolean {
  return GRANTED_TO[permission].includes(role);
}

export type { Role };
