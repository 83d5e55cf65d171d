import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { readMembers } from "@/lib/lms/lti/members";
import { IDENTIFIERS, labelOf, NOBODY, type RosterPerson } from "@/lib/lms/roster/person";
import { RefusedError } from "@/lib/service/errors";
import { parseInput } from "@/lib/service/input";
import { takeTurns } from "@/lib/service/turns";
import { enterCourse, type CourseAccess } from "../access";
import { compareRoster } from "../roster/compare";
import { applyRoster, previewRoster } from "../roster/import";
import type { RosterOutcome, RosterPreview } from "../roster/import";
import { matchPeople } from "../roster/match";
import { noteScoreChange } from "./score-changes";

interface Student {
  subject: string;
  /** Someone may be in several of the LMS's courses that share this one. */
  contextIds: string[];
  person: RosterPerson;
}

/** It changes nobody's place. Students whom it shows as unchanged have their scores sent from now. */
export async function previewLmsRoster(actor: Actor, courseId: unknown): Promise<RosterPreview> {
  const access = await enterCourse(actor, courseId, "manage");
  const students = await readStudents(access);
  await linkSettled(access, students);
  return previewRoster(access, { people: students.map(({ person }) => person) });
}

/** Reads the roster again, and refuses if the outcome is no longer what was shown. */
export async function importLmsRoster(
  actor: Actor,
  courseId: unknown,
  input: unknown,
): Promise<RosterOutcome> {
  const access = await enterCourse(actor, courseId, "manage");
  const { decision } = parseInput(z.object({ decision: z.unknown() }), input);
  const students = await readStudents(access);
  const people = students.map(({ person }) => person);
  const outcome = await applyRoster(access, { people }, decision);
  await linkSettled(access, students);
  return outcome;
}

async function readStudents({ course }: CourseAccess): Promise<Student[]> {
  const contexts = await db().ltiContext.findMany({
    where: { courseId: course.id },
    include: { platform: true, members: { include: { member: true } } },
    orderBy: { id: "asc" },
  });
  if (contexts.length === 0) throw new RefusedError("This course is not connected to an LMS.");
  const places = new Map(
    contexts.flatMap(({ members }) => members.map(({ subject, member }) => [subject, member])),
  );

  const students = new Map<string, Student>();
  for (const { id, title, platform, rosterUrl } of contexts) {
    if (!rosterUrl) {
      throw new RefusedError(
        `${platform.name} has not offered the roster of ${title}. Its administrator must allow ` +
          "Hookwork the names and roles service; then open Hookwork from that course again.",
      );
    }
    for (const { subject, role, ...listed } of await readMembers(platform, rosterUrl)) {
      if (role !== "student") continue;
      const person = completed({ ...NOBODY, ...listed }, places.get(subject));
      if (!labelOf(person)) {
        throw new RefusedError(
          `${platform.name} withholds students' names. Its administrator can share them with Hookwork.`,
        );
      }
      const contextIds = [...(students.get(subject)?.contextIds ?? []), id];
      students.set(subject, { subject, contextIds, person });
    }
  }
  // An LMS need not list them in the same order twice.
  return [...students.values()].sort(
    (a, b) =>
      labelOf(a.person).localeCompare(labelOf(b.person)) || a.subject.localeCompare(b.subject),
  );
}

/** Someone who is known already is found by their place's details, where the LMS gives fewer. */
function completed(person: RosterPerson, place: RosterPerson | undefined): RosterPerson {
  const whole = { ...person };
  for (const field of ["name", ...IDENTIFIERS] as const) whole[field] ??= place?.[field] ?? null;
  return whole;
}

/** Records whose scores are whose, wherever the roster and a place agree. */
async function linkSettled({ course }: CourseAccess, students: Student[]): Promise<void> {
  const places = await db().member.findMany({ where: { courseId: course.id } });
  const people = students.map(({ person }) => person);
  const pause = takeTurns();
  const { changed, doubtful } = compareRoster(places, { people });
  await pause();
  const unsettled = new Set([...changed, ...doubtful].map(({ id }) => id));
  const matches = matchPeople(places, people);
  await pause();
  const data = students.flatMap(({ subject, contextIds }, index) => {
    const match = matches[index];
    if (match?.kind !== "found" || unsettled.has(match.place.id)) return [];
    const link = { subject, memberId: match.place.id, role: "student" as const };
    return contextIds.map((contextId) => ({ ...link, contextId }));
  });
  await db().$transaction(async (tx) => {
    const { count } = await tx.ltiMember.createMany({ data, skipDuplicates: true });
    if (count > 0) await noteScoreChange(tx, course);
  });
}
