import type { Actor } from "@/lib/auth/actor";
import { Prisma } from "@/lib/db/client";
import { query } from "@/lib/db/direct";
import { withTyping } from "../rules/drafts";
import { takeBoxes } from "./sheet";
import { writeDraft } from "./write-draft";

export interface DraftReceipt {
  /** The parts that were left as they are, because the server has text that was typed later. */
  overtaken: string[];
}

/** Changes only the parts that are sent, so that two tabs on different parts keep both. */
export function saveDraft(actor: Actor, problemId: unknown, input: unknown): Promise<DraftReceipt> {
  return takeBoxes(actor, problemId, input, async ({ access, round, boxes, turn }) => {
    const newest = boxes.filter((box) => !box.isOvertaken);
    const write = writeDraft(round.variant.id, withTyping(round.draft, newest), access.now);
    const [saved] = await query(Prisma.sql`WITH turn AS (${turn}) ${write}`);
    const overtaken = boxes.filter((box) => box.isOvertaken).map(({ part }) => part);
    return saved ? { overtaken } : null;
  });
}
