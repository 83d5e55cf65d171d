import { useEffect, useEffectEvent, useSyncExternalStore } from "react";
import { heardOn, keepTyping, typedOn } from "@/app/_browser/answers/kept-answers";
import { sendAfterPause } from "@/app/_browser/answers/sender";
import { inStorage, subscribeToKept } from "@/app/_browser/device-store";
import { serverNow } from "@/app/_browser/server-clock";
import type { WorksheetPart } from "@/lib/course/work/progress";
import { useProgress } from "../live-progress";
import type { Sheet } from "./answer-form";
import { boxFor, type Box } from "./box";

const LAST_MS = 10_000;
const LAST_PAUSE_MS = 50;

interface Boxes {
  boxOf(part: WorksheetPart): Box;
  type(part: WorksheetPart, text: string): void;
}

export function useBoxes(sheet: Sheet, isOpen: boolean): Boxes {
  const { address, closesAt } = sheet;
  const { variantId } = address;
  const { progress, update } = useProgress();
  const typed = useSyncExternalStore(subscribeToKept, () => typedOn(variantId), nothing);
  const heard = useSyncExternalStore(subscribeToKept, () => heardOn(variantId), nothing);
  const situation = { progress, isOpen, isExam: sheet.kind === "exam" };

  function boxOf(part: WorksheetPart): Box {
    return boxFor(part, { typed: typed?.boxes[part.id], heard: heard?.[part.id] }, situation);
  }

  function type(part: WorksheetPart, text: string): void {
    keepTyping(address, part.id, text, boxOf(part).typedAt);
    // In the last seconds there is no time to wait for a pause.
    const isEnding = closesAt !== null && closesAt - serverNow() < LAST_MS;
    sendAfterPause(isEnding ? LAST_PAUSE_MS : undefined);
  }

  const adoptOlderFormat = useEffectEvent(() => {
    const texts = takeOlderFormat(variantId);
    for (const part of progress.parts) {
      const text = texts[part.id];
      if (typeof text === "string") type(part, text);
    }
  });
  useEffect(() => {
    if (sheet.isOpen) adoptOlderFormat();
  }, [sheet.isOpen]);

  // Text that the server would not take means that it knows something which this page does not.
  const notTaken = Object.values(heard ?? {}).filter(({ of, taken }) => of > (taken?.typedAt ?? 0));
  const lastNotTaken = Math.max(0, ...notTaken.map(({ of }) => of));
  const catchUp = useEffectEvent(update);
  useEffect(() => {
    if (lastNotTaken > 0) void catchUp();
  }, [lastNotTaken]);

  return { boxOf, type };
}

function nothing(): null {
  return null;
}

/** Release 0.1 kept a problem's unsent text under a key of its own. */
function takeOlderFormat(variantId: string): Record<string, unknown> {
  const key = `hookwork.draft.${variantId}`;
  const texts = inStorage((storage) => JSON.parse(storage.getItem(key) ?? "{}"));
  inStorage((storage) => storage.removeItem(key));
  return texts ?? {};
}
