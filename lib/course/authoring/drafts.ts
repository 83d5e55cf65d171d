import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { found } from "@/lib/service/errors";
import { parseInput, storable } from "@/lib/service/input";
import { headingOf, type CourseHeading } from "../heading";
import { sampleNumber, sampleSeed } from "../library";
import { enterOwnProblem } from "./access";
import { listedTitle } from "./naming";
import { usesOf, type Use } from "./uses";
import { previewInWorkshop } from "./workshop";
import type { DraftPreview } from "./workshop/preview";

/** Above the limit on a file, so that a draft which has outgrown that is still kept. */
const MAX_DRAFT_LENGTH = 1_000_000;

const source = z
  .string("Send the problem's text.")
  .max(MAX_DRAFT_LENGTH, "A draft may have at most a million characters.")
  .transform(storable);

const saveSchema = z.object({ source, revision: z.int32(), title: z.string().optional() });

const previewSchema = z.object({
  source,
  variant: z.unknown().optional().transform(sampleNumber),
  units: z.enum(["si", "us"]).nullish(),
  answers: z.record(z.string(), z.string().max(1000, "That answer is too long.")).default({}),
});

export interface StoredDraft {
  source: string;
  revision: number;
}

export interface OpenedDraft extends StoredDraft {
  id: string;
  title: string;
  course: CourseHeading;
  /** Newest first. */
  versions: { number: number; publishedAt: Date }[];
  uses: Use[];
  /** Those that do not have the problem, by due time from the latest. */
  otherAssignments: { id: string; title: string }[];
}

export type SaveOutcome =
  { isSaved: true; revision: number } | { isSaved: false; theirs: StoredDraft };

export async function storedDraft(ownId: string): Promise<StoredDraft> {
  const { draft, revision } = found(await db().courseProblem.findUnique({ where: { id: ownId } }));
  return { source: draft, revision };
}

export async function openDraft(actor: Actor, ownId: unknown): Promise<OpenedDraft> {
  const access = await enterOwnProblem(actor, ownId, "oversee");
  const { id, title } = access.own;
  const versions = await db().publication.findMany({
    where: { problemId: id },
    select: { number: true, publishedAt: true },
    orderBy: { number: "desc" },
  });
  const uses = await usesOf(access);
  const otherAssignments = await db().assignment.findMany({
    where: { courseId: access.course.id, id: { notIn: uses.map((use) => use.assignment.id) } },
    select: { id: true, title: true },
    orderBy: { dueAt: "desc" },
  });
  const course = headingOf(access);
  return { id, title, course, ...(await storedDraft(id)), versions, uses, otherAssignments };
}

/** Keeps any text, faulty or not, unless someone else has saved since `revision`. */
export async function saveDraft(actor: Actor, ownId: unknown, body: unknown): Promise<SaveOutcome> {
  const { own, now } = await enterOwnProblem(actor, ownId, "manage");
  const { source, revision, title } = parseInput(saveSchema, body);
  const { count } = await db().courseProblem.updateMany({
    where: { id: own.id, revision },
    data: {
      draft: source,
      title: title === undefined ? undefined : listedTitle(title),
      revision: { increment: 1 },
      savedAt: now,
    },
  });
  if (count === 1) return { isSaved: true, revision: revision + 1 };
  const theirs = await storedDraft(own.id);
  // The same save again, after its reply was lost.
  if (theirs.source === source) return { isSaved: true, revision: theirs.revision };
  return { isSaved: false, theirs };
}

/** One variant of the text in the editor, with any answers marked. It stores nothing. */
export async function previewDraft(
  actor: Actor,
  ownId: unknown,
  body: unknown,
): Promise<DraftPreview> {
  const { course } = await enterOwnProblem(actor, ownId, "oversee");
  const { source, variant, units, answers } = parseInput(previewSchema, body);
  return previewInWorkshop(actor, {
    source,
    seed: sampleSeed(variant),
    units: units ?? course.units,
    decimal: course.decimalMark === "comma" ? "," : ".",
    answers,
  });
}
