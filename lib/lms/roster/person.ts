/** Someone on a roster, whether from a file or from an LMS. Null is what the roster does not say. */
export interface RosterPerson {
  name: string | null;
  /** In lower case. */
  email: string | null;
  username: string | null;
  studentId: string | null;
  lmsId: string | null;
  section: string | null;
}

export const NOBODY: RosterPerson = {
  name: null,
  email: null,
  username: null,
  studentId: null,
  lmsId: null,
  section: null,
};

export const IDENTIFIERS = ["lmsId", "studentId", "username", "email"] as const;

export const DETAILS = ["name", "email", "username", "studentId", "lmsId", "section"] as const;

export type Detail = (typeof DETAILS)[number];

/** For every detail but the address. */
export const MAX_DETAIL_LENGTH = 120;

// Who a row is about comes first in every export. Grades fill the rest.
export const MAX_COLUMNS = 100;

/** What a column can hold, with its name for people. */
export const FIELD_NAMES = {
  name: "Name",
  given: "First name",
  family: "Last name",
  email: "Email",
  username: "Username",
  studentId: "Student ID",
  lmsId: "Canvas ID",
  section: "Section",
  role: "Role",
};

export type Field = keyof typeof FIELD_NAMES;

/** One row of a file, or one address of a list. */
export interface Entry {
  row: number;
  /** As much as could be read. */
  person: RosterPerson;
  /** Set when the row gives no student. `isFault` marks those that the file should not have had. */
  omission?: { reason: string; isFault: boolean };
}

/** An identifier without its letter case, or the zeros that a spreadsheet takes from a number. */
export function comparable(field: Detail, value: string): string {
  return field === "studentId"
    ? value.toLowerCase().replace(/^0+(?=\d+$)/, "")
    : value.toLowerCase();
}

/** Each of a person's identifiers, in a form in which equal ones are the same text. */
export function keysOf(person: RosterPerson): string[] {
  return IDENTIFIERS.flatMap((field) => {
    const value = person[field];
    return value ? `${field}:${comparable(field, value)}` : [];
  });
}

/** The kinds of identifier that both have, and in which they differ. */
export function disagreements(a: RosterPerson, b: RosterPerson): Field[] {
  return IDENTIFIERS.filter(
    (field) => a[field] && b[field] && comparable(field, a[field]) !== comparable(field, b[field]),
  );
}

export function labelOf(person: RosterPerson): string {
  return person.name ?? person.email ?? person.username ?? person.studentId ?? person.lmsId ?? "";
}

/** Someone who was added without a name goes by an identifier until they give one. */
export function isNameless(person: RosterPerson): boolean {
  return IDENTIFIERS.some((field) => person[field] === person.name);
}
