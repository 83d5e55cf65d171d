import type { Actor } from "@/lib/auth/actor";
import { db, type Transaction } from "@/lib/db/client";
import { applyEdit } from "@/lib/service/edit";
import { InputError, RefusedError } from "@/lib/service/errors";
import type { Fields } from "@/lib/service/input";
import { enterAssignment, enterCourse, type AssignmentAccess } from "../access";
import { moveToUsualCategory, usualCategory } from "../grades/categories";
import { headingOf, type CourseHeading } from "../heading";
import { log, logChanges } from "../log";
import { discardTrials, hasStudentWork } from "../work/stored-work";
import { lockAssignment } from "./lock";
import { describeSettings } from "./policy-text";
import {
  defaultSettings,
  readSettings,
  settingsFields,
  withExactTimes,
  type AssignmentSettings,
} from "./settings-form";

export async function newAssignmentForm(
  actor: Actor,
  courseId: unknown,
): Promise<{ course: CourseHeading; fields: Fields }> {
  const access = await enterCourse(actor, courseId, "oversee");
  const zone = access.course.timeZone;
  const fields = settingsFields(defaultSettings(access.now, zone), zone);
  return { course: headingOf(access), fields };
}

/** Makes a draft, and gives its id. */
export async function createAssignment(
  actor: Actor,
  courseId: unknown,
  input: unknown,
): Promise<string> {
  const access = await enterCourse(actor, courseId, "manage");
  const settings = readSettings(input, access.course.timeZone);
  return db().$transaction(async (tx) => {
    const category = await usualCategory(tx, access.course.id, settings.kind);
    const { id } = await tx.assignment.create({
      data: { ...settings, courseId: access.course.id, categoryId: category?.id },
    });
    const place = category ? `, in the category ${category.name}` : "";
    await log(tx, access, `Created ${settings.title}${place}.`);
    return id;
  });
}

export async function updateAssignment(
  actor: Actor,
  assignmentId: unknown,
  input: Fields,
): Promise<void> {
  const access = await enterAssignment(actor, assignmentId, "manage");
  await db().$transaction(async (tx) => {
    const locked = await lockAssignment(tx, access);
    const zone = locked.course.timeZone;
    const fields = applyEdit(settingsFields(locked.assignment, zone), input);
    await storeSettings(tx, locked, readSettings(fields, zone));
  });
}

export async function storeSettings(
  tx: Transaction,
  access: AssignmentAccess,
  typed: AssignmentSettings,
): Promise<void> {
  const { assignment, course } = access;
  const settings = withExactTimes(typed, assignment, course.timeZone);
  const isNewKind = settings.kind !== assignment.kind;
  if (isNewKind && (await hasStudentWork(tx, { assignmentId: assignment.id }))) {
    throw new InputError({ kind: "Students have work here, so its kind cannot change." });
  }
  if (isNewKind) await moveToUsualCategory(tx, access, settings.kind);
  await tx.assignment.update({ where: { id: assignment.id }, data: settings });
  const before = describeSettings(assignment, course.timeZone);
  const after = describeSettings(settings, course.timeZone);
  await logChanges(tx, access, assignment.title, before, after);
}

export async function publishAssignment(actor: Actor, assignmentId: unknown): Promise<void> {
  const access = await enterAssignment(actor, assignmentId, "manage");
  await db().$transaction(async (tx) => publish(tx, await lockAssignment(tx, access)));
}

export async function publish(tx: Transaction, access: AssignmentAccess): Promise<void> {
  const { id, title, publishedAt } = access.assignment;
  if (publishedAt) return;
  const problems = await tx.assignedProblem.count({ where: { assignmentId: id } });
  if (problems === 0) throw new RefusedError("Add a problem before publishing.");
  await tx.assignment.update({ where: { id }, data: { publishedAt: access.now } });
  await log(tx, access, `Published ${title}.`);
}

/** Hides it from students and from the gradebook. Their work is kept. */
export async function unpublishAssignment(actor: Actor, assignmentId: unknown): Promise<void> {
  const access = await enterAssignment(actor, assignmentId, "manage");
  const { id, title, publishedAt } = access.assignment;
  if (!publishedAt) return;
  await db().$transaction(async (tx) => {
    await tx.assignment.update({ where: { id }, data: { publishedAt: null } });
    await log(tx, access, `Unpublished ${title}.`);
  });
}

/** Gives the course's id. */
export async function deleteAssignment(actor: Actor, assignmentId: unknown): Promise<string> {
  const access = await enterAssignment(actor, assignmentId, "manage");
  const { id, title } = access.assignment;
  await db().$transaction(async (tx) => {
    if (await hasStudentWork(tx, { assignmentId: id })) {
      throw new RefusedError("Students have work here, so it cannot be deleted. Unpublish it.");
    }
    await discardTrials(tx, { problem: { assignmentId: id } });
    await tx.assignment.delete({ where: { id } });
    await log(tx, access, `Deleted ${title}.`);
  });
  return access.course.id;
}
