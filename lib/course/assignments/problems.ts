import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { catalogueIds, loadProblem } from "@/lib/catalogue";
import { db, Prisma, type AssignedProblem, type Assignment } from "@/lib/db/client";
import { query } from "@/lib/db/direct";
import type { Problem } from "@/lib/problem";
import { found, RefusedError } from "@/lib/service/errors";
import type { Fields } from "@/lib/service/input";
import { enterAssignment, enterProblem } from "../access";
import { latestPublication } from "../authoring/access";
import { log, logChanges } from "../log";
import { markingFields, markingOf } from "../regrade/marking";
import { drawnFor } from "../rules/pools";
import { numberMap } from "../stored-json";
import { discardTrials, hasStudentWork } from "../work/stored-work";
import {
  DEFAULT_PROBLEM_SETTINGS,
  describeProblemSettings,
  describeTolerances,
  readProblemSettings,
  settingsOf,
} from "./problem-form";
import { loadVersion, storeVersion } from "./versions";

const MAX_PROBLEMS = 50;

export interface LoadedProblem {
  assigned: AssignedProblem;
  problem: Problem;
}

export async function problemsOf(assignmentIds: string[]): Promise<LoadedProblem[]> {
  const rows = await query<AssignedProblem>(Prisma.sql`
    SELECT * FROM "AssignedProblem" WHERE "assignmentId" = ANY(${assignmentIds}::uuid[])
    ORDER BY position, id`);
  const loaded: LoadedProblem[] = [];
  for (const assigned of rows) {
    loaded.push({ assigned, problem: await loadVersion(assigned.versionId) });
  }
  return loaded;
}

/** The problems that a student gets, once their draw from each pool is made. */
export function dealtTo(
  memberId: string,
  assignment: Assignment,
  problems: LoadedProblem[],
): LoadedProblem[] {
  const rows = problems.map(({ assigned }) => assigned);
  const drawn = drawnFor(memberId, rows, numberMap(assignment.poolDraws));
  return problems.filter(({ assigned }) => drawn.includes(assigned));
}

export function catalogueProblem(templateId: unknown): Problem {
  return loadProblem(found(catalogueIds().find((id) => id === templateId)));
}

/** A catalogue problem, or the latest version of one of this course's own. */
export async function libraryProblem(courseId: string, libraryId: unknown): Promise<Problem> {
  const ownId = z.uuid().safeParse(libraryId).data;
  if (!ownId) return catalogueProblem(libraryId);
  return loadVersion(found(await latestPublication(courseId, ownId)).versionId);
}

/** `libraryId` is a catalogue id or a CourseProblem's. Gives the id of the assigned problem. */
export async function addProblem(
  actor: Actor,
  assignmentId: unknown,
  libraryId: unknown,
): Promise<string> {
  const access = await enterAssignment(actor, assignmentId, "manage");
  const { assignment } = access;
  const problem = await libraryProblem(assignment.courseId, libraryId);
  return db().$transaction(async (tx) => {
    const existing = await tx.assignedProblem.findMany({ where: { assignmentId: assignment.id } });
    if (existing.length >= MAX_PROBLEMS) {
      throw new RefusedError(`An assignment holds at most ${MAX_PROBLEMS} problems.`);
    }
    const { id } = await tx.assignedProblem.create({
      data: {
        ...DEFAULT_PROBLEM_SETTINGS,
        assignmentId: assignment.id,
        versionId: await storeVersion(tx, problem),
        position: Math.max(0, ...existing.map((row) => row.position)) + 1,
      },
    });
    await log(tx, access, `Added “${problem.template.title}” to ${assignment.title}.`);
    return id;
  });
}

/**
 * Once students have work, new tolerances are not stored. It then gives the fields of the regrade
 * that would bring them in.
 */
export async function updateProblem(
  actor: Actor,
  problemId: unknown,
  input: Fields,
): Promise<Fields | null> {
  const access = await enterProblem(actor, problemId, "manage");
  const { assigned, assignment } = access;
  const problem = await loadVersion(assigned.versionId);
  const before = settingsOf(assigned);
  const wanted = readProblemSettings(problem, input);
  const { points, attempts, ...tolerances } = wanted;

  return db().$transaction(async (tx) => {
    const isNewTolerance = describeTolerances(before) !== describeTolerances(wanted);
    const needsRegrade = isNewTolerance && (await hasStudentWork(tx, { id: assigned.id }));
    const data = isNewTolerance && !needsRegrade ? wanted : { points, attempts };
    const after = { ...before, ...data };
    await tx.assignedProblem.update({ where: { id: assigned.id }, data });
    if (assigned.pool !== null) {
      const where = { assignmentId: assignment.id, pool: assigned.pool };
      await tx.assignedProblem.updateMany({ where, data: { points: after.points } });
      const pool = `every problem of pool ${assigned.pool} in ${assignment.title}`;
      await logChanges(tx, access, pool, { points: `${before.points}` }, { points: `${points}` });
    }
    await logChanges(
      tx,
      access,
      `“${problem.template.title}” in ${assignment.title}`,
      describeProblemSettings(before),
      describeProblemSettings(after),
    );
    return needsRegrade ? markingFields({ ...markingOf(assigned), ...tolerances }) : null;
  });
}

export async function moveProblem(actor: Actor, problemId: unknown, by: -1 | 1): Promise<void> {
  const access = await enterProblem(actor, problemId, "manage");
  const { assigned, assignment } = access;
  const { template } = await loadVersion(assigned.versionId);
  const ids = (await problemsOf([assigned.assignmentId])).map((row) => row.assigned.id);
  const from = ids.indexOf(assigned.id);
  const order = ids.toSpliced(from, 1).toSpliced(Math.max(0, from + by), 0, assigned.id);
  await db().$transaction(async (tx) => {
    for (const [index, id] of order.entries()) {
      await tx.assignedProblem.updateMany({ where: { id }, data: { position: index + 1 } });
    }
    const place = order.indexOf(assigned.id) + 1;
    await log(tx, access, `Made “${template.title}” problem ${place} of ${assignment.title}.`);
  });
}

export async function removeProblem(actor: Actor, problemId: unknown): Promise<void> {
  const access = await enterProblem(actor, problemId, "manage");
  const { assigned, assignment } = access;
  const { template } = await loadVersion(assigned.versionId);
  await db().$transaction(async (tx) => {
    if (await hasStudentWork(tx, { id: assigned.id })) {
      throw new RefusedError("Students have work on this problem. Set its points to 0 instead.");
    }
    await discardTrials(tx, { problemId: assigned.id });
    await tx.assignedProblem.delete({ where: { id: assigned.id } });
    const left = await tx.assignedProblem.count({ where: { assignmentId: assignment.id } });
    if (left === 0 && assignment.publishedAt) {
      throw new RefusedError("A published assignment needs a problem. Unpublish it first.");
    }
    await log(tx, access, `Removed “${template.title}” from ${assignment.title}.`);
  });
}
