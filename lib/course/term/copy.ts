import { randomUUID } from "node:crypto";
import { DateTime } from "luxon";
import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db, type Transaction } from "@/lib/db/client";
import { RefusedError } from "@/lib/service/errors";
import { checkbox, parseInput, type Fields } from "@/lib/service/input";
import { enterCourse, type CourseAccess } from "../access";
import { courseSchema } from "../courses";
import { log } from "../log";
import { newJoinCode } from "../people/join-code";
import { addDays } from "../rules/course-time";
import { count } from "../rules/words";
import { numberMap, textMap } from "../stored-json";

const DATE_MESSAGE = "Enter a date from 2000 to 2099.";

const copySchema = courseSchema.pick({ code: true, title: true }).extend({
  /** The day on which the copy's first assignment opens. */
  startsOn: z.iso.date(DATE_MESSAGE).startsWith("20", DATE_MESSAGE).optional(),
  withStaff: checkbox,
});

export interface CopyOffer {
  /** Null if the course has no assignments. */
  firstOpensAt: Date | null;
  fields: Fields;
}

/** Null for someone who may not create courses. It offers the same weekday, after this term. */
export async function copyOffer(actor: Actor, courseId: unknown): Promise<CopyOffer | null> {
  const access = await enterCourse(actor, courseId, "oversee");
  if (!actor.canTeach) return null;
  const { code, title, timeZone } = access.course;
  const span = await spanOf(access);
  if (!span) return { firstOpensAt: null, fields: { code, title } };
  const first = dayOf(span.first, timeZone);
  const end = dayOf(span.last > access.now ? span.last : access.now, timeZone);
  const weeks = Math.floor(end.diff(first, "days").days / 7) + 1;
  const startsOn = first.plus({ weeks }).toISODate() ?? "";
  return { firstOpensAt: span.first, fields: { code, title, startsOn } };
}

/** Copies what was set, as drafts, and nothing of the students. Gives the new course's id. */
export async function copyCourse(actor: Actor, courseId: unknown, input: unknown): Promise<string> {
  const access = await enterCourse(actor, courseId, "oversee");
  if (!actor.canTeach) throw new RefusedError("Ask an administrator to let you create courses.");
  const { code, title, startsOn, withStaff } = parseInput(copySchema, input);
  const { timeZone, units, decimalMark } = access.course;
  const days = await daysToShift(access, startsOn);

  return db().$transaction(async (tx) => {
    const course = await tx.course.create({
      data: { code, title, timeZone, units, decimalMark, joinCode: newJoinCode() },
    });
    const { id: userId, name, email, now } = actor;
    const member = await tx.member.create({
      data: { courseId: course.id, userId, name, email, role: "instructor" },
    });
    if (withStaff) await copyStaff(tx, access, course.id);
    await copyOwnProblems(tx, access, course.id);
    await copyAssignments(tx, access, course.id, days);
    const shift = `${count(Math.abs(days), "day")} ${days < 0 ? "earlier" : "later"}`;
    const source = `${access.course.code} ${access.course.title}`;
    const what = withStaff ? `${source} and its staff` : source;
    await log(tx, { course, member, now }, `Copied ${what}, with every date ${shift}.`);
    return course.id;
  });
}

async function spanOf({ course }: CourseAccess): Promise<{ first: Date; last: Date } | null> {
  const { _min, _max } = await db().assignment.aggregate({
    where: { courseId: course.id },
    _min: { opensAt: true },
    _max: { dueAt: true },
  });
  return _min.opensAt && _max.dueAt ? { first: _min.opensAt, last: _max.dueAt } : null;
}

async function daysToShift(access: CourseAccess, startsOn: string | undefined): Promise<number> {
  const span = await spanOf(access);
  if (!span || !startsOn) return 0;
  const first = dayOf(span.first, access.course.timeZone);
  return DateTime.fromISO(startsOn, { zone: "utc" }).diff(first, "days").days;
}

/** The date in the course's zone, as midnight in UTC, where every day is as long as the next. */
function dayOf(instant: Date, zone: string): DateTime {
  const local = DateTime.fromJSDate(instant, { zone });
  return local.setZone("utc", { keepLocalTime: true }).startOf("day");
}

async function copyStaff(tx: Transaction, from: CourseAccess, courseId: string): Promise<void> {
  const staff = await tx.member.findMany({
    where: {
      courseId: from.course.id,
      role: { not: "student" },
      removedAt: null,
      userId: { not: null },
    },
    select: { userId: true, role: true, name: true, email: true, taughtSections: true },
  });
  await tx.member.createMany({
    data: staff.map((member) => ({ ...member, courseId })),
    // Whoever makes the copy has a place already.
    skipDuplicates: true,
  });
}

async function copyOwnProblems(
  tx: Transaction,
  from: CourseAccess,
  courseId: string,
): Promise<void> {
  const problems = await tx.courseProblem.findMany({
    where: { courseId: from.course.id },
    include: { publications: true },
  });
  for (const { id, publications, ...problem } of problems) {
    const copy = await tx.courseProblem.create({ data: { ...problem, courseId } });
    await tx.publication.createMany({
      data: publications.map((publication) => ({ ...publication, problemId: copy.id })),
    });
  }
}

async function copyAssignments(
  tx: Transaction,
  { course }: CourseAccess,
  courseId: string,
  days: number,
): Promise<void> {
  const where = { courseId: course.id };
  const categories = await tx.category.findMany({ where });
  const categoryIds = new Map(categories.map(({ id }) => [id, randomUUID()]));
  await tx.category.createMany({
    data: categories.map((row) => ({ ...row, id: categoryIds.get(row.id), courseId })),
  });

  const shifted = (instant: Date): Date => addDays(instant, days, course.timeZone);
  const assignments = await tx.assignment.findMany({ where, include: { problems: true } });
  for (const { id, problems, ...assignment } of assignments) {
    const copy = await tx.assignment.create({
      data: {
        ...assignment,
        courseId,
        categoryId: categoryIds.get(assignment.categoryId ?? "") ?? null,
        opensAt: shifted(assignment.opensAt),
        dueAt: shifted(assignment.dueAt),
        solutionsAt: assignment.solutionsAt && shifted(assignment.solutionsAt),
        poolDraws: numberMap(assignment.poolDraws),
        publishedAt: null,
      },
    });
    await tx.assignedProblem.createMany({
      data: problems.map(({ id, revision, ...problem }) => ({
        ...problem,
        assignmentId: copy.id,
        partTolerances: textMap(problem.partTolerances),
      })),
    });
  }
}
