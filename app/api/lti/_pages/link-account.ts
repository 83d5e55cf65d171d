import type { Launch, Ticket } from "@/lib/lms/lti/launch";
import { hidden } from "./fields";
import { html, type Html } from "./html";
import { page } from "./page";

interface Question {
  isSignedInAsHolder: boolean;
  mayDecline: boolean;
}

export function enterPath(ticket: Ticket): string {
  return `/api/lti/enter?${new URLSearchParams({ ...ticket })}`;
}

function answer(choice: string, text: string, look: string): Html {
  return html`<button class="button button-${look}" name="choice" value="${choice}">
    ${text}
  </button>`;
}

/** The LMS's word does not open an account, so its holder is asked to sign in once. */
export function linkAccountPage(
  { platform, message, ticket }: Launch,
  { isSignedInAsHolder, mayDecline }: Question,
  account: string | undefined,
): Promise<Response> {
  const signIn = `/sign-in?${new URLSearchParams({ next: enterPath(ticket) })}`;
  const who = message.person.name ?? "you";
  const text = isSignedInAsHolder
    ? `You are signed in to Hookwork as ${account}. Link that account, and ${platform.name} will bring ${who} straight in to it from now on.`
    : `A Hookwork account already has a place in this course under your details. Sign in to it once, and ${platform.name} will bring you straight in after that.`;
  const wayOn = isSignedInAsHolder
    ? answer("link", "Link my account", "primary")
    : html`<a class="button button-primary" href="${signIn}">Sign in</a>`;
  return page({
    title: `Link your account to ${platform.name}`,
    body: html`<p>${text}</p>
      <form class="actions" method="post" action="/api/lti/enter">
        ${hidden({ ...ticket })} ${wayOn}
        ${mayDecline && answer("decline", "That account is not mine", "plain")}
      </form>
      ${!mayDecline && html`<p class="muted">If that account is not yours, tell your instructor.</p>`}`,
  });
}
