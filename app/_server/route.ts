import type { Actor } from "@/lib/auth/actor";
import type { Failure } from "../_components/form/result";
import { requireActor } from "./actor";
import { refusalForBrowser } from "./download-refusal";
import { failure, failureOf } from "./failure";

type Route<Params> = (request: Request, context: { params: Promise<Params> }) => Promise<Response>;

const PRIVATE = { "Cache-Control": "private, no-store" };
const RETRY_AFTER_SECONDS: Record<number, string> = { 429: "60", 503: "5" };

function refuse(refusal: Failure): Response {
  const wait = RETRY_AFTER_SECONDS[refusal.status];
  const headers = wait ? { ...PRIVATE, "Retry-After": wait } : PRIVATE;
  return Response.json(refusal, { status: refusal.status, headers });
}

/** A POST that takes and gives JSON. */
export function jsonRoute<Params>(
  service: (actor: Actor, params: Params, body: unknown) => Promise<unknown>,
): Route<Params> {
  return async (request, { params }) => {
    // Another site's page cannot send this type without a preflight, which is never granted.
    if (!/^application\/json\s*(;|$)/i.test(request.headers.get("content-type") ?? "")) {
      return refuse(failure(415, "Send the body as application/json."));
    }
    // Read before the clock is, so that a body cannot trickle in after a deadline.
    const body: unknown = await request.json().catch(() => undefined);
    if (body === undefined) return refuse(failure(400, "The body is not valid JSON."));
    return answer(async (actor) => service(actor, await params, body));
  };
}

/** A GET that gives JSON. */
export function readRoute<Params>(
  service: (actor: Actor, params: Params) => Promise<unknown>,
): Route<Params> {
  return (_, { params }) => answer(async (actor) => service(actor, await params));
}

async function answer(work: (actor: Actor) => Promise<unknown>): Promise<Response> {
  try {
    const data = await work(await requireActor());
    return Response.json({ ok: true, data: data ?? null }, { headers: PRIVATE });
  } catch (error) {
    return refuse(failureOf(error));
  }
}

interface Download {
  filename: string;
  type: string;
  body: BodyInit;
}

/** A GET that gives a file. Its address is one step below the page that links to it. */
export function downloadRoute<Params>(
  service: (actor: Actor, params: Params, query: URLSearchParams) => Promise<Download>,
): Route<Params> {
  return async (request, { params }) => {
    try {
      const query = new URL(request.url).searchParams;
      const { filename, type, body } = await service(await requireActor(), await params, query);
      const disposition = `attachment; filename="${filename}"`;
      return new Response(body, {
        headers: { ...PRIVATE, "Content-Type": type, "Content-Disposition": disposition },
      });
    } catch (error) {
      const refusal = failureOf(error);
      const wantsPage = /text\/html/i.test(request.headers.get("accept") ?? "");
      return wantsPage ? refusalForBrowser(request, refusal) : refuse(refusal);
    }
  };
}
