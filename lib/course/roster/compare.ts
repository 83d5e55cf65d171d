import {
  comparable,
  DETAILS,
  isNameless,
  keysOf,
  labelOf,
  type Detail,
  type RosterPerson,
} from "@/lib/lms/roster/person";
import { matchPeople, placesOf, type Place } from "./match";

export interface Change {
  field: Detail;
  from: string | null;
  to: string;
}

/** A student of the course, as the roster would leave them. */
export interface Update {
  id: string;
  person: RosterPerson;
  changes: Change[];
  /** They were dropped, and are on the roster again. */
  returns: boolean;
}

export interface Comparison {
  added: RosterPerson[];
  changed: Update[];
  /** Changed only if the instructor confirms that the row and the student are one person. */
  doubtful: (Update & { doubt: string })[];
  /** Students who are not on the roster. Dropped only if the instructor says so. */
  missing: { id: string; person: RosterPerson }[];
  /** Rows that are left alone. */
  unclear: { person: RosterPerson; reason: string }[];
  unchanged: number;
}

/** A class list, from a file or from an LMS. */
export interface ClassList {
  people: RosterPerson[];
  /** What could be made out in rows that were left out. Nobody they name counts as missing. */
  unread?: RosterPerson[];
}

const UNCONFIRMED = "Joined by code, with an address that they typed themselves.";
const NAME_ALONE = "Only the name is the same.";

export function compareRoster(places: Place[], { people, unread = [] }: ClassList): Comparison {
  const result: Comparison = {
    added: [],
    changed: [],
    doubtful: [],
    missing: [],
    unclear: [],
    unchanged: 0,
  };
  const matches = matchPeople(places, people);
  people.forEach((person, index) => {
    const match = matches[index];
    if (match?.kind === "unclear")
      return void result.unclear.push({ person, reason: match.reason });
    if (match?.kind !== "found") return void result.added.push(detailsOf(person));

    const update = updateOf(match.place, person);
    if (match.place.isUnconfirmed) result.doubtful.push({ ...update, doubt: UNCONFIRMED });
    else if (update.changes.length === 0 && !update.returns) result.unchanged++;
    else if (match.by === "name") result.doubtful.push({ ...update, doubt: NAME_ALONE });
    else result.changed.push(update);
  });

  const listed = new Set(matches.flatMap(placesOf));
  const spared = new Set(unread.flatMap(keysOf));
  result.missing = places
    .filter((place) => place.role === "student" && !place.removedAt && !listed.has(place))
    .filter((place) => !keysOf(place).some((key) => spared.has(key)))
    .map((place) => ({ id: place.id, person: detailsOf(place) }));
  return result;
}

function detailsOf(person: RosterPerson): RosterPerson {
  const { name, email, username, studentId, lmsId, section } = person;
  return { name, email, username, studentId, lmsId, section };
}

/** What the roster does not say is kept. */
function updateOf(place: Place, listed: RosterPerson): Update {
  const person = detailsOf(place);
  const changes: Change[] = [];
  for (const field of DETAILS) {
    const [from, to] = [place[field], listed[field]];
    if (!to || (from && isRestated(field, from, to))) continue;
    changes.push({ field, from, to });
    person[field] = to;
  }
  if (!listed.name && isNameless(place)) person.name = labelOf({ ...person, name: null });
  return { id: place.id, person, changes, returns: place.removedAt !== null };
}

/** A roster may put back the zeros that a spreadsheet took from an ID, and never takes them. */
function isRestated(field: Detail, from: string, to: string): boolean {
  if (field === "name" || field === "section") return from === to;
  return comparable(field, from) === comparable(field, to) && to.length <= from.length;
}
