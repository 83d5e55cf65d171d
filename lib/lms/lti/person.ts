import { z } from "zod";
import type { Role } from "@/lib/db/client";
import { emailAddress, storable } from "@/lib/service/input";

const MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership";

/**
 * Only roles in the course count, since a student may be an instructor elsewhere in the
 * institution. A TA carries the instructor's role as well, so is looked for first.
 */
export function roleOf(roles: string[]): Role | null {
  // Course roles alone may be given by their bare names.
  const has = (name: string): boolean =>
    roles.includes(`${MEMBERSHIP}#${name}`) || roles.includes(name);
  const isAssistant = roles.some(
    (role) =>
      role.startsWith(`${MEMBERSHIP}/Instructor#TeachingAssistant`) ||
      role === `${MEMBERSHIP}/Instructor#Grader`,
  );
  if (isAssistant || has("TeachingAssistant")) return "ta";
  if (has("Instructor")) return "instructor";
  return has("Learner") ? "student" : null;
}

/** An id that the LMS chose. LTI allows 255 characters. */
export const lmsIdentifier = z
  .union([z.string(), z.number().transform(String)])
  .pipe(z.string().regex(/^[^\0\p{Surrogate}]{1,255}$/u));

/** Null where it is absent, or is a variable such as `$User.username` that was not filled in. */
export const lmsText = z
  .union([z.string(), z.number()])
  .transform((value) => storable(String(value).trim().slice(0, 120)))
  .transform((text) => (text === "" || /^\$\w+\./.test(text) ? null : text))
  .nullable()
  // Most fields are absent, and a roster would spend seconds on catching each as an error.
  .default(null)
  .catch(null);

/** A launch and a roster describe a person in the same words. An LMS may withhold any of them. */
export const personFields = {
  name: lmsText,
  given_name: lmsText,
  family_name: lmsText,
  email: emailAddress.nullable().default(null).catch(null),
};

export function nameOf(person: z.infer<z.ZodObject<typeof personFields>>): string | null {
  return person.name ?? ([person.given_name, person.family_name].join(" ").trim() || null);
}
