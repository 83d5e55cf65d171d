import type { Template } from "./schema";

export interface Placeholder {
  name: string;
  /** {{d.value}} prints the value without its symbol. */
  valueOnly: boolean;
  /** It stands between dollar signs already. */
  inMaths: boolean;
}

// An escaped character, a change between text and mathematics, or a placeholder.
const TOKEN = /\\[\\$]|\$\$?|\{\{([^{}]*)\}\}/g;

export function fillPlaceholders(text: string, fill: (found: Placeholder) => string): string {
  let inMaths = false;
  return text.replace(TOKEN, (token, content: string | undefined) => {
    if (token.startsWith("$")) inMaths = !inMaths;
    if (content === undefined) return token;
    const name = content.trim().replace(/\.value$/, "");
    return fill({ name, valueOnly: name !== content.trim(), inMaths });
  });
}

export function placeholderFaults(template: Template): string[] {
  const faults = new Set<string>();
  const rest = fillPlaceholders(template.statement, ({ name, inMaths }) => {
    if (Object.hasOwn(template.tables ?? {}, name)) {
      if (inMaths) faults.add(`{{${name}}} is text, so it cannot stand between dollar signs.`);
    } else if (!Object.hasOwn(template.givens, name)) {
      faults.add(`{{${name}}} is not a given or a table.`);
    }
    return "";
  });
  const prose = rest.replace(/\\[\\$]/g, "").split(/\$\$?/);
  if (prose.length % 2 === 0) faults.add("A $ is not closed. For a dollar sign write \\$.");
  if (prose.some((text, index) => index % 2 === 0 && /\{\{|\}\}/.test(text))) {
    faults.add("A placeholder needs two braces on each side, as in {{d}}.");
  }
  return [...faults];
}
