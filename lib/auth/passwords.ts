import { hash, verify } from "@node-rs/argon2";
import { z } from "zod";
import { RefusedError } from "@/lib/service/errors";
import { readSignInSettings } from "./settings";

export const MIN_PASSWORD_LENGTH = 10;
export const MAX_PASSWORD_LENGTH = 200;

// OWASP's first choice of costs. The library's default algorithm is argon2id.
const COSTS = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

export const newPassword = z
  .string("Choose a password.")
  .min(MIN_PASSWORD_LENGTH, `Use at least ${MIN_PASSWORD_LENGTH} characters.`)
  .max(MAX_PASSWORD_LENGTH, `Use at most ${MAX_PASSWORD_LENGTH} characters.`);

/** Called by whatever checks, sets or offers to reset a password. */
export function requirePasswords(): void {
  if (!readSignInSettings().allowsPasswords) {
    throw new RefusedError("Passwords are turned off here. Sign in through your institution.");
  }
}

// Keyboards differ in how they compose an accented letter.
function normalised(password: string): string {
  return password.normalize("NFKC");
}

export async function hashPassword(password: string): Promise<string> {
  requirePasswords();
  return hash(normalised(password), COSTS);
}

/** Takes as long without a hash as with one, so that timing does not tell who has an account. */
export async function passwordMatches(password: string, stored: string | null): Promise<boolean> {
  if (stored !== null) return verify(stored, normalised(password));
  await hashPassword(password);
  return false;
}
