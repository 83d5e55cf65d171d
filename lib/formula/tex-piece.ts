/** How tightly a piece of TeX holds together, which decides where it needs brackets. */
export const Binding = {
  condition: 0,
  sum: 1,
  /** Starts with a minus sign. */
  signed: 2,
  product: 3,
  fraction: 4,
  power: 5,
  atom: 6,
} as const;

export interface Piece {
  tex: string;
  binding: number;
}

const STARTS_WITH_NUMBER = /^\{?[\d.]/;
const TALL = /\\frac|\\sqrt|\\left|\\begin|\^/;

/** Square brackets go around round ones, as in print. */
export function bracket({ tex }: Piece): Piece {
  const [open, close] = tex.includes("(") && !tex.includes("\\lbrack") ? SQUARE : ROUND;
  return { tex: fence(tex, open, close), binding: Binding.atom };
}

const ROUND = ["(", ")"] as const;
const SQUARE = ["\\lbrack ", "\\rbrack "] as const;

export function fence(tex: string, open: string, close: string): string {
  return TALL.test(tex) ? `\\left${open}${tex}\\right${close}` : `${open}${tex}${close}`;
}

export function atLeast(piece: Piece, binding: number): Piece {
  return piece.binding >= binding ? piece : bracket(piece);
}

/** Side by side, unless a reader could run two numbers together or see a mixed fraction. */
export function multiply(left: Piece, right: Piece, alwaysCross: boolean): Piece {
  const first = atLeast(left, Binding.signed);
  const second = atLeast(right, Binding.product);
  const afterNumber = /^-?[\d.{,}]+$/.test(first.tex);
  const cross =
    STARTS_WITH_NUMBER.test(second.tex) ||
    (afterNumber && second.tex.startsWith("\\frac")) ||
    (alwaysCross && !(afterNumber && second.tex === "\\pi"));
  const gap = afterNumber ? " " : "\\,";
  return {
    tex: `${first.tex}${cross ? " \\times " : gap}${second.tex}`,
    binding: Math.min(first.binding, Binding.product),
  };
}

/** What stands for a name: a symbol such as r_i or h/h_0, or a value such as -25 mm. */
export function pieceOf(tex: string): Piece {
  if (tex.startsWith("-")) return { tex, binding: Binding.signed };
  if (STARTS_WITH_NUMBER.test(tex)) {
    return { tex, binding: /^[\d.{,}]+$/.test(tex) ? Binding.atom : Binding.product };
  }
  const outline = tex.replace(/\{[^{}]*\}/g, "");
  if (/[-+/]/.test(outline)) return { tex, binding: Binding.sum };
  return { tex, binding: /[\^']/.test(outline) ? Binding.power : Binding.atom };
}
