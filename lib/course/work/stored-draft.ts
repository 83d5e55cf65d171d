import { Prisma, type Transaction } from "@/lib/db/client";
import { query } from "@/lib/db/direct";
import type { Draft } from "../rules/drafts";
import { numberMap, textMap } from "../stored-json";

export async function draftOf(tx: Transaction, variantId: string): Promise<Draft> {
  const sql = Prisma.sql`SELECT answers, "typedAt" FROM "Draft" WHERE "variantId" = ${variantId}::uuid`;
  const [row] = await query<{ answers: unknown; typedAt: unknown }>(sql, tx);
  return { answers: textMap(row?.answers ?? {}), typedAt: numberMap(row?.typedAt ?? {}) };
}

/** Follows a WITH clause called `turn`, and writes only if that gave a row and there is a draft. */
export function writeDraft(variantId: string, draft: Draft | null, now: Date): Prisma.Sql {
  const answers = JSON.stringify(draft?.answers ?? {});
  const typedAt = JSON.stringify(draft?.typedAt ?? {});
  return Prisma.sql`
    INSERT INTO "Draft" ("variantId", answers, "typedAt", "savedAt")
    SELECT ${variantId}::uuid, ${answers}::jsonb, ${typedAt}::jsonb, ${now}::timestamptz
    FROM turn WHERE ${draft !== null}::boolean
    ON CONFLICT ("variantId") DO UPDATE
    SET answers = excluded.answers, "typedAt" = excluded."typedAt", "savedAt" = excluded."savedAt"
    RETURNING "variantId"`;
}
