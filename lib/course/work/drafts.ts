import type { Actor } from "@/lib/auth/actor";
import { Prisma, type Transaction } from "@/lib/db/client";
import { query } from "@/lib/db/direct";
import { textMap } from "../stored-json";
import { takeSheet } from "./sheet";

/** Merges by part, so that two tabs on different parts keep both. */
export async function saveDraft(actor: Actor, problemId: unknown, input: unknown): Promise<void> {
  await takeSheet(actor, problemId, input, async ({ access, round, typed, turn }) => {
    const [saved] = await query(Prisma.sql`
      WITH turn AS (${turn})
      INSERT INTO "Draft" AS draft ("variantId", answers, "savedAt")
      SELECT ${round.variant.id}::uuid, ${JSON.stringify(typed)}::jsonb, ${access.now}::timestamptz
      FROM turn
      ON CONFLICT ("variantId") DO UPDATE
      SET answers = draft.answers || excluded.answers, "savedAt" = excluded."savedAt"
      RETURNING "variantId"`);
    return saved ?? null;
  });
}

export async function draftOf(tx: Transaction, variantId: string): Promise<Record<string, string>> {
  const sql = Prisma.sql`SELECT answers FROM "Draft" WHERE "variantId" = ${variantId}::uuid`;
  const [draft] = await query<{ answers: unknown }>(sql, tx);
  return draft ? textMap(draft.answers) : {};
}
