import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { isInCatalogue } from "@/lib/catalogue";
import { db } from "@/lib/db/client";
import type { Problem } from "@/lib/problem";
import { found } from "@/lib/service/errors";
import { storable } from "@/lib/service/input";
import { catalogueProblem } from "../assignments/problems";
import { loadVersion, versionIdOf } from "../assignments/versions";
import { enterOwnProblem, latestPublication } from "./access";

/** The problem that an address in the library stands for. */
export interface Previewed {
  problem: Problem;
  /** The library's id for it: a catalogue id, or that of a course's own problem. */
  id: string;
  /** Set for a course's own problem. */
  own: { courseId: string; version: number } | null;
  /** Whether it is what the library would add to an assignment now. */
  isLatest: boolean;
}

interface Assignment {
  id: string;
  courseId: string;
}

/** A short name alone means the catalogue's problem, if it has one. `assignment` is checked already. */
export async function findPreviewed(
  actor: Actor,
  name: string,
  assignment: Assignment | null,
  versionId: string | null,
): Promise<Previewed> {
  if (assignment && versionId) return versionIn(assignment, name, versionId);
  if (z.uuid().safeParse(name).success) {
    const { course } = await enterOwnProblem(actor, name, "oversee");
    const courseId = assignment?.courseId ?? course.id;
    return storedVersion(courseId, found(await latestPublication(courseId, name)).versionId);
  }
  if (assignment && !isInCatalogue(name)) return assignedAs(assignment, name);
  return fromCatalogue(name);
}

function fromCatalogue(name: string): Previewed {
  return { problem: catalogueProblem(name), id: name, own: null, isLatest: true };
}

async function versionIn(assignment: Assignment, name: string, id: string): Promise<Previewed> {
  const { courseId } = assignment;
  const isTheCourses = await db().problemVersion.count({
    where: {
      id,
      OR: [
        { assignedProblems: { some: { assignment: { courseId } } } },
        { publications: { some: { problem: { courseId } } } },
      ],
    },
  });
  if (isTheCourses) return storedVersion(courseId, id);
  // The assignment has changed since the link was made.
  return isCurrentInCatalogue(name, id) ? fromCatalogue(name) : assignedAs(assignment, name);
}

async function assignedAs({ id, courseId }: Assignment, name: string): Promise<Previewed> {
  const assigned = await db().assignedProblem.findFirst({
    where: { assignmentId: id, version: { templateId: storable(name) } },
    orderBy: { position: "asc" },
  });
  return storedVersion(courseId, found(assigned).versionId);
}

async function storedVersion(courseId: string, versionId: string): Promise<Previewed> {
  const problem = await loadVersion(versionId);
  const published = await db().publication.findFirst({
    where: { versionId, problem: { courseId } },
    select: { problemId: true, number: true },
    orderBy: { number: "desc" },
  });
  if (!published) {
    const { id } = problem.template;
    return { problem, id, own: null, isLatest: isCurrentInCatalogue(id, versionId) };
  }
  const { problemId: id, number: version } = published;
  const isLatest = (await latestPublication(courseId, id))?.number === version;
  return { problem, id, own: { courseId, version }, isLatest };
}

function isCurrentInCatalogue(name: string, versionId: string): boolean {
  return isInCatalogue(name) && versionIdOf(catalogueProblem(name).template) === versionId;
}
