import type { Problem, UnitSystem } from "@/lib/problem";

const US_CUSTOMARY = /\b(?:in|ft|mil|lb[fm]?|kips?|slug|hp|k?psi|[kM]si|Mpsi)\b/;

/** The system that a variant's givens are written in. */
export function unitSystemOf(
  problem: Problem,
  shown: Readonly<Record<string, string>>,
): UnitSystem {
  const isUs =
    problem.unitSystems.includes("us") && US_CUSTOMARY.test(Object.values(shown).join(" "));
  return isUs ? "us" : "si";
}
