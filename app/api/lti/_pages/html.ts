// An LMS posts to these pages and frames them, and a refusal must carry its own status. Next's pages
// can do none of that, so these few are written as text.

export class Html {
  constructor(readonly text: string) {}
}

type Piece = Html | string | number | false | null | undefined | Piece[];

function textOf(piece: Piece): string {
  if (piece instanceof Html) return piece.text;
  if (Array.isArray(piece)) return piece.map(textOf).join("");
  if (piece === false || piece === null || piece === undefined) return "";
  return String(piece).replace(/[&<>"'\r\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Escapes every value that is not `Html` already. Attributes that take one must be quoted. */
export function html(markup: TemplateStringsArray, ...pieces: Piece[]): Html {
  return new Html(markup.map((text, index) => text + textOf(pieces[index])).join(""));
}
