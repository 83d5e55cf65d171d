import { checkExamples, type Check } from "@/lib/certification";
import { markSheet } from "@/lib/marking";
import {
  drawVariant,
  labelCollisions,
  locateFaults,
  type Problem,
  type UnitSystem,
} from "@/lib/problem";
import { prettyUnit, type DecimalMark } from "@/lib/quantity";
import {
  typesetParts,
  typesetProblem,
  typesetSolution,
  type TypesetPart,
  type TypesetProblem,
  type TypesetSolution,
} from "@/lib/typeset/problem";
import { typesetTex } from "@/lib/typeset/tex";
import type { AnswerView } from "../../work/history";
import { requireModestSize } from "./cost";
import { faultsOf, readProblem, type DraftFault } from "./read";
import { withStandIns } from "./stand-ins";

export interface PreviewRequest {
  source: string;
  seed: string;
  units: UnitSystem | null;
  decimal: DecimalMark;
  answers: Record<string, string>;
}

export interface TriedPart extends TypesetPart {
  mark: Pick<AnswerView, "verdict" | "message" | "readAs"> | null;
}

export interface VariantView {
  units: UnitSystem;
  unitSystems: readonly UnitSystem[];
  problem: TypesetProblem;
  parts: TriedPart[];
  solution: TypesetSolution;
  /** Null if none is pinned. */
  examples: Check | null;
  /** Things to improve that do not stop publishing. */
  notes: string[];
}

export interface DraftPreview {
  faults: DraftFault[];
  view: VariantView | null;
}

export function preview(request: PreviewRequest): DraftPreview {
  const { source } = request;
  const first = previewAsWritten(request);
  const completed = withStandIns(source, first.faults);
  if (completed === null) return first;

  const { faults, view } = previewAsWritten({ ...request, source: completed });
  const further = faults
    .filter((fault) => first.faults.every(({ path }) => path !== fault.path))
    .map(({ path, message }) => ({ path, message }));
  return { faults: [...first.faults, ...locateFaults(source, further)], view };
}

function previewAsWritten(request: PreviewRequest): DraftPreview {
  try {
    return { faults: [], view: viewVariant(readProblem(request.source), request) };
  } catch (error) {
    return { faults: faultsOf(request.source, error), view: null };
  }
}

function viewVariant(problem: Problem, request: PreviewRequest): VariantView {
  const { seed, decimal, answers } = request;
  const { unitSystems, defaultUnits } = problem;
  const units = unitSystems.find((system) => system === request.units) ?? defaultUnits;
  const variant = drawVariant(problem, seed, units);
  const pages = {
    problem: typesetProblem(problem, variant, decimal),
    solution: typesetSolution(problem, variant, decimal),
  };
  requireModestSize(pages);

  const marks = markSheet(problem, variant.shown, answers, { units, decimal }).parts;
  const parts = typesetParts(problem).map((part, index): TriedPart => {
    const mark = marks[part.id];
    if (!mark || mark.verdict === "blank") return { ...part, mark: null };
    const isFormula = problem.parts[index]?.kind === "formula";
    const readAs = isFormula && mark.readAs !== null ? typesetTex(mark.readAs) : mark.readAs;
    return { ...part, mark: { verdict: mark.verdict, message: mark.message, readAs } };
  });
  const examples = problem.examples.length > 0 ? checkExamples(problem) : null;
  const collisions = labelCollisions(problem, variant).map(
    (label) => `A label in the figure has no clear place: ${label}`,
  );
  const notes = [...collisions, ...temperatureNotes(problem)];
  return { units, unitSystems, ...pages, parts, examples, notes };
}

function temperatureNotes({ givens, steps }: Problem): string[] {
  const names = [...givens, ...steps]
    .filter(({ units }) => [units.si, units.us].some((unit) => /^°[CF]$/.test(prettyUnit(unit))))
    .map(({ name }) => name);
  if (names.length === 0) return [];
  return [
    `°C and °F count as differences of temperature (${names.join(", ")}). Where a formula needs ` +
      "an absolute temperature, add 273.15[K] or 459.67[degR], or use K.",
  ];
}
