export type Rewrite = [pattern: RegExp, replacement: string];

/** Applies the rewrites in order. */
export function rewrite(text: string, rewrites: readonly Rewrite[]): string {
  return rewrites.reduce((rest, [pattern, by]) => rest.replace(pattern, by), text);
}

/** Consumes text from the left. Patterns must be anchored with ^. */
export class Scanner {
  constructor(public rest: string) {}

  take(pattern: RegExp): RegExpExecArray | null {
    const match = pattern.exec(this.rest);
    if (match) this.rest = this.rest.slice(match[0].length);
    return match;
  }
}
