import { tex } from "@mdit/plugin-tex";
import markdownIt from "markdown-it";
import { texToHtml, type SafeHtml } from "./tex";

// Raw HTML is escaped, and markdown-it drops script links. An image would make a reader's browser
// call another site.
const markdown = markdownIt({ html: false, linkify: true })
  .disable("image")
  .use(tex, { render: texToHtml });

// A wide table scrolls on a phone, and a keyboard must be able to scroll it too.
markdown.renderer.rules.table_open = (): string => '<div class="scroll" tabindex="0"><table>';
markdown.renderer.rules.table_close = (): string => "</table></div>";

/** The TeX in a Markdown text. */
export function texIn(text: string): string[] {
  return markdown
    .parse(text, {})
    .flatMap((token) => token.children ?? token)
    .filter(({ type }) => type.startsWith("math"))
    .map(({ content }) => content);
}

/** Markdown with $TeX$. */
export function typesetMarkdown(text: string): SafeHtml {
  return { __html: markdown.render(text) };
}
