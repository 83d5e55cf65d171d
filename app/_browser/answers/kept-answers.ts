// What was typed and what the server said of it are kept under two names. Only typing writes the
// first, so a tab that hears a reply cannot undo a key that was pressed in another.
import type { PartTyping, Typing } from "@/lib/course/rules/drafts";
import { keep, keptNames, readKept } from "../device-store";
import { serverNow } from "../server-clock";

const TYPED = "answers.typed.";
const HEARD = "answers.heard.";

/** One student's numbers for one problem. */
export interface SheetAddress {
  variantId: string;
  problemId: string;
  assignmentId: string;
  /** The problem's place in its assignment, from 1. */
  number: number;
}

export interface TypedSheet extends SheetAddress {
  boxes: Record<string, Typing>;
}

/** What the server last said about one box. */
export interface Heard {
  /** The time of the typing that it spoke of. */
  of: number;
  isRefused: boolean;
  /** The last text that it took, and when it had taken it. */
  taken: (Typing & { isSubmitted: boolean; takenBy: number }) | null;
}

export type Fate = "saved" | "submitted" | "overtaken" | "refused";

export function typedOn(variantId: string): TypedSheet | null {
  return readKept(TYPED + variantId);
}

export function heardOn(variantId: string): Record<string, Heard> | null {
  return readKept(HEARD + variantId);
}

export function typedSheets(): TypedSheet[] {
  return keptNames(TYPED).flatMap((name) => readKept<TypedSheet>(name) ?? []);
}

/** `over` is the time of the text that it replaces, which it must follow whatever the clocks say. */
export function keepTyping(address: SheetAddress, part: string, text: string, over: number): void {
  const boxes = typedOn(address.variantId)?.boxes ?? {};
  const typedAt = Math.max(Math.round(serverNow()), over + 1, (boxes[part]?.typedAt ?? 0) + 1);
  keep(TYPED + address.variantId, { ...address, boxes: { ...boxes, [part]: { text, typedAt } } });
}

export function keepFate(variantId: string, sent: PartTyping, fate: Fate): void {
  const { part, text, typedAt } = sent;
  const all = heardOn(variantId) ?? {};
  const earlier = all[part];
  // Replies can cross, and a draft's must not undo its submission's.
  const isSubmitted = earlier?.taken?.isSubmitted && earlier.taken.typedAt === typedAt;
  if (earlier && (earlier.of > typedAt || isSubmitted)) return;
  const isTaken = fate === "saved" || fate === "submitted";
  const heard: Heard = {
    of: typedAt,
    isRefused: fate === "refused",
    taken: isTaken
      ? { text, typedAt, isSubmitted: fate === "submitted", takenBy: serverNow() }
      : (earlier?.taken ?? null),
  };
  keep(HEARD + variantId, { ...all, [part]: heard });
}

/** The boxes that the server has said nothing about. */
export function unsentOn({ variantId, boxes }: TypedSheet): PartTyping[] {
  const heard = heardOn(variantId);
  return Object.entries(boxes)
    .map(([part, typing]) => ({ part, ...typing }))
    .filter(({ part, typedAt }) => typedAt > (heard?.[part]?.of ?? 0));
}

/** The boxes whose text came when the work was closed, or was for numbers that had been replaced. */
export function refusedOn({ variantId, boxes }: TypedSheet): Typing[] {
  const heard = heardOn(variantId);
  return Object.entries(boxes).flatMap(([part, typing]) =>
    heard?.[part]?.isRefused ? typing : [],
  );
}

/** Lets go of each sheet that the server has had all of for this long. */
export function forgetTaken(forMs: number): void {
  for (const { variantId, boxes } of typedSheets()) {
    const isDone = Object.entries(boxes).every(([part, { typedAt }]) => {
      const taken = heardOn(variantId)?.[part]?.taken;
      return taken && taken.typedAt >= typedAt && taken.takenBy + forMs <= serverNow();
    });
    if (!isDone) continue;
    keep(TYPED + variantId, null);
    keep(HEARD + variantId, null);
  }
}
