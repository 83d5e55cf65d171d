import { failureOf } from "@/app/_server/failure";
import { LaunchError } from "@/lib/lms/lti/errors";
import { logger } from "@/lib/log";
import type { Fields } from "@/lib/service/input";
import { html } from "../_pages/html";
import { page } from "../_pages/page";

export interface Call {
  request: Request;
  /** The query of a GET, or the form of a POST. */
  parameters: URLSearchParams;
  fields: Fields;
}

/** Every step of a launch is made here, so that whatever stops it is a page that says why. */
export function ltiRoute(
  step: (call: Call) => Promise<Response>,
): (request: Request) => Promise<Response> {
  return async (request) => {
    try {
      const text = request.method === "POST" ? await request.text() : new URL(request.url).search;
      const parameters = new URLSearchParams(text);
      return await step({ request, parameters, fields: Object.fromEntries(parameters) });
    } catch (error) {
      return refusalPage(error);
    }
  };
}

export function redirectTo(location: string): Response {
  const headers = { Location: location, "Cache-Control": "private, no-store" };
  return new Response(null, { status: 303, headers });
}

function refusalPage(error: unknown): Promise<Response> {
  const { status, message } = failureOf(error);
  const isBadLaunch = error instanceof LaunchError;
  if (isBadLaunch) logger.warn({ cause: message }, "A launch was refused");
  return page({
    title: "Hookwork cannot go on",
    status: isBadLaunch ? 400 : status,
    body: html`<p class="notice notice-bad" role="alert">${message}</p>
      <p class="muted">
        Go back to your LMS, reload its page and try again. If this keeps happening, pass the
        message on to whoever looks after the course.
      </p>`,
  });
}
