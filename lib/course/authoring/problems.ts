import { stringify } from "yaml";
import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { decodeText, exportTemplate, requireFileSize, TemplateError } from "@/lib/problem";
import { found, InputError, RefusedError } from "@/lib/service/errors";
import { parseInput, requiredText, storable } from "@/lib/service/input";
import { enterCourse, type CourseAccess } from "../access";
import { catalogueProblem } from "../assignments/problems";
import { headingOf, type CourseHeading } from "../heading";
import { log } from "../log";
import { enterOwnProblem } from "./access";
import { copyNames, listedTitle, slugOf } from "./naming";
import { copyInWorkshop, titleInWorkshop } from "./workshop";

const MAX_PROBLEMS = 200;

export interface OwnProblemEntry {
  id: string;
  title: string;
  savedAt: Date;
  /** The number of the latest published version. */
  version: number | null;
  hasUnpublishedChanges: boolean;
}

export async function listOwnProblems(
  actor: Actor,
  courseId: unknown,
): Promise<{ course: CourseHeading; problems: OwnProblemEntry[] }> {
  const access = await enterCourse(actor, courseId, "oversee");
  // Compared in the database, since each text may hold a picture.
  const problems = await db().$queryRaw<OwnProblemEntry[]>`
    SELECT own.id, own.title, own."savedAt", latest.number AS version,
      coalesce(latest.source <> own.draft, false) AS "hasUnpublishedChanges"
    FROM "CourseProblem" own
    LEFT JOIN LATERAL (
      SELECT number, source FROM "Publication"
      WHERE "problemId" = own.id ORDER BY number DESC LIMIT 1
    ) latest ON true
    WHERE own."courseId" = ${access.course.id}::uuid
    ORDER BY lower(own.title), own.id`;
  return { course: headingOf(access), problems };
}

/** Like the three that follow, gives the new problem's id. */
export async function startProblem(
  actor: Actor,
  courseId: unknown,
  input: unknown,
): Promise<string> {
  const access = await enterCourse(actor, courseId, "manage");
  const { title } = parseInput(z.object({ title: requiredText("Enter a title.", 200) }), input);
  const about = { format: 1, id: slugOf(title), title, topic: "general", summary: title };
  const blank = { ...about, statement: "", givens: {}, steps: {}, parts: {} };
  return create(access, title, stringify(blank));
}

export async function copyFromCatalogue(
  actor: Actor,
  courseId: unknown,
  templateId: unknown,
): Promise<string> {
  const access = await enterCourse(actor, courseId, "manage");
  const { template } = catalogueProblem(templateId);
  const names = copyNames(template.id, template.title);
  return create(access, names.title, exportTemplate({ ...template, ...names }));
}

/** Copies the draft, or the published version with this number, to any course that the actor teaches. */
export async function copyOwnProblem(
  actor: Actor,
  courseId: unknown,
  ownId: unknown,
  version: string | null = null,
): Promise<string> {
  const access = await enterCourse(actor, courseId, "manage");
  const { own } = await enterOwnProblem(actor, ownId, "oversee");
  const source = await copyInWorkshop(actor, await sourceOf(own.id, version));
  const title = (await titleInWorkshop(actor, source)) ?? copyNames("", own.title).title;
  return create(access, listedTitle(title), source);
}

/** A file with faults is taken too, so that they can be put right in the editor. */
export async function importProblem(
  actor: Actor,
  courseId: unknown,
  file: Uint8Array,
): Promise<string> {
  const access = await enterCourse(actor, courseId, "manage");
  const source = textOf(file);
  if (!/\b(statement|givens|steps)["']?\s*:|^format:/m.test(source)) {
    throw new InputError({ file: "This is not a problem file. Choose one that ends in .yaml." });
  }
  return create(access, listedTitle((await titleInWorkshop(actor, source)) ?? ""), source);
}

function textOf(file: Uint8Array): string {
  if (file.length === 0) throw new InputError({ file: "Choose a file that is not empty." });
  try {
    requireFileSize(file.length);
    return storable(decodeText(file)).replace(/\r\n?/g, "\n");
  } catch (error) {
    throw error instanceof TemplateError ? new InputError({ file: error.message }) : error;
  }
}

async function create(
  { course, now }: CourseAccess,
  title: string,
  draft: string,
): Promise<string> {
  const courseId = course.id;
  if ((await db().courseProblem.count({ where: { courseId } })) >= MAX_PROBLEMS) {
    throw new RefusedError(`A course holds at most ${MAX_PROBLEMS} problems of its own.`);
  }
  const data = { courseId, title, draft, savedAt: now };
  return (await db().courseProblem.create({ data, select: { id: true } })).id;
}

/** The draft, or the published version with this number, as it was written. */
export async function exportProblem(
  actor: Actor,
  ownId: unknown,
  version: string | null = null,
): Promise<{ filename: string; type: string; body: string }> {
  const { own } = await enterOwnProblem(actor, ownId, "oversee");
  const body = await sourceOf(own.id, version);
  const filename = `${slugOf(own.title)}${version === null ? "" : `-v${Number(version)}`}.yaml`;
  return { filename, type: "application/yaml; charset=utf-8", body };
}

async function sourceOf(ownId: string, version: string | null): Promise<string> {
  if (version === null) {
    return found(await db().courseProblem.findUnique({ where: { id: ownId } })).draft;
  }
  const where = { problemId: ownId, number: /^\d{1,6}$/.test(version) ? Number(version) : 0 };
  return found(await db().publication.findFirst({ where })).source;
}

/** Gives the course's id. */
export async function deleteOwnProblem(actor: Actor, ownId: unknown): Promise<string> {
  const access = await enterOwnProblem(actor, ownId, "manage");
  const { own, course } = access;
  await db().$transaction(async (tx) => {
    const using = await tx.assignment.findFirst({
      where: {
        courseId: course.id,
        problems: { some: { version: { publications: { some: { problemId: own.id } } } } },
      },
    });
    if (using) throw new RefusedError(`${using.title} has this problem. Remove it there first.`);
    await tx.courseProblem.deleteMany({ where: { id: own.id } });
    await log(tx, access, `Deleted the problem “${own.title}”.`);
  });
  return course.id;
}
