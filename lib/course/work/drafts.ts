import type { Actor } from "@/lib/auth/actor";
import { db, type Transaction } from "@/lib/db/client";
import { enterProblem } from "../access";
import { textMap } from "../stored-json";
import { lockRound, readSheet } from "./sheet";
import { requireAcceptingAnswers } from "./standing";

/** Merges by part, so that two tabs on different parts keep both. */
export async function saveDraft(actor: Actor, problemId: unknown, input: unknown): Promise<void> {
  const access = await enterProblem(actor, problemId, "work");
  const sheet = readSheet(input);
  requireAcceptingAnswers(access);
  await db().$transaction(async (tx) => {
    const { id: variantId } = (await lockRound(tx, access, sheet)).variant;
    const answers = { ...(await draftOf(tx, variantId)), ...sheet.answers };
    const draft = { answers, savedAt: access.now };
    await tx.draft.upsert({ where: { variantId }, create: { variantId, ...draft }, update: draft });
  });
}

export async function draftOf(tx: Transaction, variantId: string): Promise<Record<string, string>> {
  const draft = await tx.draft.findUnique({ where: { variantId } });
  return draft ? textMap(draft.answers) : {};
}

/** Takes parts out of the draft, once they have been submitted. */
export async function clearDraft(
  tx: Transaction,
  variantId: string,
  parts: string[],
): Promise<void> {
  await tx.$executeRaw`
    UPDATE "Draft" SET answers = answers - ${parts}::text[] WHERE "variantId" = ${variantId}::uuid`;
}
