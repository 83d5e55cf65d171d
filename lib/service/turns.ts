import { setImmediate } from "node:timers/promises";

// A submission waits for a turn to end at each of its trips to the database.
const TURN_MS = 3;

/**
 * Gives a pause to await often during long work. It lets other requests run once the work has had
 * its turn, and otherwise returns at once.
 */
export function takeTurns(): () => Promise<void> {
  let turnStart = performance.now();
  return async () => {
    if (performance.now() - turnStart < TURN_MS) return;
    await setImmediate();
    turnStart = performance.now();
  };
}

export async function mapInTurns<T, Mapped>(
  items: T[],
  map: (item: T) => Mapped,
): Promise<Mapped[]> {
  const pause = takeTurns();
  const mapped: Mapped[] = [];
  for (const item of items) {
    await pause();
    mapped.push(map(item));
  }
  return mapped;
}
