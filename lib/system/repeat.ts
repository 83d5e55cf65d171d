import { setTimeout as sleep } from "node:timers/promises";
import { logger } from "@/lib/log";

/** Runs a task again and again with a pause between. The first of a run of failures is logged. */
export function repeat(task: () => Promise<void>, pauseMs: number): { stop(): Promise<void> } {
  const stopping = new AbortController();

  async function loop(): Promise<void> {
    let failing = false;
    while (!stopping.signal.aborted) {
      try {
        await task();
        failing = false;
      } catch (err) {
        if (!failing) logger.error({ err }, "Background work failed, and will be tried again.");
        failing = true;
      }
      await sleep(pauseMs, undefined, { signal: stopping.signal }).catch(() => undefined);
    }
  }

  const running = loop();
  return {
    stop(): Promise<void> {
      stopping.abort();
      return running;
    },
  };
}
