import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db, type Transaction } from "@/lib/db/client";
import { found } from "@/lib/service/errors";
import { parseInput } from "@/lib/service/input";
import { headingOf, type CourseHeading } from "../heading";
import { sampleNumber, sampleSeed } from "../library";
import { enterOwnProblem } from "./access";
import { draftText } from "./draft-text";
import { fingerprint } from "./editing/text-changes";
import { keepBeforeSave, lockDraft } from "./history/snapshots";
import { listedTitle } from "./naming";
import { usesOf, type Use } from "./uses";
import { previewInWorkshop } from "./workshop";
import type { DraftPreview } from "./workshop/preview";

/** How far an editor's idea of the server's clock may run ahead. */
const CLOCK_SLACK_MS = 500;

const saveSchema = z.object({
  source: draftText,
  revision: z.int32(),
  title: z.string().optional(),
  /** Fingerprints of the texts that this one builds on, whatever revision they were given. */
  follows: z.array(z.string().max(20)).max(1000).default([]),
  /** This editor did not write the text that it replaces. */
  isFirst: z.boolean().default(false),
  /** By the server's clock, in milliseconds. */
  typedAt: z.number().min(0).max(1e15).optional(),
});

const previewSchema = z.object({
  source: draftText,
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

export type SaveRequest = z.input<typeof saveSchema>;

export type SaveOutcome =
  | { isSaved: true; revision: number }
  /** `isInHistory`: the text had arrived before, and theirs came after it. */
  | { isSaved: false; theirs: StoredDraft; isInHistory?: true };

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

/** Null if the draft is still at the revision that the editor has. */
export async function changedDraft(
  actor: Actor,
  ownId: unknown,
  revision: string,
): Promise<StoredDraft | null> {
  const { own } = await enterOwnProblem(actor, ownId, "oversee");
  return String(own.revision) === revision ? null : storedDraft(own.id);
}

/** Keeps any text, faulty or not, unless it would replace one that its editor has not seen. */
export async function saveDraft(actor: Actor, ownId: unknown, body: unknown): Promise<SaveOutcome> {
  const { own, now } = await enterOwnProblem(actor, ownId, "manage");
  const save = parseInput(saveSchema, body);
  const { source, title } = save;
  return db().$transaction(async (tx) => {
    const stored = await lockDraft(tx, own.id);
    const { draft, revision } = stored;
    if (revision !== save.revision) {
      // The same save again, after its reply was lost.
      if (draft === source) return { isSaved: true, revision };
      if (!save.follows.includes(fingerprint(draft))) {
        const isInHistory = await hasArrived(tx, own.id, save);
        const theirs = { source: draft, revision };
        return { isSaved: false, theirs, ...(isInHistory && { isInHistory }) };
      }
    }
    if (draft !== source) await keepBeforeSave(tx, stored, save, now);
    await tx.courseProblem.updateMany({
      where: { id: own.id },
      data: {
        draft: source,
        title: title === undefined ? undefined : listedTitle(title),
        revision: revision + 1,
        savedAt: now,
      },
    });
    return { isSaved: true, revision: revision + 1 };
  });
}

async function hasArrived(
  tx: Transaction,
  problemId: string,
  { source, typedAt }: SaveRequest,
): Promise<boolean> {
  if (typedAt === undefined) return false;
  const savedAt = { gte: new Date(typedAt - CLOCK_SLACK_MS) };
  return (await tx.draftSnapshot.count({ where: { problemId, source, savedAt } })) > 0;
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
