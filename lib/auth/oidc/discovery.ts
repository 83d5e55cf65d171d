import { z } from "zod";
import type { Issuer } from "../settings";

export const TIMEOUT_MS = 10_000;

const descriptionSchema = z.object({
  issuer: z.string(),
  authorization_endpoint: z.url(),
  token_endpoint: z.url(),
  jwks_uri: z.url(),
});

export function discoveryUrl(issuer: Issuer): string {
  return `${issuer.url}/.well-known/openid-configuration`;
}

export function redirectUri(issuer: Issuer, origin = process.env.HOOKWORK_URL): string {
  return `${origin}/api/auth/callback/${issuer.id}`;
}

/**
 * Throws if the provider goes by another name than its setting. Any other fault is given as a
 * warning, since a provider that is down for a while must not keep Hookwork from starting.
 */
export async function checkIssuer(issuer: Issuer): Promise<string | null> {
  const url = discoveryUrl(issuer);
  const described = await fetchDescription(url);
  if (typeof described === "string") {
    return `Signing in with ${issuer.name} will fail for now: ${url} ${described}. Check ${issuer.prefix}_ISSUER.`;
  }
  if (described.issuer.replace(/\/$/, "") === issuer.url) return null;

  const advice = described.issuer.includes("{tenantid}")
    ? "Put your directory's tenant ID in it"
    : "Set it to that";
  throw new Error(
    `${issuer.prefix}_ISSUER is ${issuer.url}, but that provider calls itself ${described.issuer}. ${advice}.`,
  );
}

/** The provider's description of itself, or what went wrong in words. */
async function fetchDescription(url: string): Promise<{ issuer: string } | string> {
  try {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const response = await fetch(url, { signal, redirect: "manual" });
    if (!response.ok) return `answered ${response.status}`;
    const result = descriptionSchema.safeParse(await response.json().catch(() => null));
    return result.data ?? "does not describe an OpenID provider";
  } catch (error) {
    const cause = error instanceof Error ? (error.cause ?? error) : error;
    return `could not be reached (${cause instanceof Error ? cause.message : cause})`;
  }
}
