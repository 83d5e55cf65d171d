import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db, type Assignment, type Transaction } from "@/lib/db/client";
import { applyEdit } from "@/lib/service/edit";
import { found, InputError, RefusedError } from "@/lib/service/errors";
import {
  blankOr,
  checkId,
  parseInput,
  requiredText,
  typedNumber,
  type Fields,
} from "@/lib/service/input";
import { enterCourse, type AssignmentAccess, type CourseAccess } from "../access";
import { headingOf, type CourseHeading } from "../heading";
import { lockCourse } from "../lock";
import { log, logChanges } from "../log";
import type { Weighting } from "../rules/course-grade";

const MAX_CATEGORIES = 20;

export interface Categories {
  course: CourseHeading;
  categories: Weighting[];
  /** All homework and exams, drafts too. */
  assignments: Pick<Assignment, "id" | "title" | "categoryId">[];
}

type Settings = Omit<Weighting, "id">;

const categorySchema = z.object({
  name: requiredText("Name the category, such as Homework.", 60),
  weight: typedNumber({ min: 0, max: 100 }),
  dropLowest: blankOr(typedNumber({ min: 0, max: 50, whole: true })).transform((n) => n ?? 0),
});

export function weightingsOf(courseId: string, tx: Transaction = db()): Promise<Weighting[]> {
  return tx.category.findMany({
    where: { courseId },
    select: { id: true, name: true, weight: true, dropLowest: true },
    orderBy: { name: "asc" },
  });
}

/** That of the last assignment of this kind, so that each week's homework counts like the last. */
export async function usualCategory(
  tx: Transaction,
  courseId: string,
  kind: Assignment["kind"],
): Promise<Weighting | null> {
  const last = await tx.assignment.findFirst({
    where: { courseId, kind, categoryId: { not: null } },
    include: { category: true },
    orderBy: { dueAt: "desc" },
  });
  return last?.category ?? null;
}

/** For an assignment that is about to become another kind. An exam must not count as homework. */
export async function moveToUsualCategory(
  tx: Transaction,
  access: AssignmentAccess,
  kind: Assignment["kind"],
): Promise<void> {
  const categories = await lockCategories(tx, access);
  const usual = await usualCategory(tx, access.course.id, kind);
  await moveAssignment(tx, access, access.assignment, usual?.id ?? null, categories);
}

export async function listCategories(actor: Actor, courseId: unknown): Promise<Categories> {
  const access = await enterCourse(actor, courseId, "oversee");
  return {
    course: headingOf(access),
    categories: await weightingsOf(access.course.id),
    assignments: await sortableAssignments(db(), access),
  };
}

/** Gives its id. */
export async function addCategory(
  actor: Actor,
  courseId: unknown,
  input: unknown,
): Promise<string> {
  const access = await enterCourse(actor, courseId, "manage");
  const settings = parseInput(categorySchema, input);
  return db().$transaction(async (tx) => {
    const others = await lockCategories(tx, access);
    requireNewName(settings, others);
    if (others.length >= MAX_CATEGORIES) {
      throw new RefusedError(`A course has at most ${MAX_CATEGORIES} categories.`);
    }
    const { id } = await tx.category.create({ data: { ...settings, courseId: access.course.id } });
    const { name, weight, dropLowest } = settings;
    await log(tx, access, `Added the category ${name}: weight ${weight}, drops ${dropLowest}.`);
    return id;
  });
}

export async function updateCategory(actor: Actor, id: unknown, input: Fields): Promise<void> {
  await changeCategory(actor, id, async (tx, access, category, others) => {
    const data = parseInput(categorySchema, applyEdit(fieldsOf(category), input));
    requireNewName(data, others);
    await tx.category.update({ where: { id: category.id }, data });
    const subject = `the category ${category.name}`;
    await logChanges(tx, access, subject, describe(category), describe(data));
  });
}

/** Its assignments are left in no category. */
export async function deleteCategory(actor: Actor, id: unknown): Promise<void> {
  await changeCategory(actor, id, async (tx, access, category) => {
    await tx.category.delete({ where: { id: category.id } });
    await log(tx, access, `Deleted the category ${category.name}.`);
  });
}

/** `input` gives a category's id, or nothing, under the id of each assignment that is to move. */
export async function sortIntoCategories(
  actor: Actor,
  courseId: unknown,
  input: Fields,
): Promise<void> {
  const access = await enterCourse(actor, courseId, "manage");
  await db().$transaction(async (tx) => {
    const categories = await lockCategories(tx, access);
    const assignments = await sortableAssignments(tx, access);
    const current = assignments.map(({ id, categoryId }) => [id, categoryId ?? ""]);
    const chosen = applyEdit(Object.fromEntries(current), input);
    for (const assignment of assignments) {
      const choice = chosen[assignment.id];
      if (choice === undefined) continue;
      if (choice && !categories.some(({ id }) => id === choice)) {
        throw new InputError({ [assignment.id]: "Choose one of this course's categories." });
      }
      await moveAssignment(tx, access, assignment, choice || null, categories);
    }
  });
}

async function moveAssignment(
  tx: Transaction,
  access: CourseAccess,
  { id, title, categoryId: from }: Categories["assignments"][number],
  to: string | null,
  categories: Weighting[],
): Promise<void> {
  if (from === to) return;
  const named = (categoryId: string | null): Record<string, string> => ({
    category: categories.find((category) => category.id === categoryId)?.name ?? "none",
  });
  await tx.assignment.update({ where: { id }, data: { categoryId: to } });
  await logChanges(tx, access, title, named(from), named(to));
}

async function changeCategory(
  actor: Actor,
  categoryId: unknown,
  change: (
    tx: Transaction,
    access: CourseAccess,
    it: Weighting,
    rest: Weighting[],
  ) => Promise<void>,
): Promise<void> {
  const row = found(await db().category.findUnique({ where: { id: checkId(categoryId) } }));
  const access = await enterCourse(actor, row.courseId, "manage");
  await db().$transaction(async (tx) => {
    const all = await lockCategories(tx, access);
    const others = all.filter(({ id }) => id !== row.id);
    await change(tx, access, found(all.find(({ id }) => id === row.id)), others);
  });
}

/** Makes changes to a course's categories take turns. */
async function lockCategories(tx: Transaction, { course }: CourseAccess): Promise<Weighting[]> {
  await lockCourse(tx, course.id);
  return weightingsOf(course.id, tx);
}

function sortableAssignments(
  tx: Transaction,
  { course }: CourseAccess,
): Promise<Categories["assignments"]> {
  return tx.assignment.findMany({
    where: { courseId: course.id, kind: { not: "practice" } },
    select: { id: true, title: true, categoryId: true },
    orderBy: [{ dueAt: "asc" }, { title: "asc" }],
  });
}

function requireNewName({ name }: Settings, others: Weighting[]): void {
  if (others.some((other) => other.name.toLowerCase() === name.toLowerCase())) {
    throw new InputError({ name: "Another category has this name." });
  }
}

function fieldsOf({ name, weight, dropLowest }: Settings): Fields {
  return { name, weight: String(weight), dropLowest: String(dropLowest) };
}

function describe({ name, weight, dropLowest }: Settings): Record<string, string> {
  return { name, weight: String(weight), "scores dropped": String(dropLowest) };
}
