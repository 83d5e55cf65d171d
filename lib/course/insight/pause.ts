import { setImmediate } from "node:timers/promises";
import type { Pause } from "@/lib/insight/matching";

const TURN_MS = 10;

/** Gives way to other requests once the work has had its turn, and otherwise returns at once. */
export function takeTurns(): Pause {
  let turnStart = performance.now();
  return async () => {
    if (performance.now() - turnStart < TURN_MS) return;
    await setImmediate();
    turnStart = performance.now();
  };
}
