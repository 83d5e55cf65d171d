import { type Rewrite, rewrite } from "./scanner";

/** The inside of a pair of braces, which may hold two more levels of them. */
const GROUP = String.raw`\s*\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}`;

function command(names: string, groups: number): RegExp {
  return new RegExp(String.raw`\\(?:${names})${GROUP.repeat(groups)}`, "g");
}

const SYMBOLS: Rewrite[] = [
  [/^\$+(.*?)\$+/, "$1"],
  [/\\[()[\]!]|\\(?:left|right|displaystyle|rm)(?![a-z])/g, ""],
  [/\{([,.])\}/g, "$1"],
  [/\\[,;: ]|\\q?quad|(?<=[\d}])~/g, " "],
  [/(?:\{\})?\^\{?\\circ\}?|\\(?:text)?degree/g, "°"],
  [/\{?\\cdotp?\}?/g, "·"],
  [/\\times/g, "*"],
  [/\\(?:approx|simeq|sim)(?![a-z])/g, "≈"],
  [/\\(?:text|up)?mu(?![a-z]) ?/g, "µ"],
  [/\\%/g, "%"],
  [/\\[dt]?frac ?(\d)(\d)/g, "($1/$2)"],
];

const COMMANDS: Rewrite[] = [
  [command("text|textrm|mathrm|mathbf|mathit|operatorname|boxed|si|unit|num", 1), "$1"],
  [command("SI|qty", 2), "$1 $2"],
  [command("[dt]?frac", 2), "(($1)/($2))"],
  [command(String.raw`sqrt\[3\]`, 1), " cbrt($1)"],
  [command("sqrt", 1), " sqrt($1)"],
];
const DEEPEST_NESTING = 4;

/** Turns pasted TeX into what would have been typed. Braces that are left act as brackets. */
export function withoutTex(text: string): string {
  if (!/[\\${]/.test(text)) return text;
  let plain = rewrite(text, SYMBOLS);
  for (let depth = 0; depth < DEEPEST_NESTING; depth++) plain = rewrite(plain, COMMANDS);
  return plain
    .replace(/_\{([^{}]*)\}/g, "_$1")
    .replace(/\\(?=[a-z])/gi, " ")
    .replace(/ +/g, " ")
    .trim();
}
