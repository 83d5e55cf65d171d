import type { Choices, Offer } from "@/lib/course/lms/picking";
import { count } from "@/lib/course/rules/words";
import type { Launch } from "@/lib/lms/lti/launch";
import { hidden, submit } from "./fields";
import { html, type Html } from "./html";
import { page } from "./page";

function factsOf({ assignmentId, points, due }: Offer): string {
  if (!assignmentId) return "The course’s own page, with no grade column.";
  return `Due ${due}. ${points ? count(points, "point") : "No grade column"}.`;
}

function row(offer: Offer, takesMany: boolean): Html {
  const { key, title, isDraft } = offer;
  const type = takesMany ? "checkbox" : "radio";
  return html`<li>
    <div class="field-checkbox">
      <div class="field">
        <label for="${key}">
          ${title} ${isDraft && html`<span class="badge badge-draft">Draft</span>`}
        </label>
        <input id="${key}" type="${type}" name="link" value="${key}" aria-describedby="${key}-n" />
        <div id="${key}-n"><p class="field-hint">${factsOf(offer)}</p></div>
      </div>
    </div>
  </li>`;
}

export function pickerPage(
  { platform, ticket }: Launch,
  { course, offers, takesMany }: Choices,
  error?: string,
): Promise<Response> {
  const hasAssignments = offers.some(({ assignmentId }) => assignmentId);
  const advice = "There are no assignments yet. Add the course’s page, and open it to make some.";
  return page({
    title: takesMany ? "Choose assignments" : "Choose an assignment",
    status: error ? 422 : 200,
    body: html`<form class="form-stack" method="post" action="/api/lti/pick">
      ${hidden({ ...ticket })} ${!hasAssignments && html`<p class="notice">${advice}</p>`}
      ${error && html`<p class="notice notice-bad" role="alert">${error}</p>`}
      <fieldset>
        <legend class="muted">${course}</legend>
        <ul class="rows">
          ${offers.map((offer) => row(offer, takesMany))}
        </ul>
      </fieldset>
      ${submit(`Add to ${platform.name}`)}
    </form>`,
  });
}

/** Has the browser carry the signed choice back to the LMS. */
export function returnPage({ url, token }: { url: string; token: string }): Promise<Response> {
  return page({
    title: "Returning to your LMS",
    script: "document.forms[0].submit();",
    body: html`<form method="post" action="${url}">
      ${hidden({ JWT: token })}
      <noscript>${submit("Continue")}</noscript>
    </form>`,
  });
}
