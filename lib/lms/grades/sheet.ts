export interface Identity {
  name: string;
  email: string | null;
  username: string | null;
  studentId: string | null;
  lmsId: string | null;
  section: string | null;
}

export interface SheetColumn {
  id: string;
  title: string;
  points: number;
}

/** A score, in the points of its column. Null is no grade. */
export type Mark = { earned: number; possible: number } | "excused" | null;

export interface SheetStudent extends Identity {
  /** By column. */
  marks: Mark[];
}

/** The grades that go to an LMS. */
export interface GradeSheet {
  columns: SheetColumn[];
  students: SheetStudent[];
}

export interface Omission {
  name: string;
  reason: string;
}

/** Canvas reads this as excused. The others have no such mark, and Moodle stops at any text. */
export const EXCUSED = "EX";

/** The label of Canvas's second row, indented as Canvas writes it. */
export const POINTS_POSSIBLE = "    Points Possible";

export type Identifier = "email" | "username" | "studentId" | "lmsId";

export const IDENTIFIER_NAMES: Record<Identifier, string> = {
  email: "email address",
  username: "username",
  studentId: "student ID",
  lmsId: "LMS ID",
};

/** LMSs ignore the case of what they match on. */
export function keyOf(identifier: string): string {
  return identifier.trim().toLowerCase();
}

/** The students who have each value of an identifier. */
export function indexBy<T extends Identity>(students: T[], field: Identifier): Map<string, T[]> {
  const index = new Map<string, T[]>();
  for (const student of students) {
    const key = keyOf(student[field] ?? "");
    const holders = index.get(key);
    if (holders) holders.push(student);
    else if (key !== "") index.set(key, [student]);
  }
  return index;
}
