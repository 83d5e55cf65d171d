import { useSyncExternalStore } from "react";
import { isAway, watchedFetch, whenOnline } from "./connection";
import { Listeners } from "./listeners";

const PAUSE_MS = 500;

const listeners = new Listeners();
let awaited = 0;

export function useIsPageAwaited(): boolean {
  return useSyncExternalStore(
    listeners.subscribe,
    () => awaited > 0,
    () => false,
  );
}

/**
 * When Next's router cannot fetch a page, it loads the address afresh, and the browser's error page
 * takes the place of the user's work. So its fetches wait for the connection instead. Next's own
 * `useOffline` would also repeat an action whose reply was lost, and so might do it twice.
 */
export function makePagesWaitForConnection(): void {
  window.fetch = (input, init): Promise<Response> =>
    isPageRequest(init) ? fetchPage(input, init) : watchedFetch(input, init);
}

function isPageRequest(init: RequestInit | undefined): boolean {
  return (init?.method ?? "GET") === "GET" && new Headers(init?.headers).has("rsc");
}

async function fetchPage(input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
  for (;;) {
    const response = await watchedFetch(input, init).catch(() => null);
    if (response && !isAway(response)) return response;
    init?.signal?.throwIfAborted();
    awaited++;
    listeners.notify();
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    await whenOnline();
    awaited--;
  }
}
