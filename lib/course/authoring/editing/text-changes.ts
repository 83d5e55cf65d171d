/** About a step with its part, or a sentence of the statement. */
const LARGE_DELETION = 80;

/** The stretch from `from` to `to` of one text gives way to `insert`. */
export interface TextChange {
  from: number;
  to: number;
  insert: string;
}

/** The shortest single stretch whose replacement turns one text into the other. */
export function changeBetween(before: string, after: string): TextChange {
  const shorter = Math.min(before.length, after.length);
  let from = 0;
  while (from < shorter && before[from] === after[from]) from++;
  let tail = 0;
  while (tail < shorter - from && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from, to: before.length - tail, insert: after.slice(from, after.length - tail) };
}

/** Counts the words that are gone, so pasting over a text is a deletion, and moving it is none. */
export function isLargeDeletion(before: string, after: string): boolean {
  const { from, to, insert } = changeBetween(before, after);
  const left = new Map<string, number>();
  for (const word of insert.split(/\s+/)) left.set(word, (left.get(word) ?? 0) + 1);
  let gone = 0;
  for (const word of before.slice(from, to).split(/\s+/)) {
    const count = left.get(word) ?? 0;
    if (count > 0) left.set(word, count - 1);
    else gone += word.length;
  }
  return gone >= LARGE_DELETION || gone > Math.max(10, before.length / 2);
}

/**
 * A short name for a text, from two 32-bit hashes. It guards against accidents alone: a browser has
 * no SHA on a site without HTTPS.
 */
export function fingerprint(text: string): string {
  let [first, second] = [0x811c9dc5, text.length];
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    first = Math.imul(first ^ code, 0x01000193);
    second = Math.imul(second ^ code, 0x5bd1e995);
    second ^= second >>> 15;
  }
  return `${(first >>> 0).toString(36)}-${(second >>> 0).toString(36)}`;
}
