import type { Actor } from "@/lib/auth/actor";
import { db, type LtiScoreState, type Prisma } from "@/lib/db/client";
import { found } from "@/lib/service/errors";
import { checkId } from "@/lib/service/input";
import { enterCourse, type CourseAccess } from "../access";
import { headingOf, type CourseHeading } from "../heading";
import { log } from "../log";
import { pageOf, pageQuery, type Page } from "../paging";
import { watchForColumns } from "./columns";

export interface ColumnLine extends Record<"sent" | "waiting" | "refused", number> {
  id: string;
  assignment: string;
  context: string;
}

export interface UnsentLine {
  columnId: string;
  memberId: string;
  student: string;
  assignment: string;
  isRefused: boolean;
  reason: string | null;
  nextTry: Date | null;
}

export interface LmsStatus {
  course: CourseHeading;
  /** Whether this installation has any LMS to connect to. */
  canConnect: boolean;
  platform: { name: string; isEnabled: boolean } | null;
  contexts: { id: string; title: string }[];
  columns: ColumnLine[];
  unsent: Page<UnsentLine>;
  /** How many students the LMS has not named in a launch or a roster, so that no score can go. */
  unknownStudents: number;
}

function cellsOf({ course }: CourseAccess): Prisma.LtiScoreWhereInput {
  return { column: { context: { courseId: course.id } } };
}

export async function readLmsStatus(
  actor: Actor,
  courseId: unknown,
  page?: unknown,
): Promise<LmsStatus> {
  const access = await enterCourse(actor, courseId, "oversee");
  const where = { courseId: access.course.id };
  const platforms = await db().ltiPlatform.findMany();
  const platform = platforms.find(({ id }) => id === access.course.platformId);
  return {
    course: headingOf(access),
    canConnect: platforms.some(({ isEnabled }) => isEnabled),
    platform: platform ? { name: platform.name, isEnabled: platform.isEnabled } : null,
    contexts: await db().ltiContext.findMany({
      where,
      select: { id: true, title: true },
      orderBy: { title: "asc" },
    }),
    columns: await columnLines(access),
    unsent: pageOf(await unsentLines(access, page), page),
    unknownStudents: await db().member.count({
      where: { ...where, role: "student", removedAt: null, ltiMembers: { none: {} } },
    }),
  };
}

async function columnLines(access: CourseAccess): Promise<ColumnLine[]> {
  const columns = await db().ltiColumn.findMany({
    where: { context: { courseId: access.course.id } },
    include: { assignment: true, context: true },
    orderBy: [{ assignment: { dueAt: "asc" } }, { context: { title: "asc" } }, { id: "asc" }],
  });
  const groups = await db().ltiScore.groupBy({
    by: ["columnId", "state"],
    where: cellsOf(access),
    _count: true,
  });
  return columns.map(({ id, assignment, context }) => {
    const total = (state: LtiScoreState): number =>
      groups.find((group) => group.columnId === id && group.state === state)?._count ?? 0;
    const totals = { sent: total("sent"), waiting: total("waiting"), refused: total("refused") };
    return { id, assignment: assignment.title, context: context.title, ...totals };
  });
}

async function unsentLines(access: CourseAccess, page: unknown): Promise<UnsentLine[]> {
  const cells = await db().ltiScore.findMany({
    where: { ...cellsOf(access), state: { in: ["waiting", "refused"] } },
    include: { member: true, column: { include: { assignment: true } } },
    orderBy: [
      { offeredAt: { sort: "desc", nulls: "last" } },
      { memberId: "asc" },
      { columnId: "asc" },
    ],
    ...pageQuery(page),
  });
  return cells.map(({ columnId, memberId, member, column, state, reason, dueAt }) => ({
    columnId,
    memberId,
    student: member.name,
    assignment: column.assignment.title,
    isRefused: state === "refused",
    reason,
    nextTry: state === "waiting" ? dueAt : null,
  }));
}

/**
 * Sends at once what is waiting or was refused, and gives how many that is. Naming a column sends
 * all of its scores, for when they were changed or lost in the LMS.
 */
export async function sendAgain(
  actor: Actor,
  courseId: unknown,
  { columnId, memberId }: { columnId?: unknown; memberId?: unknown } = {},
): Promise<number> {
  // An archived course's last scores may still be owed.
  const access = await enterCourse(actor, courseId, "oversee");
  const { course, now } = access;
  const { count } = await db().ltiScore.updateMany({
    where: {
      ...cellsOf(access),
      state: columnId ? { not: "held" } : { in: ["waiting", "refused"] },
      columnId: columnId ? checkId(columnId) : undefined,
      memberId: memberId ? checkId(memberId) : undefined,
    },
    data: { state: "waiting", dueAt: now, failures: 0, reason: null, revision: { increment: 1 } },
  });
  if (course.platformId) {
    await db().ltiPlatform.update({
      where: { id: course.platformId },
      data: { pausedUntil: null },
    });
  }
  return count;
}

/** For a column that was deleted in the LMS. One that is still there is found again. */
export async function forgetColumn(
  actor: Actor,
  courseId: unknown,
  columnId: unknown,
): Promise<void> {
  const access = await enterCourse(actor, courseId, "manage");
  const { id, contextId, assignment } = found(
    await db().ltiColumn.findFirst({
      where: { id: checkId(columnId), context: { courseId: access.course.id } },
      include: { assignment: true },
    }),
  );
  await db().$transaction(async (tx) => {
    await tx.ltiColumn.deleteMany({ where: { id } });
    await log(tx, access, `Forgot a grade column of ${assignment.title} in the LMS.`);
  });
  await watchForColumns(contextId, 1, access.now);
}
