/** Everyone who tries each entry. All but the first have a live session. */
export const CALLERS = [
  "signedOut",
  /** Has an account and no course. */
  "outsider",
  /** Teaches another course. */
  "otherInstructor",
  /** Not a member of the course. */
  "admin",
  /** Was an instructor of the course, with the most to misuse. */
  "removed",
  /** In section A. The ids in the world name this student's work. */
  "student",
  /** Another student in section A. */
  "classmate",
  "ta",
  /** Limited to section B, which has neither student. */
  "otherTa",
  "instructor",
] as const;

export type Caller = (typeof CALLERS)[number];

export const INSTRUCTOR: Caller[] = ["instructor"];
/** The staff who may see the student. */
export const MARKERS: Caller[] = ["instructor", "ta"];
export const STAFF: Caller[] = [...MARKERS, "otherTa"];
export const STUDENTS: Caller[] = ["student", "classmate"];
export const MEMBERS: Caller[] = [...STAFF, ...STUDENTS];
/** Those who may create courses. */
export const TEACHERS: Caller[] = ["instructor", "otherInstructor", "admin"];
export const SIGNED_IN: Caller[] = [...MEMBERS, "outsider", "otherInstructor", "admin", "removed"];
export const ANYONE: Caller[] = ["signedOut", ...SIGNED_IN];
