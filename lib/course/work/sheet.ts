import { z } from "zod";
import type { Transaction } from "@/lib/db/client";
import { MAX_ANSWER_LENGTH } from "@/lib/quantity";
import { InputError, RefusedError } from "@/lib/service/errors";
import { parseInput, storable } from "@/lib/service/input";
import type { ProblemAccess } from "../access";
import { isSpent } from "./standing";
import { lockWork, roundsOf, type Round } from "./stored-work";

/** What a browser sends, as a draft or as a submission. */
export interface Sheet {
  /** Names the numbers that were on the page, so that a stale tab is not marked against others. */
  variantId: string;
  answers: Record<string, string>;
}

const sheetSchema = z.object({
  variantId: z.string("Say which variant these answers are for."),
  answers: z.record(
    z.string(),
    z
      .string("An answer must be text.")
      .max(MAX_ANSWER_LENGTH, `An answer can have at most ${MAX_ANSWER_LENGTH} characters.`)
      .transform(storable),
    "Send the answers by part.",
  ),
});

export function readSheet(input: unknown): Sheet {
  return parseInput(sheetSchema, input);
}

/** Locks the member's work, and gives the round that a sheet belongs to. */
export async function lockRound(
  tx: Transaction,
  access: ProblemAccess,
  sheet: Sheet,
): Promise<Round> {
  await lockWork(tx, access.member.id);
  const round = (await roundsOf(tx, access, access.member)).at(-1);
  if (round?.variant.id !== sheet.variantId || isSpent(access, round)) {
    throw new RefusedError("You have new numbers for this problem. Reload the page to see them.");
  }
  const { parts } = round.problem;
  const stray = Object.keys(sheet.answers).find((id) => !parts.some((part) => part.id === id));
  if (stray !== undefined) {
    throw new InputError({ answers: `This problem has no part “${stray.slice(0, 40)}”.` });
  }
  return round;
}
