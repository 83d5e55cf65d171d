import { addressIn, inSpokenOrder, tidy } from "./cells";
import { headingOf } from "./headings";
import { type Entry, NOBODY } from "./person";

/**
 * Reads people as they are typed, or pasted from a mail program: an address on each line with or
 * without a name, or several `Name <address>` on one line.
 */
export function readAddressList(text: string, limit: number): Entry[] {
  const entries: Entry[] = [];
  // A mail program may break a long line between a name and its address.
  const lines = text.replace(/(?<=[\p{L}"])\r?\n[ \t]+</gu, " <").split(/\r\n|\r|\n/);
  for (const [index, line] of lines.entries()) {
    for (const entry of readLine(tidy(line), index + 1)) {
      if (entries.push(entry) > limit) return entries;
    }
  }
  return entries;
}

function* readLine(line: string, row: number): Generator<Entry> {
  if (/^[\s,;]*$/.test(line) || headingOf(line)) return;
  // Between the words that have an @ stands whatever else was written.
  const pieces: { before: string; word: string }[] = [];
  let rest = "";
  for (const word of line.replace(/^(to|b?cc):/i, "").split(/([\s<>()[\],;"]+)/)) {
    if (word.includes("@")) pieces.push({ before: rest, word });
    rest = word.includes("@") ? "" : rest + word;
  }

  let previous: string | null = null;
  for (const [index, { before, word }] of pieces.entries()) {
    const email = addressIn(word);
    const after = pieces[index + 1]?.before ?? rest;
    const comment = /^ ?\(([^()]*)\)/.exec(after)?.[1];
    const trailing = pieces.length === 1 ? rest : (comment ?? "");
    const name =
      nameIn(index > 0 ? before.replace(/^ ?\([^()]*\)/, "") : before) ?? nameIn(trailing);
    const person = { ...NOBODY, name, email };
    if (!email) yield { row, person, omission: notAnAddress(word) };
    else if (email !== previous) yield { row, person };
    previous = email;
  }
  const leftOver = pieces.length === 1 ? null : nameIn(rest.replace(/^ ?\([^()]*\)/, ""));
  if (leftOver) yield { row, person: NOBODY, omission: notAnAddress(leftOver) };
}

function notAnAddress(text: string): Entry["omission"] {
  return { reason: `“${text.slice(0, 60)}” is not an email address.`, isFault: true };
}

function nameIn(text: string): string | null {
  const words = text.replace(/[<>()[\];"“”\\\s]+/g, " ");
  const name = inSpokenOrder(words.replace(/^[ ,]*'(.*)' $/, "$1"));
  return /\p{L}/u.test(name) ? name : null;
}
