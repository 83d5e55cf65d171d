import { setImmediate as yieldToOthers } from "node:timers/promises";
import { z } from "zod";
import { placesOf, type Actor } from "@/lib/auth/actor";
import { catalogueIds, isInCatalogue, loadProblem } from "@/lib/catalogue";
import { TOPICS } from "@/lib/catalogue/topics";
import { db, type Prisma } from "@/lib/db/client";
import { drawFigure, drawVariant, type Problem, type UnitSystem } from "@/lib/problem";
import { NotFoundError } from "@/lib/service/errors";
import {
  typesetDrawing,
  typesetParts,
  typesetProblem,
  typesetSolution,
  type TypesetDrawing,
  type TypesetPart,
  type TypesetProblem,
  type TypesetSolution,
} from "@/lib/typeset/problem";
import { enterAssignment } from "./access";
import { loadVersion } from "./assignments/versions";
import { findPreviewed, type Previewed } from "./authoring/previewed";

export interface LibraryEntry {
  /** A catalogue id, or the id of a course's own problem. */
  id: string;
  title: string;
  summary: string;
  parts: number;
  thumbnail: TypesetDrawing[];
}

/** The assignment that an instructor is choosing problems for. */
export interface LibraryTarget {
  id: string;
  title: string;
  courseId: string;
  /** Nothing can then be added to it. */
  isArchived: boolean;
  units: UnitSystem | null;
  /** The library entry of each of its problems. */
  entryIds: string[];
}

/** A topic of the catalogue, or a course's own problems under the course's id. */
export interface Shelf {
  id: string;
  title: string;
  isOwn: boolean;
  entries: LibraryEntry[];
}

export interface Library {
  shelves: Shelf[];
  target: LibraryTarget | null;
}

export interface Preview extends Omit<Previewed, "problem"> {
  /** Whether the library still has the problem, in some version. */
  isListed: boolean;
  /** The version that the address asks for. */
  versionId: string | null;
  variant: number;
  units: UnitSystem;
  unitSystems: UnitSystem[];
  problem: TypesetProblem;
  parts: TypesetPart[];
  solution: TypesetSolution;
  slips: { title: string; hint: string }[];
  /** The courses that the problem can be copied to. */
  courses: { id: string; code: string; title: string }[];
  target: LibraryTarget | null;
}

export function sampleNumber(input: unknown): number {
  return z.coerce.number().int().min(1).max(1_000_000).catch(1).parse(input);
}

/** Public, and so unlike any student's seed. */
export function sampleSeed(number: number): string {
  return `sample-${number}`;
}

/** The library shows solutions, so it is for those who set homework. */
export async function mayUseLibrary(actor: Actor): Promise<boolean> {
  if (actor.canTeach) return true;
  const where = { ...placesOf(actor), role: "instructor" } as const;
  return (await db().member.count({ where })) > 0;
}

async function enterLibrary(actor: Actor, assignmentId: unknown): Promise<LibraryTarget | null> {
  if (!(await mayUseLibrary(actor))) throw new NotFoundError();
  if (!assignmentId) return null;
  const { assignment, course } = await enterAssignment(actor, assignmentId, "oversee");
  const versions = await db().assignedProblem.findMany({
    where: { assignmentId: assignment.id },
    select: {
      version: {
        select: {
          templateId: true,
          publications: {
            where: { problem: { courseId: course.id } },
            select: { problemId: true },
          },
        },
      },
    },
  });
  return {
    id: assignment.id,
    title: assignment.title,
    units: assignment.units ?? course.units,
    courseId: course.id,
    isArchived: course.archivedAt !== null,
    entryIds: versions.map(
      ({ version }) => version.publications[0]?.problemId ?? version.templateId,
    ),
  };
}

export async function browseLibrary(
  actor: Actor,
  query: { search: string; assignment?: unknown },
): Promise<Library> {
  const target = await enterLibrary(actor, query.assignment);
  const words = query.search.toLowerCase().split(/\s+/, 20);
  const matches = (problem: Problem, shelf: string): boolean =>
    words.every((word) => searchText(problem, shelf).includes(word));
  const problems = catalogueIds().map((id) => loadProblem(id));
  const topics = TOPICS.map(({ id, title }) => ({
    id,
    title,
    isOwn: false,
    entries: problems
      .filter((problem) => problem.template.topic === id && matches(problem, title))
      .map((problem) => entryOf(problem.template.id, problem)),
  }));
  const shelves = [...(await ownShelves(actor, target, matches)), ...topics];
  return { shelves: shelves.filter(({ entries }) => entries.length > 0), target };
}

function taughtBy(actor: Actor): Prisma.CourseWhereInput {
  return { members: { some: { ...placesOf(actor), role: "instructor" } } };
}

/** For an assignment, only its own course's. */
async function ownShelves(
  actor: Actor,
  target: LibraryTarget | null,
  matches: (problem: Problem, shelf: string) => boolean,
): Promise<Shelf[]> {
  const latest = { select: { versionId: true }, orderBy: { number: "desc" }, take: 1 } as const;
  const courses = await db().course.findMany({
    where: target ? { id: target.courseId } : { ...taughtBy(actor), archivedAt: null },
    include: {
      problems: { select: { id: true, publications: latest }, orderBy: { title: "asc" } },
    },
    orderBy: { createdAt: "desc" },
  });
  const shelves: Shelf[] = [];
  for (const course of courses) {
    const title = `Written for ${course.code}`;
    const entries: LibraryEntry[] = [];
    for (const { id, publications } of course.problems) {
      const problem = publications[0] && (await loadVersion(publications[0].versionId));
      if (problem && matches(problem, title)) entries.push(entryOf(id, problem));
      await yieldToOthers();
    }
    shelves.push({ id: course.id, title, isOwn: true, entries });
  }
  return shelves;
}

function searchText({ template, parts }: Problem, topic: string): string {
  const labels = parts.map((part) => part.label);
  return [template.id, template.title, template.summary, topic, ...labels].join(" ").toLowerCase();
}

function entryOf(id: string, problem: Problem): LibraryEntry {
  const { title, summary } = problem.template;
  const views = drawFigure(problem, drawVariant(problem, sampleSeed(1)));
  return { id, title, summary, parts: problem.parts.length, thumbnail: views.map(typesetDrawing) };
}

export async function previewProblem(
  actor: Actor,
  name: string,
  query: { variant?: unknown; version?: unknown; units?: unknown; assignment?: unknown },
): Promise<Preview> {
  const target = await enterLibrary(actor, query.assignment);
  const versionId = z.hash("sha256").safeParse(query.version).data ?? null;
  const { problem, ...identity } = await findPreviewed(actor, name, target, versionId);
  const { unitSystems } = problem;
  const wanted = query.units ?? target?.units;
  const units = unitSystems.find((system) => system === wanted) ?? problem.defaultUnits;
  const variant = sampleNumber(query.variant);
  const numbers = drawVariant(problem, sampleSeed(variant), units);
  return {
    ...identity,
    isListed: identity.own !== null || isInCatalogue(identity.id),
    versionId,
    variant,
    units,
    unitSystems: [...unitSystems],
    problem: typesetProblem(problem, numbers, "."),
    parts: typesetParts(problem),
    solution: typesetSolution(problem, numbers, "."),
    slips: problem.slips.map(({ title, hint }) => ({ title, hint })),
    courses: await db().course.findMany({
      where: { ...taughtBy(actor), archivedAt: null },
      select: { id: true, code: true, title: true },
      orderBy: { createdAt: "desc" },
    }),
    target,
  };
}
