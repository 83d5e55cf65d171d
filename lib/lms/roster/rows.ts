import { addressIn, folded, inSpokenOrder } from "./cells";
import { headingOf } from "./headings";
import type { Layout } from "./layout";
import { type Entry, type Field, IDENTIFIERS, keysOf, type RosterPerson } from "./person";

const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;
const NO_VALUE = /^(-+|–|—|n\/a|#n\/a|null|none)$/i;
const SUMMARY = /^(points possible|manual posting|muted|totals?|average|mean|count)\b[\d\s:]*$/i;
const STAFF =
  /teach|instructor|^ta$|observer|designer|grader|manager|tutor|profess?or|docente|dozent|trainer|enseignant/i;

type Cell = (field: Field) => string | null;

export function readRows(rows: string[][], { start, columns }: Layout): Entry[] {
  const fields = columns.map(({ field }) => field);
  const needsIdentifier = IDENTIFIERS.some((field) => fields.includes(field));
  const header = columns.map(({ heading }) => heading).join("");

  return rows.flatMap((cells, index): Entry[] => {
    const text = cells.join("");
    if (index < start || !LETTER_OR_DIGIT.test(text) || text === header) return [];
    const cell: Cell = (field) => {
      const value = cells[fields.indexOf(field)] ?? "";
      return value === "" || (field !== "family" && NO_VALUE.test(value)) ? null : value;
    };
    const entry = { row: index + 1, person: personOf(cell) };
    const other = whyNotAStudent(entry.person, cells, cell);
    if (other) return [{ ...entry, omission: { reason: other, isFault: false } }];
    const fault = faultOf(entry.person, cell, needsIdentifier);
    return [fault ? { ...entry, omission: { reason: fault, isFault: true } } : entry];
  });
}

function personOf(cell: Cell): RosterPerson {
  // Brightspace writes # before an identifier, and people write ' to keep its zeros.
  const identifier = (field: Field): string | null => cell(field)?.replace(/^[#']/, "") || null;
  const username = identifier("username");
  return {
    name: nameOf(cell),
    email: addressIn(cell("email") ?? username ?? ""),
    username,
    studentId: identifier("studentId")?.replace(/^(\d+)[.,]0$/, "$1") ?? null,
    lmsId: identifier("lmsId"),
    section: cell("section"),
  };
}

function nameOf(cell: Cell): string | null {
  const [name, given, family] = [cell("name"), cell("given"), cell("family")];
  if (!name || (given && family)) return [given, family].filter(Boolean).join(" ") || null;
  const part = given ?? family;
  if (!part || (name !== part && name.split(/[ ,]+/).includes(part))) return inSpokenOrder(name);
  // Beside "Prénom", "Nom" is the last name. Beside "Apellidos", "Nombre" is the first.
  return given ? `${given} ${name}` : `${name} ${family}`;
}

function whyNotAStudent(person: RosterPerson, cells: string[], cell: Cell): string | null {
  const { name, email, username, studentId } = person;
  const filled = cells.filter(Boolean);
  if (!email && SUMMARY.test(filled[0] ?? "")) return "It is about the grades, not a person.";
  if (filled.length > 1 && filled.every(headingOf)) return "It repeats the header.";

  const isTestStudent =
    (!studentId && /^[\da-f]{40}$/i.test(username ?? "")) ||
    (!studentId && !email && folded(name ?? "") === "teststudent") ||
    /_previewuser$|^zzdemo zzstudent$/i.test(name ?? "") ||
    /_previewuser$|^demo\.student/i.test(username ?? "");
  if (isTestStudent) return "It is the LMS’s test student.";
  const role = cell("role") ?? "";
  return STAFF.test(role) ? `Its role is “${role.slice(0, 40)}”. Invite staff by address.` : null;
}

function faultOf(person: RosterPerson, cell: Cell, needsIdentifier: boolean): string | null {
  const address = cell("email");
  if (address && !person.email) return `“${address.slice(0, 60)}” is not an email address.`;
  if (/^\d([.,]\d+)?E\+\d+$/i.test(person.studentId ?? "")) {
    return `A spreadsheet has rounded the ID to ${person.studentId}. Export the roster again.`;
  }
  if (keysOf(person).length > 0) return null;
  if (needsIdentifier) return "It has no email address, username or student ID.";
  return person.name ? null : "It has no name.";
}
