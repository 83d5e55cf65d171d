const lastInLine = new Map<string, Promise<unknown>>();

/** Within this process, work with the same key runs one at a time, in the order of asking. */
export async function inTurn<T>(key: string, work: () => Promise<T>): Promise<T> {
  const turn = lastInLine.get(key)?.then(work, work) ?? work();
  lastInLine.set(key, turn);
  try {
    return await turn;
  } finally {
    if (lastInLine.get(key) === turn) lastInLine.delete(key);
  }
}
