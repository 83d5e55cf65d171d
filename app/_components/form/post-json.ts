import { UNREACHABLE, type Failure } from "./result";

export type Reply<T> = { ok: true; data: T } | Failure;

const TIMEOUT_MS = 30_000;

/** Calls one of this app's JSON routes. It never throws. */
export async function postJson<T>(
  path: string,
  body: unknown,
  timeoutMs = TIMEOUT_MS,
): Promise<Reply<T>> {
  try {
    const response = await fetch(path, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(timeoutMs),
    });
    const reply: Reply<T> = await response.json();
    // A proxy in between may answer with JSON of its own.
    return typeof reply.ok === "boolean" ? reply : UNREACHABLE;
  } catch {
    return UNREACHABLE;
  }
}
