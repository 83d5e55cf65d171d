import { setTimeout as sleep } from "node:timers/promises";
import { faults, type Figure } from "./report";

export function percentile(values: number[], share: number) {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1] ?? NaN;
}

/** Times requests of one kind, and counts those that fail. */
export class Timings {
  private readonly times: number[] = [];
  private errors = 0;

  constructor(private readonly name: string) {}

  async time(request: () => Promise<unknown>) {
    const start = performance.now();
    try {
      await request();
    } catch (error) {
      if (this.errors++ === 0) console.error(`${this.name}: ${error}`);
    }
    this.times.push(performance.now() - start);
  }

  figures(p95AtMost?: number): Figure[] {
    const { name, times } = this;
    return [
      { name: `${name}: requests`, value: times.length },
      faults(`${name}: errors`, this.errors),
      { name: `${name}: p50`, value: percentile(times, 0.5), unit: "ms" },
      { name: `${name}: p95`, value: percentile(times, 0.95), unit: "ms", atMost: p95AtMost },
      { name: `${name}: p99`, value: percentile(times, 0.99), unit: "ms" },
    ];
  }
}

/** Starts each visit at a random moment, whether or not the server has kept up with the others. */
export async function arrive<T>(visitors: T[], seconds: number, visit: (one: T) => unknown) {
  await Promise.all(
    visitors.map(async (visitor) => {
      await sleep(Math.random() * seconds * 1000);
      await visit(visitor);
    }),
  );
}

/** Does the work for every item, several at a time. */
export async function inParallel<T, R>(items: T[], work: (item: T) => Promise<R>) {
  const results: R[] = [];
  const queue = items.entries();
  const lanes = Array.from({ length: 8 }, async () => {
    for (const [index, item] of queue) results[index] = await work(item);
  });
  await Promise.all(lanes);
  return results;
}
