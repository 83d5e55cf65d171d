import type { Login } from "@/lib/lms/lti/login";
import { hidden, submit } from "./fields";
import { html } from "./html";
import { page } from "./page";

/** A frame may have no cookies, so the same login is sent again from a window of its own. */
export function newWindowPage({ request }: Login): Promise<Response> {
  return page({
    title: "Your work opens in a new window",
    body: html`<form class="form-stack" method="post" action="/api/lti/login" target="_blank">
      ${hidden(request)} ${submit("Open Hookwork")}
      <p class="muted">If that does not sign you in, reload this page and try again.</p>
    </form>`,
  });
}
