import { claimKeptPlaces } from "@/lib/course/people/kept-places";
import { openSession } from "../sessions";
import type { Issuer } from "../settings";
import { readClaims } from "./claims";
import { accountOf } from "./identities";

/** For claims whose signature has been checked. Gives the id of a new session. */
export async function startIssuerSession(
  issuer: Issuer,
  claims: unknown,
  now: Date,
): Promise<string> {
  const claimant = readClaims(issuer, claims);
  const user = await accountOf(claimant);
  if ("email" in claimant.address) await claimKeptPlaces(user, claimant.address.email);
  return openSession(user.id, now);
}
