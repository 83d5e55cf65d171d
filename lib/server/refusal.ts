import type { IncomingMessage, ServerResponse } from "node:http";

/** The message is one of ours, never a user's text: it goes into a page as it stands. */
export interface Refusal {
  status: number;
  message: string;
  retryAfterSeconds?: number;
}

export const DATABASE_AWAY: Refusal = {
  status: 503,
  message:
    "The server cannot reach its database just now. " +
    "What you typed is kept: try again in a few seconds.",
  retryAfterSeconds: 5,
};

/** Answers in the form that the caller reads: a page, the JSON of a route's failure, or a line. */
export function refuse(request: IncomingMessage, response: ServerResponse, refusal: Refusal): void {
  if (response.headersSent) {
    if (!response.writableEnded) response.destroy();
    return;
  }
  const [type, body] = bodyFor(request, refusal);
  if (refusal.retryAfterSeconds) response.setHeader("Retry-After", refusal.retryAfterSeconds);
  response.writeHead(refusal.status, {
    "Content-Type": `${type}; charset=utf-8`,
    "Cache-Control": "no-store",
  });
  response.end(body);
}

function bodyFor(request: IncomingMessage, refusal: Refusal): [type: string, body: string] {
  const { status, message } = refusal;
  if (request.headers.accept?.includes("text/html")) return ["text/html", pageFor(refusal)];
  if (request.url?.startsWith("/api/")) {
    return ["application/json", JSON.stringify({ ok: false, status, message, fields: {} })];
  }
  return ["text/plain", `${message}\n`];
}

// It stands alone, since it is sent when the application cannot be asked for anything.
function pageFor({ message, retryAfterSeconds }: Refusal): string {
  const title = retryAfterSeconds ? "Please try again in a moment" : "That could not be done";
  const link = retryAfterSeconds ? '<a href="">Try again</a>' : '<a href="/">Go to Hookwork</a>';
  return `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="/icon.svg">
<title>${title} · Hookwork</title>
<style>
  body { max-width: 34rem; margin: 4rem auto; padding: 0 1rem; font: 1.1rem/1.5 system-ui, sans-serif }
  h1 { font: 600 1.8rem/1.2 Georgia, serif }
</style>
<main>
  <h1>${title}</h1>
  <p>${message}</p>
  <p>Every answer that you were given a verdict for is stored.</p>
  <p>${link}</p>
</main>
</html>
`;
}
