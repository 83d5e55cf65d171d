import { valueOf, type Problem, type UnitSystem, type Values } from "@/lib/problem";
import { formatQuantity } from "@/lib/quantity";
import { printTable } from "./output";

const PRINTED_FIGURES = 6;

export function unitsOption(text: string | undefined): UnitSystem | undefined {
  const units = text?.toLowerCase();
  if (units === undefined || units === "si" || units === "us") return units;
  throw new Error(`--units must be si or us, not "${text}".`);
}

export function printAnswers(problem: Problem, values: Values, units: UnitSystem): void {
  const rows = problem.parts.map((part) => [
    part.id,
    part.kind === "number"
      ? formatQuantity(valueOf(values, part.id), part.step.units[units], PRINTED_FIGURES)
      : String(problem.template.parts[part.id]?.formula),
    part.label,
  ]);
  printTable(rows, "  ");
}
