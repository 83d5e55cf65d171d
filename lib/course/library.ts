import { z } from "zod";
import { placesOf, type Actor } from "@/lib/auth/actor";
import { catalogueIds, loadProblem } from "@/lib/catalogue";
import { TOPICS } from "@/lib/catalogue/topics";
import { db } from "@/lib/db/client";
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
import { catalogueProblem, problemsOf } from "./assignments/problems";

export interface LibraryEntry {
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
  units: UnitSystem | null;
  templateIds: string[];
}

export interface Library {
  topics: { id: string; title: string; entries: LibraryEntry[] }[];
  target: LibraryTarget | null;
}

export interface Preview {
  id: string;
  variant: number;
  units: UnitSystem;
  unitSystems: UnitSystem[];
  problem: TypesetProblem;
  parts: TypesetPart[];
  solution: TypesetSolution;
  slips: { title: string; hint: string }[];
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
  const problems = await problemsOf([assignment.id]);
  return {
    id: assignment.id,
    title: assignment.title,
    units: assignment.units ?? course.units,
    templateIds: problems.map(({ problem }) => problem.template.id),
  };
}

export async function browseLibrary(
  actor: Actor,
  query: { search: string; assignment?: unknown },
): Promise<Library> {
  const target = await enterLibrary(actor, query.assignment);
  const words = query.search.toLowerCase().split(/\s+/, 20);
  const problems = catalogueIds().map((id) => loadProblem(id));
  const topics = TOPICS.map(({ id, title }) => ({
    id,
    title,
    entries: problems
      .filter((problem) => problem.template.topic === id)
      .filter((problem) => words.every((word) => searchText(problem, title).includes(word)))
      .map(entryOf),
  }));
  return { topics: topics.filter(({ entries }) => entries.length > 0), target };
}

function searchText({ template, parts }: Problem, topic: string): string {
  const labels = parts.map((part) => part.label);
  return [template.id, template.title, template.summary, topic, ...labels].join(" ").toLowerCase();
}

function entryOf(problem: Problem): LibraryEntry {
  const { id, title, summary } = problem.template;
  const views = drawFigure(problem, drawVariant(problem, sampleSeed(1)));
  return { id, title, summary, parts: problem.parts.length, thumbnail: views.map(typesetDrawing) };
}

export async function previewProblem(
  actor: Actor,
  templateId: unknown,
  query: { variant?: unknown; units?: unknown; assignment?: unknown },
): Promise<Preview> {
  const target = await enterLibrary(actor, query.assignment);
  const problem = catalogueProblem(templateId);
  const { template, unitSystems } = problem;
  const wanted = query.units ?? target?.units;
  const units = unitSystems.find((system) => system === wanted) ?? problem.defaultUnits;
  const variant = sampleNumber(query.variant);
  const numbers = drawVariant(problem, sampleSeed(variant), units);
  return {
    id: template.id,
    variant,
    units,
    unitSystems: [...unitSystems],
    problem: typesetProblem(problem, numbers, "."),
    parts: typesetParts(problem),
    solution: typesetSolution(problem, numbers, "."),
    slips: problem.slips.map(({ title, hint }) => ({ title, hint })),
    target,
  };
}
