import { type Part, type Problem, type UnitSystem, rework, solve, valueOf } from "@/lib/problem";
import { type DecimalMark, formatNumber, parseUnit } from "@/lib/quantity";
import { unitSystemOf } from "./unit-system";

export interface StudentOptions {
  /** The id of one of the template's slips, made wherever it applies. */
  slip?: string;
  /** Significant figures typed; 5 if left out. The working keeps them all. */
  figures?: number;
  units?: UnitSystem;
  decimal?: DecimalMark;
}

/** The sheet that a student would type. A part that the slip leaves with no value is blank. */
export function typeAnswer(
  problem: Problem,
  shown: Readonly<Record<string, string>>,
  options: StudentOptions = {},
): Record<string, string> {
  const { template } = problem;
  const { figures = 5, units = unitSystemOf(problem, shown), decimal } = options;
  const slip = problem.slips.find(({ id }) => id === options.slip);
  if (options.slip !== undefined && !slip) {
    throw new Error(`${template.id} has no slip called "${options.slip}".`);
  }
  const values = rework(problem, solve(problem, shown), { slip });

  const textOf = (part: Part): string => {
    if (part.kind === "formula") {
      const slipped = slip?.steps.has(part.id)
        ? template.slips?.[slip.id]?.steps[part.id]
        : undefined;
      const formula = String(slipped ?? template.parts[part.id]?.formula ?? "");
      return decimal === "," ? formula.replaceAll(",", ";").replaceAll(".", ",") : formula;
    }
    const unit = part.step.units[units];
    const value = valueOf(values, part.id) / parseUnit(unit).factor;
    if (!Number.isFinite(value)) return "";
    return `${formatNumber(value, figures, { ascii: true, decimal })} ${unit}`.trim();
  };
  return Object.fromEntries(problem.parts.map((part) => [part.id, textOf(part)]));
}
