/** Text that cannot be read. The message names the cause, in words fit for whoever typed it. */
export class Unreadable extends Error {}

/** A piece of someone's text, short enough to stand in a message. */
export function quote(text: string): string {
  return `“${text.length > 30 ? `${[...text].slice(0, 30).join("")}…` : text}”`;
}
