// Sends typed answers from whichever page is open, until the server has spoken of each.
import { useSyncExternalStore } from "react";
import { postJson } from "@/app/_components/form/post-json";
import type { Failure } from "@/app/_components/form/result";
import type { PartTyping } from "@/lib/course/rules/drafts";
import type { DraftReceipt } from "@/lib/course/work/drafts";
import { MAX_ANSWER_LENGTH } from "@/lib/quantity/answer-text";
import { onReconnect } from "../connection";
import { subscribeToKept } from "../device-store";
import { listen } from "../listen";
import { Listeners } from "../listeners";
import { keepFate, typedSheets, unsentOn, type TypedSheet } from "./kept-answers";

const PAUSE_MS = 700;
const LONGEST_WAIT_MS = 3000;
const RETRY_MS = 4000;
const TIMEOUT_MS = 10_000;

const listeners = new Listeners();
let trouble: Failure | null = null;
let afterPause: ReturnType<typeof setTimeout> | undefined;
let atLatest: ReturnType<typeof setTimeout> | undefined;

export function isTooLong(text: string): boolean {
  return text.length > MAX_ANSWER_LENGTH;
}

/** The body of a draft or a submission. */
export function sheetOf(variantId: string, typings: PartTyping[]): object {
  return {
    variantId,
    answers: Object.fromEntries(typings.map(({ part, text }) => [part, text])),
    typedAt: Object.fromEntries(typings.map(({ part, typedAt }) => [part, typedAt])),
  };
}

/** Why the last try failed, if it did. */
export function useTrouble(): Failure | null {
  return useSyncExternalStore(
    listeners.subscribe,
    () => trouble,
    () => null,
  );
}

/** Gives the function that stops it. */
export function startSending(): () => void {
  const stops = [
    // Text from another tab is that tab's to send, unless it has gone.
    subscribeToKept(() => sendWithin(RETRY_MS)),
    onReconnect(() => sendAfterPause(0)),
    listen(window, { pagehide: sendUnsent, visibilitychange: sendUnsent }),
  ];
  void sendUnsent();
  return () => stops.forEach((stop) => stop());
}

export function sendAfterPause(pauseMs: number = PAUSE_MS): void {
  clearTimeout(afterPause);
  afterPause = setTimeout(sendUnsent, pauseMs);
  sendWithin(LONGEST_WAIT_MS);
}

/** Requests may cross, since each text carries its time. */
export async function sendUnsent(): Promise<void> {
  clearTimeout(afterPause);
  clearTimeout(atLatest);
  atLatest = undefined;
  const failures = await Promise.all(typedSheets().map(send));
  trouble = failures.find((failure) => failure !== null) ?? null;
  listeners.notify();
  sendWithin(RETRY_MS);
}

function sendWithin(limitMs: number): void {
  if (typedSheets().some((sheet) => sendable(sheet).length > 0)) {
    atLatest ??= setTimeout(sendUnsent, limitMs);
  }
}

function sendable(sheet: TypedSheet): PartTyping[] {
  return unsentOn(sheet).filter(({ text }) => !isTooLong(text));
}

/** Gives the failure, if another try may get past it. */
async function send(sheet: TypedSheet): Promise<Failure | null> {
  const { problemId, variantId } = sheet;
  const typings = sendable(sheet);
  if (typings.length === 0) return null;
  const path = `/api/problems/${problemId}/draft`;
  const reply = await postJson<DraftReceipt>(
    path,
    sheetOf(variantId, typings),
    TIMEOUT_MS,
    document.hidden,
  );
  if (!reply.ok && (reply.status === 401 || reply.status >= 429)) return reply;
  for (const typing of typings) {
    if (!reply.ok) keepFate(variantId, typing, "refused");
    else
      keepFate(
        variantId,
        typing,
        reply.data.overtaken.includes(typing.part) ? "overtaken" : "saved",
      );
  }
  return null;
}
