import { z } from "zod";
import { emailAddress, storable } from "@/lib/service/input";
import type { Issuer } from "../settings";
import type { RefusalCode } from "./refusals";

const GOOGLE = "https://accounts.google.com";

/** A person as an issuer describes them. */
export interface Claimant {
  issuer: string;
  subject: string;
  name: string;
  /** Their address if the issuer can vouch for it, or why it cannot. */
  address: { email: string } | { doubt: RefusalCode };
}

const text = z.string().trim().catch("");
// Some providers send a Boolean as text.
const flag = z
  .unknown()
  .optional()
  .transform((value) => /^(true|1)$/i.test(String(value)));

const claimsSchema = z.object({
  sub: z.string().regex(/^[^\0\p{Surrogate}]{1,255}$/u),
  name: text,
  given_name: text,
  family_name: text,
  email: emailAddress.nullable().catch(null),
  email_verified: flag,
  /** Entra's word that the owner of the address's domain has been verified. */
  xms_edov: flag,
  /** The Google Workspace domain that manages the account. */
  hd: text,
});

type Claims = z.infer<typeof claimsSchema>;

export function readClaims(issuer: Issuer, input: unknown): Claimant {
  const claims = claimsSchema.parse(input);
  const name = claims.name || `${claims.given_name} ${claims.family_name}`.trim();
  return {
    issuer: issuer.url,
    subject: claims.sub,
    name: storable(name.slice(0, 120)),
    address: addressOf(issuer, claims),
  };
}

function addressOf(issuer: Issuer, claims: Claims): Claimant["address"] {
  const { email } = claims;
  if (!email) return { doubt: "no-address" };
  const domain = email.slice(email.indexOf("@") + 1);
  if (!issuer.domains.some((trusted) => trusted === "*" || trusted === domain)) {
    return { doubt: "other-domain" };
  }
  // A personal Google account keeps its verified address after the mailbox has changed hands.
  const isStale = issuer.url === GOOGLE && domain !== "gmail.com" && !claims.hd;
  const isVerified = (claims.email_verified || claims.xms_edov) && !isStale;
  return isVerified ? { email } : { doubt: "unverified" };
}

/** Whether an ID token's claims say all that is needed. Some providers keep the rest for asking. */
export function isComplete(claims: object): boolean {
  return "email" in claims && ("email_verified" in claims || "xms_edov" in claims);
}

/** The `prompt` that makes the issuer ask who is signing in, though it remembers someone. */
export function askAgainPrompt(issuer: Issuer): string {
  return issuer.url === GOOGLE ? "select_account" : "login";
}
