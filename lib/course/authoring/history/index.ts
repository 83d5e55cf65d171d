import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { found } from "@/lib/service/errors";
import { parseInput } from "@/lib/service/input";
import { formatTime } from "../../rules/course-time";
import { enterOwnProblem } from "../access";
import { draftText } from "../draft-text";
import { addSnapshot, CAUSES, lockDraft, type Cause } from "./snapshots";

const displacedSchema = z.object({ source: draftText, cause: z.enum(CAUSES) });

/** A text that gave way to another in the editor. */
export type Displaced = z.input<typeof displacedSchema>;

/** An earlier draft, or a published version. */
export interface HistoryEntry {
  /** Such as `draft-17` or `version-2`. */
  key: string;
  /** In the course's zone. */
  time: string;
  lines: number;
  version: number | null;
  cause: Cause | null;
}

/** Newest first. */
export async function listHistory(actor: Actor, ownId: unknown): Promise<HistoryEntry[]> {
  const { own, course } = await enterOwnProblem(actor, ownId, "oversee");
  // Counted in the database, since each text may hold a picture.
  const rows = await db().$queryRaw<(Omit<HistoryEntry, "time"> & { at: Date })[]>`
    SELECT key, at, version, cause,
      cardinality(string_to_array(rtrim(source, chr(10)), chr(10))) AS lines
    FROM (
      SELECT 'draft-' || id AS key, id AS turn, "savedAt" AS at, NULL::int AS version, cause, source
      FROM "DraftSnapshot" WHERE "problemId" = ${own.id}::uuid
      UNION ALL
      SELECT 'version-' || number, number, "publishedAt", number, NULL, source
      FROM "Publication" WHERE "problemId" = ${own.id}::uuid
    ) entries
    ORDER BY at DESC, turn DESC`;
  return rows.map(({ at, ...entry }) => ({ ...entry, time: formatTime(at, course.timeZone) }));
}

/** The text of one entry. The editor restores it by saving it as the draft. */
export async function readHistory(
  actor: Actor,
  ownId: unknown,
  key: string,
): Promise<{ source: string }> {
  const { own } = await enterOwnProblem(actor, ownId, "oversee");
  const [, kind, digits] = found(/^(draft|version)-(\d{1,9})$/.exec(key));
  const [problemId, number, select] = [own.id, Number(digits), { source: true }] as const;
  return found(
    kind === "draft"
      ? await db().draftSnapshot.findFirst({ where: { problemId, id: number }, select })
      : await db().publication.findFirst({ where: { problemId, number }, select }),
  );
}

/** Adds a text to the history, which need never have been the saved draft. */
export async function keepInHistory(actor: Actor, ownId: unknown, body: unknown): Promise<void> {
  const { own, now } = await enterOwnProblem(actor, ownId, "manage");
  const displaced = parseInput(displacedSchema, body);
  await db().$transaction(async (tx) => {
    await lockDraft(tx, own.id);
    await addSnapshot(tx, { ...displaced, problemId: own.id, savedAt: now }, now);
  });
}
