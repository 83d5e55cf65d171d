import type { Member } from "@/lib/db/client";
import { folded } from "@/lib/lms/roster/cells";
import { disagreements, IDENTIFIERS, keysOf, type RosterPerson } from "@/lib/lms/roster/person";

/** What a roster is compared with. */
export type Place = RosterPerson &
  Pick<Member, "id" | "name" | "role" | "removedAt" | "isUnconfirmed">;

export type Match =
  | { kind: "new" }
  | { kind: "found"; place: Place; by: "identifier" | "name" }
  /** `places` are those that the row may mean. None of them is missing from the roster. */
  | { kind: "unclear"; places: Place[]; reason: string };

/** Past this a name is a placeholder, and trying each row on each place would stall the server. */
const MAX_NAMESAKES = 20;

/** Finds each person's place, in the roster's order. No place is given to two of them. */
export function matchPeople(places: Place[], people: RosterPerson[]): Match[] {
  const byKey = indexed(places, keysOf);
  const taken = new Set<string>();
  const seen = new Set<string>();

  function once(match: Match, person: RosterPerson): Match {
    const keys = match.kind === "found" ? [match.place.id, ...keysOf(person)] : keysOf(person);
    const isRepeat = keys.some((key) => seen.has(key));
    for (const key of keys) seen.add(key);
    for (const place of placesOf(match)) taken.add(place.id);
    if (!isRepeat) return match;
    const reason =
      "An earlier row has the same address, username or ID, or means the same student.";
    return { kind: "unclear", places: placesOf(match), reason };
  }
  const identified = people.map((person) => once(byIdentifier(person, byKey), person));

  // Names are tried last, and only on the places that no identifier has spoken for.
  const free = places.filter((place) => place.role === "student" && !taken.has(place.id));
  const byName = indexed(free, (place) => [folded(place.name)]);
  const namesakes = indexed(
    people.filter((_, index) => identified[index]?.kind === "new"),
    (person) => [folded(person.name ?? "")],
  );
  return people.map((person, index) => {
    const match = identified[index] ?? { kind: "new" };
    const name = folded(person.name ?? "");
    if (match.kind !== "new" || name === "") return match;
    const named = byName.get(name) ?? [];
    if (named.length > MAX_NAMESAKES) return match;
    const fitting = named.filter((place) => disagreements(person, place).length === 0);
    const [place] = fitting;
    if (!place) return match;
    if (fitting.length === 1 && namesakes.get(name)?.length === 1) {
      return { kind: "found", place, by: "name" };
    }
    const reason = "Several students have this name, and no address or ID tells them apart.";
    return { kind: "unclear", places: fitting, reason };
  });
}

export function placesOf(match: Match): Place[] {
  if (match.kind === "new") return [];
  return match.kind === "found" ? [match.place] : match.places;
}

function byIdentifier(person: RosterPerson, byKey: Map<string, Place[]>): Match {
  const places = [...new Set(keysOf(person).flatMap((key) => byKey.get(key) ?? []))];
  const [place, other] = places;
  if (!place) return { kind: "new" };
  if (other) {
    const reason = `Its details belong to two people here: ${place.name} and ${other.name}.`;
    return { kind: "unclear", places, reason };
  }
  if (place.role !== "student") {
    return { kind: "unclear", places, reason: `${place.name} is on the staff, and is left as is.` };
  }
  if (isMostlyDifferent(person, place)) {
    const reason = `It shares an address, username or ID with ${place.name}, but most details differ.`;
    return { kind: "unclear", places, reason };
  }
  return { kind: "found", place, by: "identifier" };
}

/** One mistyped ID must not hand a student's place, and their work, to someone else. */
export function isMostlyDifferent(person: RosterPerson, place: Place): boolean {
  const compared = IDENTIFIERS.filter((field) => person[field] && place[field]).length;
  const differing = disagreements(person, place).length;
  const sameName = folded(person.name ?? "") === folded(place.name);
  return differing > 0 && differing >= compared - differing + Number(sameName);
}

function indexed<T>(items: T[], keysFor: (item: T) => string[]): Map<string, T[]> {
  const index = new Map<string, T[]>();
  for (const item of items) {
    for (const key of keysFor(item)) {
      if (!index.get(key)?.push(item)) index.set(key, [item]);
    }
  }
  return index;
}
