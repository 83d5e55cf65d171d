import { db, type Assignment, type LtiContext, type LtiPlatform } from "@/lib/db/client";
import { PlatformError } from "@/lib/lms/lti/errors";
import { readColumns } from "@/lib/lms/lti/grades";
import { logger } from "@/lib/log";
import { z } from "zod";
import { noteScoreChange } from "./score-changes";

/**
 * The assignment that a link in the LMS names. A course that was copied there has links to last
 * term's assignments, and each then stands for the one of the same title.
 */
export async function linkedAssignment(
  courseId: string,
  assignmentId: unknown,
): Promise<Assignment | null> {
  const id = z.uuid().safeParse(assignmentId).data;
  const named = id && (await db().assignment.findUnique({ where: { id } }));
  if (!named) return null;
  if (named.courseId === courseId) return named;
  const [namesake, another] = await db().assignment.findMany({
    where: { courseId, title: named.title },
  });
  return another ? null : (namesake ?? null);
}

/** Scores from before the column was known are sent to it too. */
export async function storeColumn(
  { id: contextId, courseId, platformId }: LtiContext,
  assignmentId: string,
  url: string,
): Promise<void> {
  if (await db().ltiColumn.count({ where: { contextId, url, assignmentId } })) return;
  await db().$transaction(async (tx) => {
    // The link may have been pointed at another assignment.
    await tx.ltiColumn.upsert({
      where: { contextId_url: { contextId, url } },
      create: { contextId, url, assignmentId },
      update: { assignmentId },
    });
    await noteScoreChange(tx, { id: courseId, platformId }, { assignmentId });
  });
}

/** An LMS makes a link's column when the instructor saves its form, and does not say when. */
export async function watchForColumns(
  contextId: string,
  minutes: number,
  now: Date,
): Promise<void> {
  const watchUntil = new Date(now.getTime() + minutes * 60_000);
  await db().ltiContext.updateMany({
    where: { id: contextId, OR: [{ watchUntil: null }, { watchUntil: { lt: watchUntil } }] },
    data: { watchUntil },
  });
}

export async function findWatchedColumns(now: Date): Promise<void> {
  const contexts = await db().ltiContext.findMany({
    where: { watchUntil: { gte: now }, platform: { isEnabled: true } },
    include: { platform: true },
  });
  for (const context of contexts) {
    await findColumns(context).catch((error: unknown) => {
      if (!(error instanceof PlatformError)) throw error;
      // The first launch of a link names its column as well.
      logger.warn({ contextId: context.id }, error.message);
    });
  }
}

async function findColumns(context: LtiContext & { platform: LtiPlatform }): Promise<void> {
  if (!context.columnsUrl) return;
  const known = await db().ltiColumn.findMany({ where: { contextId: context.id } });
  for (const { id: url, resourceId } of await readColumns(context.platform, context.columnsUrl)) {
    if (known.some((column) => column.url === url)) continue;
    const assignment = await linkedAssignment(context.courseId, resourceId);
    if (assignment) await storeColumn(context, assignment.id, url);
  }
}
