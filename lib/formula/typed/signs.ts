import { type Rewrite, rewrite, withoutTexNames } from "@/lib/quantity";
import { greekLetter } from "./greek";
import { isFunctionSpelling } from "./words";

/** Equation editors turn the letters Pr into TeX's operator of that name. */
const TEX_LETTERS = new Map([
  ["ell", "l"],
  ["Pr", "Pr"],
  ["exponentialE", "e"],
]);

function meaningOf(name: string): string | null {
  // The space keeps a\sin x from becoming asin x.
  if (isFunctionSpelling(name)) return ` ${name}`;
  return (
    TEX_LETTERS.get(name) ?? greekLetter(name) ?? greekLetter(name.replace(/^(var|up|text)/, ""))
  );
}

const SIGNS: Rewrite[] = [
  [/[øØ∅ɸ]|varphi/g, "φ"],
  [/µ/g, "μ"],
  [/ɛ/g, "ε"],
  [/Δ (?=\p{L})/gu, "Δ"],
  // As pasted from MATLAB, Python or Maxima.
  [/\.(?=[*/^])|(?<=\d)\.(?=e[+-]?\d)/gi, ""],
  [/\b(?:np|numpy|math)\.|%(?=pi|e)/gi, ""],
  [/\bpi\(\)/gi, "pi"],
  // Each way to give a root its index becomes √[3].
  [/∛/g, "√[3]"],
  [/∜/g, "√[4]"],
  [/(?<=^|[({[*·/+-] ?)\^[({]?(\d+|\p{L})[)}]? ?√/gu, "√[$1]"],
  [/√\((\w+)&/g, "√[$1]("],
  [/\broot ?\((\d+)\) ?(?=\()/g, "√[$1]"],
  [/sqrt ?(?=\[)/g, "√"],
  [/(\d+(?:[.,]\d+)?) ?°/g, "($1*pi/180)"],
  [/·|\.(?!\d)(?=.*[\p{L}\d])(?! ?[-+*/^)])/gu, "*"],
  [/(?<=\d)\.(?!\d)/g, ""],
];

/** Reduces the spellings of TeX, programs and print to those that the tokeniser knows. */
export function withPlainSigns(text: string): string {
  return rewrite(withoutTexNames(text, meaningOf), SIGNS).trim();
}
