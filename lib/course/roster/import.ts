import { createHash } from "node:crypto";
import { z } from "zod";
import { db, type Transaction } from "@/lib/db/client";
import { boundedList } from "@/lib/lms/bounded-list";
import { FIELD_NAMES, labelOf, type RosterPerson } from "@/lib/lms/roster/person";
import { RefusedError } from "@/lib/service/errors";
import { parseInput } from "@/lib/service/input";
import type { CourseAccess } from "../access";
import { logEach } from "../log";
import { lockPlaces } from "../people/places";
import { count } from "../rules/words";
import { compareRoster, type ClassList, type Comparison, type Update } from "./compare";

// Each of these takes the access that `enterCourse` gave for "manage".

export interface RosterPreview extends Comparison {
  /** Names this outcome, so that nothing is stored but what was shown. */
  fingerprint: string;
}

const MANY_ADDITIONS = 1000;
const MAX_CHOSEN = 50_000;

const decisionSchema = z.object({
  fingerprint: z.string("Preview the roster first."),
  /** Which of the missing students to drop. */
  drop: boundedList(z.string(), MAX_CHOSEN).default([]),
  /** Which of the doubtful matches are right. */
  confirm: boundedList(z.string(), MAX_CHOSEN).default([]),
});

export type RosterDecision = z.infer<typeof decisionSchema>;

export interface RosterOutcome {
  added: number;
  changed: number;
  dropped: number;
}

export async function previewRoster(
  access: CourseAccess,
  list: ClassList,
  tx: Transaction = db(),
): Promise<RosterPreview> {
  const places = await tx.member.findMany({
    where: { courseId: access.course.id },
    orderBy: [{ name: "asc" }, { id: "asc" }],
  });
  const comparison = compareRoster(places, list);
  const fingerprint = createHash("sha256").update(JSON.stringify(comparison)).digest("base64url");
  return { ...comparison, fingerprint };
}

/** Stores all of a preview or none of it, in a number of queries that does not grow with it. */
export function applyRoster(
  access: CourseAccess,
  list: ClassList,
  decision: unknown,
): Promise<RosterOutcome> {
  const { fingerprint, ...chosen } = parseInput(decisionSchema, decision);
  const [drop, confirm] = [new Set(chosen.drop), new Set(chosen.confirm)];
  const courseId = access.course.id;

  return db().$transaction(async (tx) => {
    await lockPlaces(tx, courseId);
    const preview = await previewRoster(access, list, tx);
    if (preview.fingerprint !== fingerprint) {
      throw new RefusedError("The class has changed since this preview. Preview it again.");
    }
    const { added } = preview;
    const updates = [...preview.changed, ...preview.doubtful.filter(({ id }) => confirm.has(id))];
    const dropped = preview.missing.filter(({ id }) => drop.has(id));
    const droppedIds = dropped.map(({ id }) => id);

    await storeAdditions(tx, courseId, added);
    await storeUpdates(tx, updates);
    await tx.$executeRaw`
      UPDATE "Member" SET "removedAt" = ${access.now} WHERE id = ANY(${droppedIds}::uuid[])`;
    // An invitation that went to an earlier address must not open the place.
    const readdressed = updates.filter(({ changes }) =>
      changes.some(({ field, from }) => field === "email" && from),
    );
    const unlinked = [...droppedIds, ...readdressed.map(({ id }) => id)];
    await tx.$executeRaw`DELETE FROM "AccessLink" WHERE "memberId" = ANY(${unlinked}::uuid[])`;

    const additions = { summary: `Added ${count(added.length, "student")} from a roster.` };
    await logEach(tx, access, [
      ...(added.length > 0 ? [additions] : []),
      ...updates.map((update) => ({ summary: summaryOf(update), subjectId: update.id })),
      ...dropped.map(({ id, person }) => ({
        summary: `Dropped ${person.name}, who is not on the roster.`,
        subjectId: id,
      })),
    ]);
    return { added: added.length, changed: updates.length, dropped: dropped.length };
  });
}

// Plain SQL, because Prisma takes many seconds to build a statement of 20,000 rows.
async function storeAdditions(
  tx: Transaction,
  courseId: string,
  people: RosterPerson[],
): Promise<void> {
  const rows = JSON.stringify(people.map((person) => ({ ...person, name: labelOf(person) })));
  await tx.$executeRaw`
    INSERT INTO "Member" (id, "courseId", role, name, email, username, "studentId", "lmsId", section)
    SELECT gen_random_uuid(), ${courseId}::uuid, 'student',
           name, email, username, "studentId", "lmsId", section
    FROM jsonb_populate_recordset(NULL::"Member", ${rows}::jsonb)`;
  // Connections keep the plans that they made while the table was tiny, which read all of it for
  // each row, until autovacuum comes round. Fresh statistics make them plan again.
  if (people.length >= MANY_ADDITIONS) await tx.$executeRaw`ANALYZE (SKIP_LOCKED) "Member"`;
}

async function storeUpdates(tx: Transaction, updates: Update[]): Promise<void> {
  const rows = JSON.stringify(updates.map(({ id, person }) => ({ id, ...person })));
  await tx.$executeRaw`
    UPDATE "Member" AS place
    SET name = listed.name, email = listed.email, username = listed.username,
        "studentId" = listed."studentId", "lmsId" = listed."lmsId", section = listed.section,
        "removedAt" = NULL, "isUnconfirmed" = false
    FROM jsonb_populate_recordset(NULL::"Member", ${rows}::jsonb) AS listed
    WHERE place.id = listed.id`;
}

function summaryOf({ person, changes, returns }: Update): string {
  const details = changes.map(
    ({ field, from, to }) => `${FIELD_NAMES[field]} ${from ? `from “${from}” ` : ""}to “${to}”`,
  );
  const verb = returns ? "Restored" : details.length > 0 ? "Changed" : "Confirmed";
  return `${verb} ${person.name} from a roster${details.length > 0 ? ": " : ""}${details.join("; ")}.`;
}
