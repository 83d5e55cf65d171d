import { useSyncExternalStore } from "react";
import { Listeners } from "./listeners";
import { noteServerTime } from "./server-clock";

const PROBE_PAUSE_MS = 3000;
const PROBE_TIMEOUT_MS = 10_000;
/** What a proxy answers for a server that is away, and Hookwork when it is full or has no database. */
const AWAY = [502, 503, 504];

const listeners = new Listeners();
const plainFetch = globalThis.fetch.bind(globalThis);
let isLost = false;
let nextProbe: ReturnType<typeof setTimeout> | undefined;

export const subscribeToConnection = listeners.subscribe;

/** The last request did not get through. The device's own word is no guide to a server nearby. */
export function isOffline(): boolean {
  return isLost;
}

export function useIsOffline(): boolean {
  return useSyncExternalStore(subscribeToConnection, isOffline, () => false);
}

/** Gives the function that stops it. */
export function onReconnect(listener: () => unknown): () => void {
  let wasOffline = isOffline();
  return subscribeToConnection(() => {
    const isBack = wasOffline && !isOffline();
    wasOffline = isOffline();
    if (isBack) listener();
  });
}

export function whenOnline(): Promise<void> {
  return new Promise((resolve) => {
    const stop = subscribeToConnection(check);
    function check(): void {
      if (isOffline()) return;
      stop();
      resolve();
    }
    check();
  });
}

/** A `fetch` that learns from each reply whether the server is there, and what its clock says. */
export async function watchedFetch(
  input: RequestInfo | URL,
  init?: RequestInit,
): Promise<Response> {
  const sentAt = performance.now();
  try {
    const response = await plainFetch(input, input instanceof Request ? init : asPageUser(init));
    noteServerTime(response, sentAt);
    setLost(isAway(response));
    return response;
  } catch (error) {
    if (!(error instanceof DOMException && error.name === "AbortError")) setLost(true);
    throw error;
  }
}

function asPageUser(init: RequestInit | undefined): RequestInit {
  const headers = new Headers(init?.headers);
  const { user } = document.body.dataset;
  if (user) headers.set("X-Hookwork-User", user);
  return { ...init, headers };
}

export function isAway({ status }: Response): boolean {
  return AWAY.includes(status);
}

/** Asks the server for nothing but its presence and its time. */
export async function probe(): Promise<void> {
  const init = { cache: "no-store", signal: AbortSignal.timeout(PROBE_TIMEOUT_MS) } as const;
  await watchedFetch(isLost ? "/api/health" : "/api/alive", init).catch(() => undefined);
}

function setLost(lost: boolean): void {
  isLost = lost;
  clearTimeout(nextProbe);
  // At uneven times, so that a whole class does not come back in the same instant.
  if (lost) nextProbe = setTimeout(probe, PROBE_PAUSE_MS * (0.5 + Math.random()));
  listeners.notify();
}
