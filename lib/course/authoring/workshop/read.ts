import { z } from "zod";
import {
  compileProblem,
  drawVariant,
  FigureError,
  locateFaults,
  parseTemplate,
  readYaml,
  TemplateError,
  writeStatement,
  type Fault,
  type Problem,
} from "@/lib/problem";
import { texIn } from "@/lib/typeset/markdown";
import { texFault } from "@/lib/typeset/tex";

export type DraftFault = ReturnType<typeof locateFaults>[number];

/** Throws a TemplateError. */
export function readProblem(source: string): Problem {
  const problem = compileProblem(parseTemplate(readYaml(source)));
  const faults = texFaults(problem);
  if (faults.length > 0) throw new TemplateError(faults);
  return problem;
}

/** What an error says about an author's text. Any other error is thrown again. */
export function faultsOf(source: string, error: unknown): DraftFault[] {
  if (error instanceof TemplateError) return locateFaults(source, error.faults.slice(0, 100));
  if (error instanceof FigureError) {
    return locateFaults(source, [{ path: "figure", message: error.message }]);
  }
  throw error;
}

export function titleOf(source: string): string | null {
  try {
    return z.object({ title: z.string() }).parse(readYaml(source)).title;
  } catch {
    return null;
  }
}

function texFaults(problem: Problem): Fault[] {
  const statement = writeStatement(problem, drawVariant(problem, "statement"), ".");
  const pieces = new Map([["statement", texIn(statement)]]);
  for (const section of ["givens", "steps", "parts"] as const) {
    const entries = Object.entries<{ symbol?: string; explain?: string }>(
      problem.template[section],
    );
    for (const [name, { symbol, explain }] of entries) {
      if (symbol) pieces.set(`${section}.${name}.symbol`, [symbol]);
      if (explain) pieces.set(`${section}.${name}.explain`, texIn(explain));
    }
  }
  return [...pieces].flatMap(([path, texts]) =>
    texts.flatMap((tex) => texFault(tex) ?? []).map((message) => ({ path, message })),
  );
}
