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
