/** A reading to offer as a button. `text` replaces what was typed. */
export interface Choice {
  label: string;
  text: string;
}

export function choice(text: string): Choice {
  return { label: text, text };
}

/** Text that cannot be read. The message names the cause, in words fit for whoever typed it. */
export class Unreadable extends Error {
  constructor(
    message: string,
    readonly choices: Choice[] = [],
  ) {
    super(message);
  }
}

/** A piece of someone's text, short enough to stand in a message. */
export function quote(text: string): string {
  const start = [...text.slice(0, 62)];
  return `“${start.length > 30 ? `${start.slice(0, 30).join("")}…` : text}”`;
}
