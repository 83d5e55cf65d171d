import { toleranceOf } from "@/lib/marking";
import { partUnit, solve, valueOf, type Part } from "@/lib/problem";
import { allowedError, parseUnit } from "@/lib/quantity";
import type { Tolerances } from "../assignments/problem-form";
import type { Round } from "../work/stored-work";

/** Whether no part is held to a tighter tolerance than it was, for this round's numbers. */
export function onlyLoosens(
  { problem, numbers }: Round,
  from: Tolerances,
  to: Tolerances,
): boolean {
  const { units, shown } = numbers;
  const values = solve(problem, shown);
  function errorAllowed(part: Part, { tolerance, partTolerances }: Tolerances): number {
    const own = toleranceOf(problem, part, { units, tolerance, partTolerances });
    if (part.kind === "formula") return allowedError(1, own);
    return allowedError(valueOf(values, part.id), own, parseUnit(partUnit(part, units)).factor);
  }
  return problem.parts.every((part) => errorAllowed(part, to) >= errorAllowed(part, from));
}
