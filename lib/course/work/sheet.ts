import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db, type Prisma } from "@/lib/db/client";
import { MAX_ANSWER_LENGTH } from "@/lib/quantity";
import { InputError, RefusedError } from "@/lib/service/errors";
import { inTurn } from "@/lib/service/in-turn";
import { parseInput, storable } from "@/lib/service/input";
import { enterProblem, type ProblemAccess } from "../access";
import { afterSubmitting, boxOf, isOvertaken, timeOfTyping } from "../rules/drafts";
import type { Draft, PartTyping } from "../rules/drafts";
import { isSpent, requireAcceptingAnswers } from "./standing";
import { roundsOf, type Round } from "./stored-work";
import { takeTurn } from "./turns";

/** What a browser sends, as a draft or as a submission. */
interface Sheet {
  /** Names the numbers that were on the page, so that a stale tab is not marked against others. */
  variantId: string;
  answers: Record<string, string>;
  /** When each was typed, in milliseconds by the server's clock. */
  typedAt?: Record<string, number>;
}

interface Writing {
  access: ProblemAccess;
  round: Round;
  /** The write must depend on this, which gives no row if the round may be out of date. */
  turn: Prisma.Sql;
}

interface SentBox extends PartTyping {
  /** The sender said when it was typed. */
  isTimed: boolean;
  isOvertaken: boolean;
}

export interface SentBoxes extends Writing {
  boxes: SentBox[];
}

/** What a member is submitting, and the round that it is for. */
export interface TypedWork extends Writing {
  typed: Record<string, string>;
  /** What the draft becomes. Null leaves it alone. */
  draftLeft: Draft | null;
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
  typedAt: z.record(z.string(), z.int("Send each time in milliseconds.").min(0)).optional(),
});

/** Checks a sheet and has it written. If `write` missed its turn it gives null, and all is read again. */
export function takeBoxes<T>(
  actor: Actor,
  problemId: unknown,
  input: unknown,
  write: (sent: SentBoxes) => Promise<T | null>,
): Promise<T> {
  // Without the line, many requests from one user would keep spoiling each other's turns.
  return inTurn(actor.id, async () => {
    for (;;) {
      const access = await enterProblem(actor, problemId, "work");
      const sheet = parseInput(sheetSchema, input);
      requireAcceptingAnswers(access);
      const round = await roundFor(access, sheet);
      const turn = takeTurn(access.member.id, access.workVersion);
      const boxes = boxesOf(sheet, round, access.now);
      const outcome = await write({ access, round, turn, boxes });
      if (outcome !== null) return outcome;
    }
  });
}

/** `takeBoxes` for a submission, which spends no attempt on text that has since been replaced. */
export function takeSheet<T>(
  actor: Actor,
  problemId: unknown,
  input: unknown,
  write: (work: TypedWork) => Promise<T | null>,
): Promise<T> {
  return takeBoxes(actor, problemId, input, ({ boxes, ...writing }) => {
    const { draft } = writing.round;
    const stale = boxes.find((box) => box.isOvertaken && isNewAnswer(box, writing.round));
    if (stale) {
      const label = writing.round.problem.parts.find(({ id }) => id === stale.part)?.label;
      throw new RefusedError(
        `Nothing was submitted: “${label}” has since been changed in another tab or on another ` +
          "device. Check your answers, and submit again.",
      );
    }
    // An empty box that nobody emptied says nothing about the draft.
    const taken = boxes.filter((box) => !box.isOvertaken && (box.isTimed || box.text.trim()));
    const typed = Object.fromEntries(taken.map(({ part, text }) => [part, text]));
    const hasDraft = Object.keys({ ...draft.answers, ...draft.typedAt }).length > 0;
    const isKept = hasDraft || taken.some((box) => box.isTimed);
    return write({ ...writing, typed, draftLeft: isKept ? afterSubmitting(draft, taken) : null });
  });
}

function boxesOf(sheet: Sheet, round: Round, now: Date): SentBox[] {
  return Object.entries(sheet.answers).map(([part, text]) => {
    const stored = boxOf(part, round.draft, round.submissions);
    const claimed = sheet.typedAt?.[part];
    const typing = { part, text, typedAt: timeOfTyping(claimed, stored, now) };
    return { ...typing, isTimed: claimed !== undefined, isOvertaken: isOvertaken(typing, stored) };
  });
}

function isNewAnswer({ part, text }: PartTyping, { answers }: Round): boolean {
  return text.trim() !== "" && !answers.some((sent) => sent.part === part && sent.text === text);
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
