import { useSyncExternalStore } from "react";
import { probe } from "./connection";
import { isClockInDoubt, serverNow } from "./server-clock";

const TICK_MS = 250;
const PROBE_PAUSE_MS = 2000;

let probedAt = -Infinity;

function subscribeToTicks(listener: () => void): () => void {
  const timer = setInterval(listener, TICK_MS);
  return () => clearInterval(timer);
}

/** For a clock that is on show, which must be right. */
function subscribeAndCheck(listener: () => void): () => void {
  return subscribeToTicks(() => {
    listener();
    if (!isClockInDoubt() || performance.now() < probedAt + PROBE_PAUSE_MS) return;
    probedAt = performance.now();
    void probe();
  });
}

/** `drawnAt` is the server's time when it drew the page, which serves until the script runs. */
export function useSecondsUntil(instant: number, drawnAt: number): number {
  const from = (now: number): number => Math.max(0, Math.ceil((instant - now) / 1000));
  return useSyncExternalStore(
    subscribeAndCheck,
    () => from(serverNow()),
    () => from(drawnAt),
  );
}

export function useHasPassed(instant: number | null): boolean {
  return useSyncExternalStore(
    subscribeToTicks,
    () => instant !== null && serverNow() > instant,
    () => false,
  );
}
