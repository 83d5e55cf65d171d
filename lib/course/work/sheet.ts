import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db, type Prisma } from "@/lib/db/client";
import { MAX_ANSWER_LENGTH } from "@/lib/quantity";
import { InputError, RefusedError } from "@/lib/service/errors";
import { inTurn } from "@/lib/service/in-turn";
import { parseInput, storable } from "@/lib/service/input";
import { enterProblem, type ProblemAccess } from "../access";
import { isSpent, requireAcceptingAnswers } from "./standing";
import { roundsOf, type Round } from "./stored-work";
import { takeTurn } from "./turns";

/** What a browser sends, as a draft or as a submission. */
interface Sheet {
  /** Names the numbers that were on the page, so that a stale tab is not marked against others. */
  variantId: string;
  answers: Record<string, string>;
}

/** What a member has typed, and the round that it is for. */
export interface TypedWork {
  access: ProblemAccess;
  round: Round;
  typed: Record<string, string>;
  /** The write must depend on this, which gives no row if the round may be out of date. */
  turn: Prisma.Sql;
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

/** Checks a sheet and has it written. If `write` missed its turn it gives null, and all is read again. */
export function takeSheet<T>(
  actor: Actor,
  problemId: unknown,
  input: unknown,
  write: (work: TypedWork) => Promise<T | null>,
): Promise<T> {
  // Without the line, many requests from one user would keep spoiling each other's turns.
  return inTurn(actor.id, async () => {
    for (;;) {
      const access = await enterProblem(actor, problemId, "work");
      const sheet = parseInput(sheetSchema, input);
      requireAcceptingAnswers(access);
      const round = await roundFor(access, sheet);
      const turn = takeTurn(access.member.id, access.workVersion);
      const outcome = await write({ access, round, typed: sheet.answers, turn });
      if (outcome !== null) return outcome;
    }
  });
}

async function roundFor(access: ProblemAccess, sheet: Sheet): Promise<Round> {
  const round = (await roundsOf(db(), access, access.member)).at(-1);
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
