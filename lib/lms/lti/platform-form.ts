import { z } from "zod";
import type { LtiPlatform } from "@/lib/db/client";
import { isLoopback } from "@/lib/server/settings";
import { blankOr, optionalText, requiredText, type Fields } from "@/lib/service/input";

const HTTPS = "Enter an address that starts with https://.";
const MAX_LINES = 500;

/** Tokens and grades travel to it, so plain HTTP will do only on this machine. */
export function isSafeAddress(text: string): boolean {
  const url = URL.parse(text);
  // A wildcard such as *.example.edu would pass for a host name, and match nothing.
  if (!url || url.username || url.password || !/^([\w.-]+|\[[\da-f:]+\])$/.test(url.hostname)) {
    return false;
  }
  return url.protocol === "https:" || (url.protocol === "http:" && isLoopback(url.hostname));
}

const address = requiredText(HTTPS, 2000).refine(isSafeAddress, HTTPS);

function lines(separator: RegExp): z.ZodType<string[]> {
  return optionalText(100_000)
    .transform((text) => [...new Set(text.split(separator).filter(Boolean))])
    .refine((items) => items.length <= MAX_LINES, `Enter at most ${MAX_LINES}.`);
}

/** A bare host name is taken as https, and a path is left off. */
const origins = lines(/[\s,]+/)
  .transform((items) => items.map((item) => (item.includes("://") ? item : `https://${item}`)))
  .refine((items) => items.length > 0, "Enter the address at which people open the LMS.")
  .refine((items) => items.every(isSafeAddress), HTTPS)
  .transform((items) => [...new Set(items.map((item) => new URL(item).origin))]);

export const invitationSchema = z.object({
  name: requiredText("Give the LMS a name, such as Canvas.", 60),
  origins,
});

export const platformSchema = invitationSchema.extend({
  issuer: requiredText("Enter the LMS's issuer.", 255),
  clientId: requiredText("Enter the client ID that the LMS gave Hookwork.", 255),
  deploymentIds: lines(/\s*[\r\n,]\s*/),
  authUrl: address,
  tokenUrl: address,
  keysUrl: address,
  tokenAudience: blankOr(optionalText(2000)),
});

export function fieldsOf(platform: LtiPlatform): Fields {
  const { name, issuer, clientId, authUrl, tokenUrl, keysUrl } = platform;
  return {
    ...{ name, issuer, clientId, authUrl, tokenUrl, keysUrl },
    origins: platform.origins.join("\n"),
    deploymentIds: platform.deploymentIds.join("\n"),
    tokenAudience: platform.tokenAudience ?? "",
  };
}
