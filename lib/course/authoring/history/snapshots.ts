import type { CourseProblem, Transaction } from "@/lib/db/client";
import { found } from "@/lib/service/errors";
import { isLargeDeletion } from "../editing/text-changes";
import { thinOut, type SnapshotSize } from "./thinning";

const INTERVAL_MS = 2 * 60_000;

/** What took a text's place, where that was more than further typing. */
export const CAUSES = ["deletion", "restore", "conflict"] as const;
export type Cause = (typeof CAUSES)[number];

interface Snapshot {
  problemId: string;
  source: string;
  savedAt: Date;
  cause: Cause | null;
}

/** Whatever changes a draft or its history does this first, and so takes its turn. */
export async function lockDraft(tx: Transaction, id: string): Promise<CourseProblem> {
  await tx.$executeRaw`SELECT FROM "CourseProblem" WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  return found(await tx.courseProblem.findUnique({ where: { id } }));
}

/** Keeps the draft that a save is about to replace, if it is worth keeping. */
export async function keepBeforeSave(
  tx: Transaction,
  { id: problemId, draft, savedAt }: CourseProblem,
  save: { source: string; isFirst: boolean },
  now: Date,
): Promise<void> {
  const cause = isLargeDeletion(draft, save.source) ? "deletion" : null;
  const latest = await tx.draftSnapshot.aggregate({
    where: { problemId },
    _max: { savedAt: true },
  });
  const isDue = now.getTime() - (latest._max.savedAt?.getTime() ?? 0) >= INTERVAL_MS;
  if (cause || isDue || save.isFirst) {
    await addSnapshot(tx, { problemId, source: draft, savedAt, cause }, now);
  }
}

/** A text is in the history once, under its latest time. */
export async function addSnapshot(tx: Transaction, snapshot: Snapshot, now: Date): Promise<void> {
  const { problemId, source, savedAt } = snapshot;
  const same = await tx.draftSnapshot.findFirst({
    where: { problemId, source },
    select: { id: true, cause: true },
  });
  if (same) {
    // Any restore or conflict also looks like a deletion.
    const isTelling = snapshot.cause !== null && snapshot.cause !== "deletion";
    const cause = isTelling ? snapshot.cause : (same.cause ?? snapshot.cause);
    await tx.draftSnapshot.updateMany({ where: { id: same.id }, data: { savedAt, cause } });
    return;
  }
  await tx.draftSnapshot.createMany({ data: snapshot });
  const sizes = await tx.$queryRaw<SnapshotSize[]>`
    SELECT id, "savedAt", cause, octet_length(source) AS bytes FROM "DraftSnapshot"
    WHERE "problemId" = ${problemId}::uuid ORDER BY id DESC`;
  const newestFirst = sizes.toSorted((a, b) => b.savedAt.getTime() - a.savedAt.getTime());
  await tx.draftSnapshot.deleteMany({ where: { id: { in: thinOut(newestFirst, now) } } });
}
