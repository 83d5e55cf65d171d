import { inDomain, messageOf, solve, valueOf } from "@/lib/problem";
import type { Draw, Problem, Try } from "@/lib/problem";
import { quoteGivens, report, type Check, type Sample } from "./check";

/** A template whose dimensions disagree does not compile, so this only counts what was checked. */
export function checkDimensions({ steps, possible, sound, slips }: Problem): Check {
  const rules = possible.length + sound.length;
  const finding = `Dimensions agree in every step (${steps.length}), rule (${rules}) and slip (${slips.length})`;
  return report("dimensions", steps.length + rules + slips.length, finding, null);
}

/** Solves each variant afresh from the text that a student sees, and tests every rule again. */
export function checkSound({ problem, draws }: Sample, nearEnds: readonly Try[] = []): Check {
  const faults = draws.flatMap((draw) => {
    const fault = findFault(problem, draw);
    return fault ? [`With ${quoteGivens(draw)}: ${fault}`] : [];
  });
  const sound = draws.length - faults.length;
  const finding = `${sound} of ${draws.length} variants are sound (all must be)`;
  return report("sound", sound, finding + noteUnforeseen(nearEnds), faults[0] ?? null);
}

/** Such numbers are drawn again, so they fail nothing, but the author may not know of them. */
function noteUnforeseen(tries: readonly Try[]): string {
  const lost = tries.find(({ fault }) => fault?.isUnforeseen);
  if (!lost) return "";
  const step = lost.fault?.path.replace("steps.", "");
  return `. Nobody is given numbers for which ${step} has no finite value, such as ${quoteGivens(lost)}`;
}

function findFault(problem: Problem, draw: Draw): string | undefined {
  try {
    const values = new Map([...draw.values, ...solve(problem, draw.variant.shown)]);
    const rule = problem.sound.find(({ holds }) => !holds(values));
    if (rule) return `${rule.text} does not hold.`;
    const step = problem.steps.find(({ name, domain }) => !inDomain(valueOf(values, name), domain));
    return step && `${step.name} is not ${step.domain}.`;
  } catch (error) {
    return messageOf(error);
  }
}
