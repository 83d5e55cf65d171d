import { randomUUID } from "node:crypto";
import { z } from "zod";
import type { LtiPlatform } from "@/lib/db/client";
import { PlatformError } from "./errors";
import { callPlatform, readReply, requireRegistered, type Call, type Reply } from "./http";
import { sign } from "./keys";

const MAX_PAGES = 200;
/** On all the pages together. It leaves room for the staff beside a roster's 20,000 students. */
export const MAX_ENTRIES = 25_000;
const SPARE_SECONDS = 30;

const tokenSchema = z.object({
  access_token: z.string().regex(/^[!-~]+$/),
  expires_in: z.coerce.number().catch(300),
});

// Only a cache: a process that lacks a token asks for one.
const tokens = new Map<string, { value: string; expiresAt: number }>();

async function accessToken(platform: LtiPlatform, scope: string, renew: boolean): Promise<string> {
  const { clientId, tokenUrl, tokenAudience } = platform;
  const key = JSON.stringify([clientId, tokenUrl, tokenAudience, scope]);
  const known = tokens.get(key);
  if (known && known.expiresAt > Date.now() && !renew) return known.value;

  const aud = tokenAudience ?? tokenUrl;
  const reply = await callPlatform(tokenUrl, [new URL(tokenUrl).origin], {
    method: "POST",
    headers: { Accept: "application/json" },
    body: new URLSearchParams({
      grant_type: "client_credentials",
      client_assertion_type: "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
      client_assertion: await sign({ iss: clientId, sub: clientId, aud, jti: randomUUID() }),
      scope,
    }),
  });
  const { access_token: value, expires_in } = readReply(reply, tokenSchema, "an access token");
  tokens.set(key, { value, expiresAt: Date.now() + (expires_in - SPARE_SECONDS) * 1000 });
  return value;
}

/** Calls one of the LMS's services with a token for `scope`. */
export async function callService(
  platform: LtiPlatform,
  scope: string,
  url: string,
  call: Call,
): Promise<Reply> {
  if (!platform.isEnabled) {
    throw new PlatformError(`A Hookwork administrator has switched ${platform.name} off.`);
  }
  requireRegistered(url, platform.origins);
  async function attempt(renew: boolean): Promise<Reply> {
    const Authorization = `Bearer ${await accessToken(platform, scope, renew)}`;
    const headers = { ...call.headers, Authorization };
    return callPlatform(url, platform.origins, { ...call, headers });
  }
  const reply = await attempt(false);
  return reply.status === 401 ? attempt(true) : reply;
}

interface Listing<T> {
  scope: string;
  mediaType: string;
  /** Reads one page. */
  schema: z.ZodType<T[]>;
  what: string;
}

/** All of a list's pages, or an error: never a part that could be taken for the whole. */
export async function readPages<T>(
  platform: LtiPlatform,
  firstUrl: string,
  { scope, mediaType, schema, what }: Listing<T>,
): Promise<T[]> {
  const pages = new Map<string, T[]>();
  let entries = 0;
  let url: string | null = firstUrl;
  while (url) {
    if (pages.has(url) || pages.size >= MAX_PAGES) {
      throw new PlatformError(`The pages of ${what} repeat, or are more than ${MAX_PAGES}.`);
    }
    const reply = await callService(platform, scope, url, { headers: { Accept: mediaType } });
    const page = readReply(reply, schema, what);
    entries += page.length;
    if (entries > MAX_ENTRIES) {
      throw new PlatformError(`The LMS sent more than the limit of 25,000 entries in ${what}.`);
    }
    pages.set(url, page);
    url = nextPage(reply, url);
  }
  return [...pages.values()].flat();
}

function nextPage({ headers }: Reply, current: string): string | null {
  const links = [...(headers.get("link") ?? "").matchAll(/<([^<>]*)>([^<]*)/g)];
  const next = links.find(([, , about = ""]) => /\brel\s*=\s*("[^"]*\b)?next\b/i.test(about));
  if (!next) return null;
  const url = URL.parse(next[1] ?? "", current);
  if (url?.origin !== new URL(current).origin) {
    throw new PlatformError("The LMS put a list's next page at another site, so it was not read.");
  }
  return url.href;
}
