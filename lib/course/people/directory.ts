import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db, type AccessLink, type Member } from "@/lib/db/client";
import { isMailSetUp } from "@/lib/mail/settings";
import { enterCourse, enterMember, visibleMembers, type CourseAccess } from "../access";
import { headingOf, type CourseHeading } from "../heading";
import { pageOf, pageQuery, type Page } from "../paging";
import { may, sectionsSeenBy } from "../rules/permissions";
import { formatJoinCode } from "./join-code";
import { byName, sectionsOf } from "./members";
import { fitsSearch } from "./search";

export const STATUS_NAMES = {
  joined: "Joined",
  unconfirmed: "Joined by code",
  uninvited: "Not invited",
  mailing: "Mail waiting",
  undelivered: "Mail refused",
  invited: "Invited",
  expired: "Invitation expired",
  removed: "Removed",
};

export type Status = keyof typeof STATUS_NAMES;

type Detail = "id" | "role" | "name" | "email" | "username" | "studentId" | "section";

export interface Person extends Pick<Member, Detail> {
  status: Status;
  /** Null for staff who see every section. */
  taughtSections: string[] | null;
  /** The address of the account that holds the place, if one does. */
  account: string | null;
  mailFault: string | null;
}

export interface People {
  course: CourseHeading;
  staff: Person[];
  /** Those who fit the query. Anyone who was removed shows only when asked for. */
  students: Page<Person>;
  matches: number;
  /** How many have each status, of all whom the actor may see. */
  totals: Partial<Record<Status, number>>;
  sections: string[];
  /** For instructors, while joining by code is on. */
  joinCode: string | null;
  hasMail: boolean;
}

const text = z.string().max(200).catch("");
const querySchema = z.object({
  search: text,
  section: text,
  status: text,
  page: z.unknown().optional(),
});

const WITH_STANDING = { links: true, user: { select: { email: true } } } as const;
type Place = Member & { links: AccessLink[]; user: { email: string } | null };

export async function listPeople(
  actor: Actor,
  courseId: unknown,
  query: unknown = {},
): Promise<People> {
  const access = await enterCourse(actor, courseId, "review");
  const { search, section, status, page } = querySchema.parse(query);
  const places = await db().member.findMany({
    where: visibleMembers(access),
    include: WITH_STANDING,
  });
  const people = places.sort(byName).map((place) => personOf(place, access.now));
  const isStaff = (person: Person): boolean =>
    person.role !== "student" && person.status !== "removed";
  const fitting = people
    .filter((person) => !isStaff(person))
    .filter(fitsSearch(search))
    .filter((person) => (status ? person.status === status : person.status !== "removed"))
    .filter((person) => !section || person.section === section);

  const totals: People["totals"] = {};
  for (const person of people) totals[person.status] = (totals[person.status] ?? 0) + 1;
  const { skip, take } = pageQuery(page);
  const { joinCode } = access.course;
  return {
    course: headingOf(access),
    staff: people.filter(isStaff),
    students: pageOf(fitting.slice(skip, skip + take), page),
    matches: fitting.length,
    totals,
    sections: sectionsOf(people),
    joinCode: joinCode && may(access.member.role, "manage") ? formatJoinCode(joinCode) : null,
    hasMail: isMailSetUp(),
  };
}

export interface PersonPage {
  course: CourseHeading;
  person: Person;
  isSelf: boolean;
  sections: string[];
  hasMail: boolean;
}

export async function personPage(actor: Actor, memberId: unknown): Promise<PersonPage> {
  const access = await enterMember(actor, memberId, "oversee");
  const { id } = access.subject;
  const place = await db().member.findUniqueOrThrow({ where: { id }, include: WITH_STANDING });
  return {
    course: headingOf(access),
    person: personOf(place, access.now),
    isSelf: id === access.member.id,
    sections: await sectionsInUse(access),
    hasMail: isMailSetUp(),
  };
}

/** With those that a TA is limited to and that no student is in any more. */
async function sectionsInUse({ course }: CourseAccess): Promise<string[]> {
  const places = await db().member.findMany({
    where: { courseId: course.id, removedAt: null },
    select: { section: true, taughtSections: true },
  });
  const taught = places.flatMap(({ taughtSections }) => taughtSections);
  return sectionsOf([...places, ...taught.map((section) => ({ section }))]);
}

function personOf(place: Place, now: Date): Person {
  const { id, role, name, email, username, studentId, section } = place;
  return {
    ...{ id, role, name, email, username, studentId, section },
    status: statusOf(place, now),
    taughtSections: sectionsSeenBy(place),
    account: place.user?.email ?? null,
    mailFault: place.links[0]?.mailFault ?? null,
  };
}

function statusOf({ removedAt, userId, isUnconfirmed, links: [link] }: Place, now: Date): Status {
  if (removedAt) return "removed";
  if (userId) return isUnconfirmed ? "unconfirmed" : "joined";
  if (!link) return "uninvited";
  if (link.mail === "refused") return "undelivered";
  if (link.expiresAt <= now) return "expired";
  return link.mail === "waiting" ? "mailing" : "invited";
}
