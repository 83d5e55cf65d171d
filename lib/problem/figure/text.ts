import { memoise } from "@/lib/quantity";

/** A stretch of a label in one style. */
export interface Run {
  text: string;
  italic: boolean;
  level: "base" | "sub" | "super";
}

export const FONT_SIZE = 14;
export const SCRIPT_SIZE = 11;

const SYMBOLS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...{ alpha: "α", beta: "β", gamma: "γ", delta: "δ", epsilon: "ε", varepsilon: "ε" },
    ...{ zeta: "ζ", eta: "η", theta: "θ", kappa: "κ", lambda: "λ", mu: "μ", nu: "ν", xi: "ξ" },
    ...{ pi: "π", rho: "ρ", sigma: "σ", tau: "τ", phi: "φ", varphi: "φ", chi: "χ", psi: "ψ" },
    ...{ omega: "ω", Gamma: "Γ", Delta: "Δ", Theta: "Θ", Sigma: "Σ", Phi: "Φ", Omega: "Ω" },
    ...{ ell: "ℓ", cdot: "·", times: "×", pm: "±", prime: "′", ",": " ", " ": " " },
  }),
);
const UPRIGHT_COMMANDS = ["\\mathrm", "\\text"];
const TOKEN = /\\[A-Za-z]+|\\.|./gsu;
const ITALIC_LETTER = /^[A-Za-zα-ωℓ]$/;

export function upright(text: string): Run {
  return { text, italic: false, level: "base" };
}

/** Sets the little TeX that a symbol needs: letters, Greek, scripts, groups and \mathrm. */
export function mathRuns(tex: string): Run[] {
  const runs: Run[] = [];
  const outer: Omit<Run, "text">[] = [];
  let group: Omit<Run, "text"> = { italic: true, level: "base" };
  let next = group;
  for (const token of tex.match(TOKEN) ?? []) {
    if (token === "_" || token === "^") {
      next = { ...next, level: token === "_" ? "sub" : "super" };
    } else if (UPRIGHT_COMMANDS.includes(token)) {
      next = { ...next, italic: false };
    } else if (token === "{") {
      outer.push(group);
      group = next;
    } else if (token === "}") {
      group = next = outer.pop() ?? group;
    } else if (token !== "\\mathit") {
      const text = characterOf(token);
      runs.push({ text, level: next.level, italic: next.italic && ITALIC_LETTER.test(text) });
      next = group;
    }
  }
  return runs;
}

function characterOf(token: string): string {
  if (token === "-") return "−";
  if (!token.startsWith("\\")) return token;
  return SYMBOLS.get(token.slice(1)) ?? token.slice(1);
}

export function plainText(runs: Run[]): string {
  return runs.map((run) => run.text).join("");
}

/** Widths in ems, rounded up from Source Serif, since the engine has no font to measure. */
const WIDTHS: [RegExp, number][] = [
  [/[\s.,:;'′]/, 0.27],
  [/[ijl()/·°²³-]/, 0.36],
  [/[frt]/, 0.42],
  [/[mwMWω]/, 0.9],
  [/[A-ZΑ-Ω]/, 0.68],
];
const USUAL_WIDTH = 0.55;

const emsOf = memoise(
  (character: string): number =>
    WIDTHS.find(([pattern]) => pattern.test(character))?.[1] ?? USUAL_WIDTH,
);

export function widthOf(runs: Run[]): number {
  let width = 0;
  for (const { text, level } of runs) {
    for (const character of text) {
      width += emsOf(character) * (level === "base" ? FONT_SIZE : SCRIPT_SIZE);
    }
  }
  return width;
}
