import katex from "katex";

/** HTML that this folder made, with every author's text escaped. Pages insert no other kind. */
export interface SafeHtml {
  __html: string;
}

const MAX_CACHED = 5000;
const cache = new Map<string, string>();

export function texToHtml(tex: string, displayMode = false): string {
  const key = `${displayMode}:${tex}`;
  let html = cache.get(key);
  if (html === undefined) {
    html = katex.renderToString(tex, {
      displayMode,
      throwOnError: false,
      strict: false,
      trust: false,
      maxSize: 10,
      maxExpand: 100,
    });
    if (cache.size >= MAX_CACHED) cache.clear();
    // Symbols and units recur on every page; long formulas with numbers in them do not.
    if (tex.length <= 60) cache.set(key, html);
  }
  return html;
}

export function typesetTex(tex: string): SafeHtml {
  return { __html: texToHtml(tex) };
}
