import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { catalogueIds, loadProblem } from "@/lib/catalogue";
import { db, Prisma, type AssignedProblem, type Assignment } from "@/lib/db/client";
import { query } from "@/lib/db/direct";
import type { Problem } from "@/lib/problem";
import { applyEdit } from "@/lib/service/edit";
import { found, RefusedError } from "@/lib/service/errors";
import type { Fields } from "@/lib/service/input";
import { enterAssignment, enterProblem } from "../access";
import { latestPublication } from "../authoring/access";
import { lockCourse } from "../lock";
import { log } from "../log";
import { drawnFor } from "../rules/pools";
import { numberMap } from "../stored-json";
import { lockAssignment } from "./lock";
import { storeProblem } from "./problem-changes";
import {
  DEFAULT_PROBLEM_SETTINGS,
  problemFields,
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
    await lockCourse(tx, assignment.courseId);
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

/** Its points go to the rest of its pool too. Gives what `storeProblem` does. */
export async function updateProblem(
  actor: Actor,
  problemId: unknown,
  input: Fields,
): Promise<Fields | null> {
  const access = await enterProblem(actor, problemId, "manage");
  return db().$transaction(async (tx) => {
    const { problems } = await lockAssignment(tx, access);
    const own = found(problems.find(({ assigned }) => assigned.id === access.assigned.id));
    const fields = applyEdit(problemFields(settingsOf(own.assigned)), input);
    const wanted = readProblemSettings(own.problem, fields);
    const { pool } = own.assigned;
    for (const other of problems.filter(
      (one) => pool && one !== own && one.assigned.pool === pool,
    )) {
      await storeProblem(tx, access, other, {
        ...settingsOf(other.assigned),
        points: wanted.points,
      });
    }
    return storeProblem(tx, access, own, wanted);
  });
}
