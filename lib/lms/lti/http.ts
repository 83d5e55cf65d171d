import type { z } from "zod";
import { PlatformError, quoted } from "./errors";

const TIMEOUT_SECONDS = 10;
const MAX_REPLY_MB = 5;

export interface Reply {
  status: number;
  ok: boolean;
  headers: Headers;
  text: string;
}

export interface Call {
  method?: "GET" | "POST";
  headers: Record<string, string>;
  body?: string | URLSearchParams;
}

export function requireRegistered(url: string, origins: string[]): void {
  const { origin, username, password } = URL.parse(url) ?? {};
  if (origin && origins.includes(origin) && !username && !password) return;
  throw new PlatformError(
    `The LMS named ${quoted(origin ?? url)}, which is not one of its registered addresses. ` +
      "A Hookwork administrator can add it.",
  );
}

/** Every request to an LMS goes through here. It reaches `origins` alone, and follows no redirect. */
export async function callPlatform(url: string, origins: string[], call: Call): Promise<Reply> {
  requireRegistered(url, origins);
  const { host } = new URL(url);
  const signal = AbortSignal.timeout(TIMEOUT_SECONDS * 1000);
  const headers = { "User-Agent": "Hookwork", ...call.headers };
  try {
    const response = await fetch(url, { ...call, headers, redirect: "manual", signal });
    const { status, ok } = response;
    const text = await readLimited(response, host);
    if (status >= 300 && status < 400) {
      throw new PlatformError(`${host} answered with a redirect, which is not followed.`);
    }
    return { status, ok, headers: response.headers, text };
  } catch (error) {
    if (error instanceof PlatformError) throw error;
    const fault = signal.aborted
      ? `did not answer within ${TIMEOUT_SECONDS} seconds`
      : `could not be reached${causeOf(error)}`;
    throw new PlatformError(`${host} ${fault}.`);
  }
}

function causeOf(error: unknown): string {
  const cause = error instanceof Error ? error.cause : null;
  return cause instanceof Error && "code" in cause ? ` (${cause.code})` : "";
}

async function readLimited({ body }: Response, host: string): Promise<string> {
  const reader = body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  while (reader) {
    const { value } = await reader.read();
    if (!value) break;
    size += value.length;
    if (size > MAX_REPLY_MB * 1024 * 1024) {
      await reader.cancel();
      throw new PlatformError(`${host} sent more than the limit of ${MAX_REPLY_MB} MB.`);
    }
    chunks.push(value);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}

export function describeReply({ status, text }: Reply): string {
  const isPage = text.trimStart().startsWith("<");
  return `The LMS answered ${status}${isPage || !text.trim() ? "" : `: ${quoted(text)}`}.`;
}

/** `what` names the thing that was asked for, such as "the roster". */
export function readReply<T>(reply: Reply, schema: z.ZodType<T>, what: string): T {
  if (!reply.ok) throw new PlatformError(`Asking for ${what} failed. ${describeReply(reply)}`);
  const result = schema.safeParse(jsonOf(reply.text));
  if (result.success) return result.data;
  const field = result.error.issues[0]?.path.join(".");
  const fault = field ? `its ${field} is missing or wrong` : "it is not the JSON that LTI sets out";
  throw new PlatformError(`The LMS was asked for ${what}, and its answer is of no use: ${fault}.`);
}

function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
