import { TOPICS } from "@/lib/catalogue/topics";
import {
  drawWhatCanBe,
  listGivens,
  workSolution,
  writeStatement,
  type Drawing,
  type Problem,
  type Variant,
} from "@/lib/problem";
import type { DecimalMark } from "@/lib/quantity";
import { typesetMarkdown } from "./markdown";
import { typesetTex, type SafeHtml } from "./tex";

export interface TypesetDrawing {
  svg: SafeHtml;
  caption: string;
}

/** Null stands for one that cannot be drawn with these numbers. */
export type TypesetDrawings = (TypesetDrawing | null)[];

/** What a student is shown of a variant. It holds no answer. */
export interface TypesetProblem {
  title: string;
  topic: string;
  /** An instructor's own topic has no theory page. */
  hasTheory: boolean;
  statement: SafeHtml;
  figure: TypesetDrawings;
  givens: { name: string; label: string; symbol: SafeHtml; text: string }[];
}

export interface TypesetPart {
  id: string;
  label: string;
  symbol: SafeHtml;
}

export interface TypesetStep {
  name: string;
  /** The label of the part that this step answers, if it is asked. */
  label: string | null;
  explanation: SafeHtml;
  symbol: SafeHtml;
  /** In symbols, then in numbers, then the result, as far as the step has them. */
  lines: SafeHtml[];
}

export interface TypesetSolution {
  steps: TypesetStep[];
  plots: TypesetDrawings;
}

export function typesetDrawing({ svg, caption }: Drawing): TypesetDrawing {
  return { svg: { __html: svg }, caption };
}

function typesetDrawings(drawings: (Drawing | null)[]): TypesetDrawings {
  return drawings.map((drawing) => drawing && typesetDrawing(drawing));
}

export function typesetProblem(
  problem: Problem,
  variant: Variant,
  decimal: DecimalMark,
): TypesetProblem {
  return {
    title: problem.template.title,
    topic: problem.template.topic,
    hasTheory: TOPICS.some(({ id }) => id === problem.template.topic),
    statement: typesetMarkdown(writeStatement(problem, variant, decimal)),
    figure: typesetDrawings(drawWhatCanBe(problem, variant, decimal, "figure")),
    givens: listGivens(problem, variant, decimal).map(({ name, label, symbol, text }) => ({
      name,
      label,
      symbol: typesetTex(symbol),
      text,
    })),
  };
}

export function typesetParts({ parts }: Problem): TypesetPart[] {
  return parts.map(({ id, label, symbol }) => ({ id, label, symbol: typesetTex(symbol) }));
}

export function typesetSolution(
  problem: Problem,
  variant: Variant,
  decimal: DecimalMark,
): TypesetSolution {
  const steps = workSolution(problem, variant, decimal).map((step) => ({
    name: step.name,
    label: problem.parts.find((part) => part.id === step.part)?.label ?? null,
    explanation: typesetMarkdown(step.explanation),
    symbol: typesetTex(step.symbol),
    lines: [step.formula, step.substituted, step.result].flatMap((line) =>
      line === null ? [] : typesetTex(`\\displaystyle {} = ${line}`),
    ),
  }));
  return { steps, plots: typesetDrawings(drawWhatCanBe(problem, variant, decimal, "plots")) };
}
