import { createRemoteJWKSet, customFetch, errors, jwtVerify } from "jose";
import type { JWTPayload, JWTVerifyGetKey } from "jose";
import { z } from "zod";
import type { LtiPlatform } from "@/lib/db/client";
import { LaunchError, PlatformError } from "./errors";
import { callPlatform, readReply } from "./http";
import { ALGORITHM } from "./keys";

const SKEW_SECONDS = 60;
const MAX_AGE_SECONDS = 600;
// A token with an unknown key has the LMS's keys read again, but no more often than this.
const REFETCH_MS = 1000;

const CHECK_CLOCKS = "If this happens again, the clock of the LMS or of Hookwork is wrong.";
const WHY_REFUSED: Record<string, string> = {
  iss: "The launch comes from another issuer than its login did.",
  aud: "The launch is meant for another tool.",
  exp: `The launch has expired. ${CHECK_CLOCKS}`,
  iat: `The launch is too old, or is dated in the future. ${CHECK_CLOCKS}`,
  nbf: `The launch is dated in the future. ${CHECK_CLOCKS}`,
};

const keySetSchema = z.object({ keys: z.array(z.looseObject({})) });
const keySets = new Map<string, JWTVerifyGetKey>();

async function fetchKeys(url: string): Promise<Response> {
  const headers = { Accept: "application/json" };
  const reply = await callPlatform(url, [new URL(url).origin], { headers });
  return Response.json(readReply(reply, keySetSchema, "its public keys"));
}

function keysAt(url: string): JWTVerifyGetKey {
  const options = { cooldownDuration: REFETCH_MS, [customFetch]: fetchKeys };
  const keys = keySets.get(url) ?? createRemoteJWKSet(new URL(url), options);
  keySets.set(url, keys);
  return keys;
}

/** The claims of a token that this platform signed for this tool, in answer to this nonce. */
export async function verifyIdToken(
  token: string,
  platform: LtiPlatform,
  nonce: string,
): Promise<JWTPayload> {
  const { payload } = await jwtVerify(token, keysAt(platform.keysUrl), {
    algorithms: [ALGORITHM],
    issuer: platform.issuer,
    audience: platform.clientId,
    requiredClaims: ["exp"],
    clockTolerance: SKEW_SECONDS,
    maxTokenAge: MAX_AGE_SECONDS,
  }).catch((error: unknown) => {
    throw error instanceof PlatformError ? error : new LaunchError(whyRefused(error));
  });

  const needsParty = [payload.aud].flat().length > 1 || payload.azp !== undefined;
  if (needsParty && payload.azp !== platform.clientId) throw new LaunchError(WHY_REFUSED.aud);
  if (payload.nonce !== nonce) {
    throw new LaunchError("The launch answers another login than this one: its nonce differs.");
  }
  return payload;
}

function whyRefused(error: unknown): string {
  if (error instanceof errors.JWTClaimValidationFailed || error instanceof errors.JWTExpired) {
    const why = error.reason === "check_failed" && WHY_REFUSED[error.claim];
    return why || `The launch has no valid ${error.claim} claim.`;
  }
  if (error instanceof errors.JOSEAlgNotAllowed) return "The launch is not signed with RS256.";
  if (error instanceof errors.JWSInvalid) return "The launch's token cannot be read.";
  return "The launch is not signed with any of the LMS's keys.";
}
