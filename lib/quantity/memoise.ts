const MOST_ENTRIES = 2000;

/** Remembers results by text. It starts afresh when full, since the texts come from users. */
export function memoise<T>(compute: (text: string) => T): (text: string) => T {
  const results = new Map<string, T>();
  return (text: string): T => {
    const known = results.get(text);
    if (known !== undefined) return known;
    const result = compute(text);
    if (results.size >= MOST_ENTRIES) results.clear();
    results.set(text, result);
    return result;
  };
}

/** Remembers the result for each object, for as long as the object lives. */
export function oncePer<Key extends object, T>(compute: (key: Key) => T): (key: Key) => T {
  const results = new WeakMap<Key, T>();
  return (key: Key): T => {
    const known = results.get(key);
    if (known !== undefined) return known;
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}
