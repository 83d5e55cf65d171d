import type { IncomingMessage, ServerResponse } from "node:http";
import type { Refusal } from "./refusal";
import type { RequestKind } from "./request-kind";

export const LIMITS = {
  /** Pages are turned away first, which leaves the rest of the room to answers. */
  inHandForPages: 500,
  inHand: 2000,
  /** Several times what the fastest typist causes. */
  perSessionPerMinute: 1200,
};

const MINUTE_MS = 60_000;
// Anyone can invent cookies, and they must not fill the memory.
const MAX_SESSIONS = 100_000;
// The end of the cookie is its authentication tag, which tells one session from another.
const SESSION_TAG = /hookwork\.session=[^;]*([^;]{20})/;

const BUSY: Refusal = {
  status: 503,
  message: "The server is very busy. What you typed is kept: try again in a few seconds.",
  retryAfterSeconds: 5,
};

/**
 * Decides whether one worker takes on a request. It protects that worker's own time and memory,
 * so it counts in memory. It never counts by address, which a whole class may share.
 */
export class Admission {
  inHand = 0;
  private readonly counts = new Map<string, number>();
  private resetsAt = 0;

  constructor(private readonly limits: typeof LIMITS = LIMITS) {}

  /** Gives the refusal, or else counts the request until it is answered. */
  admit(request: IncomingMessage, response: ServerResponse, kind: RequestKind): Refusal | null {
    if (kind === "static" || kind === "health") return null;
    const room = kind === "page" ? this.limits.inHandForPages : this.limits.inHand;
    if (this.inHand >= room) return BUSY;
    const refusal = this.spend(request.headers.cookie ?? "");
    if (refusal) return refusal;

    // Counted from the end of its body, so that slow senders cannot take up the room.
    request.once("arrived", () => {
      if (response.writableEnded || response.destroyed) return;
      this.inHand++;
      response.once("close", () => this.inHand--);
    });
    return null;
  }

  private spend(cookies: string): Refusal | null {
    const tag = SESSION_TAG.exec(cookies)?.[1];
    if (!tag) return null;
    const now = performance.now();
    if (now >= this.resetsAt || this.counts.size >= MAX_SESSIONS) {
      this.counts.clear();
      this.resetsAt = now + MINUTE_MS;
    }
    // A copy, since a slice would keep the whole header alive.
    const key = Buffer.from(tag).toString();
    const count = (this.counts.get(key) ?? 0) + 1;
    this.counts.set(key, count);
    if (count <= this.limits.perSessionPerMinute) return null;
    return {
      status: 429,
      message:
        "This browser has sent too many requests. What you typed is kept: try again in a minute.",
      retryAfterSeconds: Math.ceil((this.resetsAt - now) / 1000),
    };
  }
}
