import type { Server, ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";

const DRAIN_MS = 10_000;

/** Gives the function that takes no more connections and waits for the requests in hand. */
export function prepareDrain(server: Server): () => Promise<void> {
  const unanswered = new Set<ServerResponse>();
  let draining = false;

  // Otherwise a busy proxy would go on using its connections until they were cut.
  function lastOnItsConnection(response: ServerResponse): void {
    if (!response.headersSent) response.setHeader("Connection", "close");
  }

  server.prependListener("request", (_request, response: ServerResponse) => {
    if (draining) lastOnItsConnection(response);
    unanswered.add(response);
    response.once("close", () => unanswered.delete(response));
  });

  return async () => {
    draining = true;
    server.close();
    unanswered.forEach(lastOnItsConnection);
    const deadline = Date.now() + DRAIN_MS;
    while (unanswered.size > 0 && Date.now() < deadline) await sleep(20);
  };
}
