const GREEK: ReadonlySet<string> = new Set(
  (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau " +
    "upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"
  ).split(" "),
);

function wordToTex(word: string, font: "mathit" | "mathrm"): string {
  if (word === "phi" || word === "epsilon") return `\\var${word}`;
  if (GREEK.has(word)) return `\\${word}`;
  return /^(.|\d+)$/.test(word) ? word : `\\${font}{${word}}`;
}

/** The usual symbol for a name: sigma_max is σ with "max" below, and h0 is h with 0 below. */
export function symbolOf(name: string): string {
  const [base = "", ...subscripts] = name
    .replace(/^([A-Za-z]+)(\d+)/, "$1_$2")
    .split("_")
    .filter(Boolean);
  const head = wordToTex(base, "mathit");
  if (subscripts.length === 0) return head;
  return `${head}_{${subscripts.map((word) => wordToTex(word, "mathrm")).join(",")}}`;
}
