/** In the order of Unicode's block, which has a final sigma before the usual one. */
const NAMES = (
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho " +
  "sigma sigma tau upsilon phi chi psi omega"
).split(" ");
const ANY_NAME = new RegExp(NAMES.join("|"), "gi");

export function greekName(letter: string): string {
  const name = NAMES[letter.toLowerCase().charCodeAt(0) - "α".charCodeAt(0)] ?? letter;
  return letter === letter.toLowerCase() ? name : name.charAt(0).toUpperCase() + name.slice(1);
}

/** "θ" for theta and "Δ" for Delta; null for any other word. */
export function greekLetter(name: string): string | null {
  const place = NAMES.lastIndexOf(name.toLowerCase());
  if (place < 0) return null;
  const letter = String.fromCharCode("α".charCodeAt(0) + place);
  return /^[A-Z]/.test(name) ? letter.toUpperCase() : letter;
}

/** "σ_x" for sigma_x. */
export function withGreekLetters(symbol: string): string {
  return symbol.replace(ANY_NAME, (name) => greekLetter(name) ?? name);
}
