import type { Fields } from "@/lib/service/input";
import { html, type Html } from "./html";

/** What was typed into a form, and what is wrong with it. */
export interface Attempt {
  typed: Fields;
  errors: Fields;
}

interface Field {
  name: string;
  label: string;
  hint?: string;
  /** Makes it a list to choose from. */
  options?: [value: string, text: string][];
}

export function hidden(fields: Fields): Html[] {
  return Object.entries(fields).map(
    ([name, value]) => html`<input type="hidden" name="${name}" value="${value}" />`,
  );
}

export function field({ name, label, hint, options }: Field, { typed, errors }: Attempt): Html {
  const error = errors[name];
  const attributes = html`id="${name}" name="${name}" aria-describedby="${name}-notes"
  aria-invalid="${String(Boolean(error))}"`;
  const choices = options?.map(
    ([value, text]) =>
      html`<option value="${value}" ${value === typed[name] && "selected"}>${text}</option>`,
  );
  const control = choices
    ? html`<select ${attributes}>
        ${choices}
      </select>`
    : html`<input ${attributes} value="${typed[name]}" autocomplete="off" />`;
  return html`<div class="field">
    <label for="${name}">${label}</label>
    ${control}
    <div id="${name}-notes">
      ${error && html`<p class="field-error" role="alert">${error}</p>`}
      ${hint && html`<p class="field-hint">${hint}</p>`}
    </div>
  </div>`;
}

export function submit(text: string, look: "primary" | "plain" = "primary"): Html {
  return html`<div class="form-end"><button class="button button-${look}">${text}</button></div>`;
}
