import { Prisma } from "@/lib/db/client";
import type { Draft } from "../rules/drafts";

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
