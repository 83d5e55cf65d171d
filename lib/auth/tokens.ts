import { createHash, randomBytes } from "node:crypto";

export function newToken(): string {
  return randomBytes(24).toString("base64url");
}

/** What is stored in place of a token, so that a copy of the database opens nothing. */
export function hashOf(token: string): string {
  return createHash("sha256").update(token).digest("base64url");
}
