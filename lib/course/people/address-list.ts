import { InputError } from "@/lib/service/errors";
import { emailAddress, personName } from "@/lib/service/input";

export interface Addressee {
  /** The address again, where no name was given. */
  name: string;
  email: string;
}

export const MAX_ADDRESSEES = 1000;

/**
 * Reads people as they are typed or pasted from a mail program: an address on each line with or
 * without a name, or several `Name <address>` on one line.
 */
export function readAddressList(text: string, field: string): Addressee[] {
  const people = new Map<string, Addressee>();
  text.split(/\r\n|\r|\n/).forEach((line, index) => {
    const found = readLine(line);
    if (!found) {
      const message = `Line ${index + 1}, “${line.trim().slice(0, 60)}”, has no valid email address.`;
      throw new InputError({ [field]: message });
    }
    for (const person of found) people.set(person.email, people.get(person.email) ?? person);
  });

  if (people.size === 0) throw new InputError({ [field]: "Enter at least one email address." });
  if (people.size > MAX_ADDRESSEES) {
    throw new InputError({ [field]: `Add at most ${MAX_ADDRESSEES} people at a time.` });
  }
  return [...people.values()];
}

function readLine(line: string): Addressee[] | null {
  const people: Addressee[] = [];
  let words: string[] = [];
  for (const word of line.split(/([\s<>(),;"]+)/)) {
    if (!word.includes("@")) {
      words.push(word);
      continue;
    }
    const email = emailAddress.safeParse(word.replace(/^mailto:/i, "")).data;
    if (!email) return null;
    people.push({ email, name: nameOf(words) ?? email });
    words = [];
  }

  const trailingName = nameOf(words);
  if (!trailingName) return people;
  const [only] = people;
  const isNameAfterAddress = only && people.length === 1 && only.name === only.email;
  return isNameAfterAddress ? [{ email: only.email, name: trailingName }] : null;
}

function nameOf(words: string[]): string | undefined {
  const text = words.join("").replace(/[<>();"\s]+/g, " ");
  return personName.safeParse(text.replace(/^[ ,]+/, "").replace(/(?<![ ,])[ ,]+$/, "")).data;
}
