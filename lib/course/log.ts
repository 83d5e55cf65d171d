import type { Actor } from "@/lib/auth/actor";
import { db, type Transaction } from "@/lib/db/client";
import { optionalText } from "@/lib/service/input";
import { enterCourse, type CourseAccess } from "./access";
import { headingOf, type CourseHeading } from "./heading";
import { noteScoreChange } from "./lms/score-changes";
import { containing, pageOf, pageQuery, type Page } from "./paging";

export interface LogLine {
  id: number;
  author: string;
  summary: string;
  createdAt: Date;
}

/**
 * Takes the transaction of the change, so that neither is stored without the other. A summary names
 * one member at most, whose id is `subjectId`.
 *
 * Whatever staff do to a score is logged, be it an override, a regrade, an extension or a change of
 * points. So this is also where an LMS's gradebook is told to catch up.
 */
export async function log(
  tx: Transaction,
  access: CourseAccess,
  summary: string,
  subjectId: string | null = null,
): Promise<void> {
  await tx.logEntry.create({
    data: {
      courseId: access.course.id,
      authorId: access.member.id,
      subjectId,
      summary,
      createdAt: access.now,
    },
  });
  await noteScoreChange(tx, access.course, subjectId ? { memberIds: [subjectId] } : {});
}

/** Many lines in one statement. Prisma would take seconds to build it for a large class. */
export async function logEach(
  tx: Transaction,
  { course, member, now }: CourseAccess,
  lines: { summary: string; subjectId?: string }[],
): Promise<void> {
  if (lines.length === 0) return;
  await tx.$executeRaw`
    INSERT INTO "LogEntry" ("courseId", "authorId", "createdAt", "subjectId", summary)
    SELECT ${course.id}::uuid, ${member.id}::uuid, ${now}::timestamptz, "subjectId", summary
    FROM jsonb_populate_recordset(NULL::"LogEntry", ${JSON.stringify(lines)}::jsonb)`;
  const memberIds = lines.flatMap(({ subjectId }) => subjectId ?? []);
  await noteScoreChange(tx, course, memberIds.length === lines.length ? { memberIds } : {});
}

/** Logs what differs between two descriptions of a thing, if anything does. */
export async function logChanges(
  tx: Transaction,
  access: CourseAccess,
  subject: string,
  before: Record<string, string>,
  after: Record<string, string>,
): Promise<void> {
  const changes = Object.keys(after)
    .filter((name) => before[name] !== after[name])
    .map((name) => `${name} from “${before[name]}” to “${after[name]}”`);
  if (changes.length > 0) await log(tx, access, `Changed ${subject}: ${changes.join("; ")}.`);
}

/** Newest first. `search` keeps the lines that hold each of its words, in the author or the text. */
export async function readLog(
  actor: Actor,
  courseId: unknown,
  page: unknown,
  search: unknown = "",
): Promise<{ course: CourseHeading; lines: Page<LogLine> }> {
  const access = await enterCourse(actor, courseId, "oversee");
  const words = optionalText(200).catch("").parse(search).match(/\S+/g) ?? [];
  const fits = words
    .map(containing)
    .map((word) => ({ OR: [{ summary: word }, { author: { name: word } }] }));
  const entries = await db().logEntry.findMany({
    where: { courseId: access.course.id, AND: fits },
    include: { author: { select: { name: true } } },
    orderBy: { id: "desc" },
    ...pageQuery(page),
  });
  const lines = entries.map(({ id, author, summary, createdAt }) => ({
    id,
    author: author.name,
    summary,
    createdAt,
  }));
  return { course: headingOf(access), lines: pageOf(lines, page) };
}
