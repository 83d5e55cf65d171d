import { watchedFetch } from "@/app/_browser/connection";
import { UNREACHABLE, type Failure } from "./result";

export type Reply<T> = { ok: true; data: T } | Failure;

const TIMEOUT_MS = 30_000;

/** Calls one of this app's JSON routes. It never throws. */
export function postJson<T>(
  path: string,
  body: unknown,
  timeoutMs = TIMEOUT_MS,
  /** The request outlasts its page. Browsers allow that to small bodies only. */
  keepalive = false,
): Promise<Reply<T>> {
  const headers = { "Content-Type": "application/json" };
  return call(path, { method: "POST", headers, body: JSON.stringify(body), keepalive }, timeoutMs);
}

export function getJson<T>(path: string): Promise<Reply<T>> {
  return call(path, {}, TIMEOUT_MS);
}

async function call<T>(path: string, request: RequestInit, timeoutMs: number): Promise<Reply<T>> {
  try {
    const response = await watchedFetch(path, {
      ...request,
      signal: AbortSignal.timeout(timeoutMs),
    });
    const reply: Reply<T> = await response.json();
    // A proxy in between may answer with JSON of its own.
    return typeof reply.ok === "boolean" ? reply : UNREACHABLE;
  } catch {
    return UNREACHABLE;
  }
}
