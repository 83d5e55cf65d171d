import { z } from "zod";
import { InputError, NotFoundError } from "./errors";

/** A form's values, by field name. */
export type Fields = Record<string, string>;

export function parseInput<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input);
  if (result.success) return result.data;

  const fields: Fields = {};
  for (const issue of result.error.issues) {
    fields[issue.path.join(".")] ??= issue.message;
  }
  throw new InputError(fields);
}

const idSchema = z.uuid();

/** An id from a URL or a form. A malformed one names nothing. */
export function checkId(id: unknown): string {
  const result = idSchema.safeParse(id);
  if (!result.success) throw new NotFoundError();
  return result.data;
}

/** PostgreSQL stores neither NUL nor half of a surrogate pair. */
export function storable(text: string): string {
  return text.replace(/[\0\p{Surrogate}]/gu, "\uFFFD");
}

export function optionalText(limit: number): z.ZodType<string> {
  return z
    .string()
    .trim()
    .max(limit, `Use at most ${limit} characters.`)
    .default("")
    .transform(storable);
}

export function requiredText(whenEmpty: string, limit: number): z.ZodType<string> {
  return optionalText(limit).refine((text) => text !== "", whenEmpty);
}

interface NumberRange {
  min: number;
  max: number;
  whole?: boolean;
}

/** Takes either decimal mark. Two decimals at most, so "1,000" is never read as 1. */
export function typedNumber({ min, max, whole = false }: NumberRange): z.ZodType<number, string> {
  const message = whole
    ? `Enter a whole number from ${min} to ${max}.`
    : `Enter a number from ${min} to ${max}, with at most two decimals.`;
  return z
    .string(message)
    .trim()
    .regex(whole ? /^\d+$/ : /^(\d+|\d*[.,]\d{1,2})$/, message)
    .transform((text) => Number(text.replace(",", ".")))
    .refine((value) => value >= min && value <= max, message);
}

/** An empty or missing field is null; anything else must fit the schema. */
export function blankOr<T>(schema: z.ZodType<T>): z.ZodType<T | null> {
  return z.preprocess((value) => {
    const isBlank = value === undefined || (typeof value === "string" && value.trim() === "");
    return isBlank ? null : value;
  }, schema.nullable());
}

export const checkbox = z
  .string()
  .optional()
  .transform((value) => value === "on");

const EMAIL_MESSAGE = "Enter an email address, such as name@example.edu.";

export const emailAddress = z
  .string(EMAIL_MESSAGE)
  .trim()
  .toLowerCase()
  .max(254, EMAIL_MESSAGE)
  .pipe(z.email({ pattern: z.regexes.html5Email, error: EMAIL_MESSAGE }))
  .refine((address) => /@.+\./.test(address), EMAIL_MESSAGE);

export const personName = requiredText("Enter a name.", 120);
