import { hash, verify } from "@node-rs/argon2";
import { z } from "zod";

export const MIN_PASSWORD_LENGTH = 10;
export const MAX_PASSWORD_LENGTH = 200;

// OWASP's first choice of costs. The library's default algorithm is argon2id.
const COSTS = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

export const newPassword = z
  .string("Choose a password.")
  .min(MIN_PASSWORD_LENGTH, `Use at least ${MIN_PASSWORD_LENGTH} characters.`)
  .max(MAX_PASSWORD_LENGTH, `Use at most ${MAX_PASSWORD_LENGTH} characters.`);

// Keyboards differ in how they compose an accented letter.
function normalised(password: string): string {
  return password.normalize("NFKC");
}

export function hashPassword(password: string): Promise<string> {
  return hash(normalised(password), COSTS);
}

/** Takes as long without a hash as with one, so that timing does not tell who has an account. */
export async function passwordMatches(password: string, stored: string | null): Promise<boolean> {
  if (stored !== null) return verify(stored, normalised(password));
  await hashPassword(password);
  return false;
}
