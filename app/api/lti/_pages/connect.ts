import { UNIT_NAMES } from "@/app/_components/unit-names";
import type { Launch } from "@/lib/lms/lti/launch";
import { field, hidden, submit, type Attempt } from "./fields";
import { html } from "./html";
import { page } from "./page";

const OFFER_OWN_ZONE = `
  const list = document.getElementById("timeZone");
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (!list.value) list.add(new Option(zone.replaceAll("_", " "), zone, true, true), 1);`;

function zoneOptions(chosen = ""): [string, string][] {
  const zones = new Set([...Intl.supportedValuesOf("timeZone"), "UTC", chosen].sort());
  return [...zones].map((zone) => [zone, zone.replaceAll("_", " ") || "Choose one"]);
}

/** For the first instructor to open Hookwork from one of the LMS's courses. */
export function connectPage({ message, ticket }: Launch, failed?: Attempt): Promise<Response> {
  const { code, title } = message.context;
  const typed = { code: code?.slice(0, 30) ?? "", title, units: "si", ...failed?.typed };
  const attempt = { typed, errors: failed?.errors ?? {} };
  const connection = {
    name: "connection",
    label: "Connection code",
    hint: "Sign in to Hookwork, open the course’s LMS tab and make a code there.",
  };
  const zones = zoneOptions(failed?.typed.timeZone);
  const units: [string, string][] = [...Object.entries(UNIT_NAMES), ["", "Each problem’s own"]];
  return page({
    title: `Connect ${title}`,
    status: failed ? 422 : 200,
    script: OFFER_OWN_ZONE,
    body: html`<form class="card form-stack" method="post" action="/api/lti/connect">
        <h2>To a course that you have in Hookwork</h2>
        ${hidden({ ...ticket })} ${field(connection, attempt)} ${submit("Connect")}
      </form>
      <form class="card form-stack" method="post" action="/api/lti/connect">
        <h2>Or to a new course</h2>
        ${hidden({ ...ticket })}
        <div class="field-row">
          ${field({ name: "code", label: "Code" }, attempt)}
          ${field({ name: "title", label: "Title" }, attempt)}
          ${field({ name: "timeZone", label: "Time zone", options: zones }, attempt)}
          ${field({ name: "units", label: "Units", options: units }, attempt)}
        </div>
        ${submit("Create course", "plain")}
      </form>`,
  });
}
