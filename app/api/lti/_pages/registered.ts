import { html } from "./html";
import { page } from "./page";

// The message holds nothing, and which of its windows the LMS opened this from is not known.
const TELL_LMS = `
  const tell = () => (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
  document.querySelector("button").addEventListener("click", tell);`;

/** It stays open only if the administrator has something left to do. */
export function registeredPage(platform: {
  name: string;
  deploymentIds: string[];
}): Promise<Response> {
  const { name, deploymentIds } = platform;
  const isWhole = deploymentIds.length > 0;
  const rest = isWhole
    ? `Switch it on in ${name}, and instructors can add it to their courses.`
    : `${name} gave no deployment ID. Install the tool there, then enter its deployment ID in Hookwork under Administration, LMS connections.`;
  return page({
    title: "Hookwork is registered",
    script: isWhole ? `${TELL_LMS} tell();` : TELL_LMS,
    body: html`<p>${rest}</p>
      <div class="form-end"><button class="button button-primary">Close</button></div>`,
  });
}
