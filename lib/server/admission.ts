import type { IncomingMessage, ServerResponse } from "node:http";
import type { Refusal } from "./refusal";
import type { RequestKind } from "./request-kind";

export const LIMITS = {
  /** Pages are turned away first, which leaves the rest of the room to answers. */
  inHandForPages: 500,
  inHand: 2000,
};

const BUSY: Refusal = {
  status: 503,
  message: "The server is very busy. What you typed is kept: try again in a few seconds.",
  retryAfterSeconds: 5,
};

/** Decides whether one worker has the room to take on a request. */
export class Admission {
  inHand = 0;

  constructor(private readonly limits: typeof LIMITS = LIMITS) {}

  /** Gives the refusal, or else counts the request until it is answered. */
  admit(request: IncomingMessage, response: ServerResponse, kind: RequestKind): Refusal | null {
    if (kind === "static" || kind === "health") return null;
    const room = kind === "page" ? this.limits.inHandForPages : this.limits.inHand;
    if (this.inHand >= room) return BUSY;

    // Counted from the end of its body, so that slow senders cannot take up the room.
    request.once("arrived", () => {
      if (response.writableEnded || response.destroyed) return;
      this.inHand++;
      response.once("close", () => this.inHand--);
    });
    return null;
  }
}
