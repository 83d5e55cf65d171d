import { z } from "zod";
import type { AssignedProblem } from "@/lib/db/client";
import { partUnit, type Part, type Problem } from "@/lib/problem";
import { parseTolerance, parseUnit, sameDimension } from "@/lib/quantity";
import { InputError } from "@/lib/service/errors";
import { blankOr, optionalText, parseInput, typedNumber, type Fields } from "@/lib/service/input";
import { textMap } from "../stored-json";

export interface Tolerances {
  tolerance: string;
  partTolerances: Record<string, string>;
}

export type ProblemSettings = Tolerances & Pick<AssignedProblem, "points" | "attempts">;

export const DEFAULT_PROBLEM_SETTINGS = { points: 10, attempts: 3, tolerance: "1%" };

const MAX_TOLERANCE_LENGTH = 40;

const schema = z.object({
  points: typedNumber({ min: 0, max: 1000 }),
  attempts: blankOr(typedNumber({ min: 1, max: 100, whole: true })),
});

const toleranceSchema = z.object({ tolerance: optionalText(MAX_TOLERANCE_LENGTH) });

export function toleranceField(partId: string): string {
  return `tolerance.${partId}`;
}

export function readProblemSettings(problem: Problem, input: Fields): ProblemSettings {
  return { ...parseInput(schema, input), ...readTolerances(problem, input) };
}

export function readTolerances(problem: Problem, input: Fields): Tolerances {
  const { tolerance } = parseInput(toleranceSchema, input);
  checkTolerance("tolerance", tolerance, null);

  const partTolerances: Record<string, string> = {};
  for (const part of problem.parts) {
    const text = input[toleranceField(part.id)]?.trim();
    if (!text) continue;
    checkTolerance(toleranceField(part.id), text, part);
    partTolerances[part.id] = text;
  }
  return { tolerance, partTolerances };
}

function checkTolerance(field: string, text: string, part: Part | null): void {
  const fault = toleranceFault(text, part);
  if (fault) throw new InputError({ [field]: fault });
}

function toleranceFault(text: string, part: Part | null): string | null {
  if (text.length > MAX_TOLERANCE_LENGTH) return `Use at most ${MAX_TOLERANCE_LENGTH} characters.`;
  try {
    const tolerance = parseTolerance(text);
    if (tolerance.kind === "figures") return null;
    if ((tolerance.kind === "relative" ? tolerance.fraction : tolerance.amount) === 0) {
      return "No typed answer could meet a tolerance of zero.";
    }
    if (tolerance.kind === "relative") return null;
    if (part?.kind !== "number") return "Give a percentage, such as 1%, or figures, such as 3 sf.";
    const unit = partUnit(part, "si");
    const fits = sameDimension(tolerance.unit.dimension, parseUnit(unit).dimension);
    return fits ? null : `Give a percentage, figures, or an amount such as 0.5 ${unit}.`;
  } catch (error) {
    if (error instanceof Error) return error.message;
    throw error;
  }
}

export function settingsOf(assigned: AssignedProblem): ProblemSettings {
  const { points, attempts, tolerance } = assigned;
  return { points, attempts, tolerance, partTolerances: textMap(assigned.partTolerances) };
}

export function problemFields(settings: ProblemSettings): Fields {
  return {
    points: String(settings.points),
    attempts: String(settings.attempts ?? ""),
    ...toleranceFields(settings),
  };
}

export function toleranceFields(settings: Tolerances): Fields {
  const perPart = Object.entries(settings.partTolerances);
  return {
    tolerance: settings.tolerance,
    ...Object.fromEntries(perPart.map(([part, text]) => [toleranceField(part), text])),
  };
}

export function describeTolerances(settings: Tolerances): string {
  const perPart = Object.entries(settings.partTolerances).map(([part, text]) => `${part} ${text}`);
  return [settings.tolerance, ...perPart.sort()].join(", ");
}

export function describeProblemSettings(settings: ProblemSettings): Record<string, string> {
  return {
    points: String(settings.points),
    attempts: String(settings.attempts ?? "unlimited"),
    tolerance: describeTolerances(settings),
  };
}
