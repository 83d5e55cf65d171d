import type { Failure } from "../_components/form/result";
import { html } from "../api/lti/_pages/html";
import { page } from "../api/lti/_pages/page";
import { redirectTo } from "../api/lti/_server/route";
import { signInPath } from "./page";

const MESSAGES: Record<number, string> = {
  404: "This file does not exist, or it is not open to your account.",
  500: "The server could not make the file. Try again.",
};

/**
 * What someone who followed a link to a file sees in its place. Signing in leads back to the page
 * with the link, since the file itself would leave them looking at the sign-in form.
 */
export async function refusalForBrowser(request: Request, refusal: Failure): Promise<Response> {
  const { status, message } = refusal;
  const { pathname, search } = new URL(request.url);
  const linkedFrom = pathname.slice(0, pathname.lastIndexOf("/")) + search;
  if (status === 401) return redirectTo(signInPath(linkedFrom));
  const [href, text] = status === 404 ? ["/", "Go to your courses"] : [linkedFrom, "Go back"];
  return page({
    title: "Nothing was downloaded",
    status,
    body: html`<p class="notice notice-bad" role="alert">${MESSAGES[status] ?? message}</p>
      <p><a href="${href}">${text}</a></p>`,
  });
}
