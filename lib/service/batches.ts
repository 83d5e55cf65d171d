import { setImmediate } from "node:timers/promises";

/** Slices of a long list. Other requests get their turn between one slice and the next. */
export async function* inBatches<T>(items: T[], size: number): AsyncGenerator<T[]> {
  for (let start = 0; start < items.length; start += size) {
    if (start > 0) await setImmediate();
    yield items.slice(start, start + size);
  }
}
