import katex from "katex";

/** HTML that this folder made, with every author's text escaped. Pages insert no other kind. */
export interface SafeHtml {
  __html: string;
}

const MAX_CACHED = 5000;
const cache = new Map<string, string>();

const OPTIONS = { strict: false, trust: false, maxSize: 10, maxExpand: 100 };

/** For an operator alone in a subscript, KaTeX writes MathML that is not valid. */
function withPlainSubscripts(tex: string): string {
  return tex.replace(/_\{\\(max|min)\}/g, "_{\\mathrm{$1}}");
}

function render(tex: string, displayMode: boolean): string {
  try {
    return katex.renderToString(withPlainSubscripts(tex), {
      ...OPTIONS,
      displayMode,
      throwOnError: false,
    });
  } catch {
    // KaTeX shows its own errors, but not a stack overflow from groups nested thousands deep.
    return '<span class="katex-error">This mathematics cannot be shown.</span>';
  }
}

/** Why the TeX cannot be typeset, or null if it can. */
export function texFault(tex: string): string | null {
  try {
    katex.renderToString(tex, { ...OPTIONS, displayMode: true });
    return null;
  } catch (error) {
    const cause = error instanceof katex.ParseError ? error.rawMessage : "It is nested too deeply";
    const plain = cause
      .replace("Undefined control sequence:", "There is no command")
      .replace("'EOF'", "the end");
    return `The mathematics “${tex.trim().slice(0, 40)}” cannot be read. ${plain}.`;
  }
}

export function texToHtml(tex: string, displayMode = false): string {
  const key = `${displayMode}:${tex}`;
  let html = cache.get(key);
  if (html === undefined) {
    html = render(tex, displayMode);
    if (cache.size >= MAX_CACHED) cache.clear();
    // Symbols and units recur on every page; long formulas with numbers in them do not.
    if (tex.length <= 60) cache.set(key, html);
  }
  return html;
}

export function typesetTex(tex: string): SafeHtml {
  return { __html: texToHtml(tex) };
}
