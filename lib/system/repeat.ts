import { setTimeout as sleep } from "node:timers/promises";

/** Runs a task again and again with a pause between. A failure is logged, and does not stop it. */
export function repeat(task: () => Promise<void>, pauseMs: number): { stop(): Promise<void> } {
  const stopping = new AbortController();

  async function loop(): Promise<void> {
    while (!stopping.signal.aborted) {
      await task().catch((error: unknown) => console.error(error));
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
