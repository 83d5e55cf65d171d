import { z } from "zod";
import { ConflictError, InputError } from "./errors";
import type { Fields } from "./input";

const baseSchema = z.record(z.string(), z.string());

/**
 * What a record's fields should be after a form's save. `input.base` names the fields that the user
 * changed, each with the value that they began from, and every other field stays as it is now.
 * With no base, the input stands whole. Read `current` under a lock, in the transaction that writes.
 */
export function applyEdit(current: Fields, input: Fields): Fields {
  const base = readBase(input.base);
  if (!base) return input;
  const edited = { ...current };
  const theirs: Fields = {};
  for (const [name, was] of Object.entries(base)) {
    const [now, wanted] = [current[name] ?? "", input[name] ?? ""];
    if (now !== was && now !== wanted.trim()) theirs[name] = now;
    edited[name] = wanted;
  }
  const disputed = Object.keys(theirs).length;
  if (disputed === 0) return edited;
  const what = disputed === 1 ? "the same field" : `${disputed} of the same fields`;
  throw new ConflictError(
    theirs,
    `Nothing was saved: someone else has changed ${what}. Save again to replace theirs with yours.`,
  );
}

export function readBase(base: string | undefined): Fields | null {
  if (base === undefined) return null;
  try {
    return baseSchema.parse(JSON.parse(base));
  } catch {
    throw new InputError({ base: "Send the base as a JSON object with a text for each field." });
  }
}
