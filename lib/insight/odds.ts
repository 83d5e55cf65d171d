/** The chances are estimates, which cannot vouch for anything rarer than this. */
const RAREST = 1e-6;

/** "about 1 in 20,000": one figure, rounded towards the likelier. */
export function describeChance(chance: number): string {
  if (chance < RAREST) return "less than 1 in a million";
  if (chance > 0.5) return "better than even";
  const odds = (1 + 1e-9) / chance;
  const power = 10 ** Math.floor(Math.log10(odds));
  return `about 1 in ${(Math.floor(odds / power) * power).toLocaleString("en")}`;
}
