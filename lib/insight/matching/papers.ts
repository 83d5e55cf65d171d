import { NEAR_MISS, roundingOf, type PartMark } from "@/lib/marking";
import { partUnit, solve, valueOf } from "@/lib/problem";
import type { NumberPart, Problem, UnitSystem } from "@/lib/problem";
import { readAnswer, type DecimalMark } from "@/lib/quantity";

/** Awaited often during long work, so that the caller can let other work run. */
export type Pause = () => Promise<void>;

export interface MarkedAnswer extends Pick<PartMark, "verdict" | "mistake" | "value"> {
  part: string;
  text: string;
  submittedAt: Date;
}

/** One student's numbers for one problem, and what they submitted, each part's oldest first. */
export interface Paper {
  memberId: string;
  shown: Record<string, string>;
  openedAt: Date;
  answers: MarkedAnswer[];
}

/** The papers that were drawn from one version of a problem, in one system of units. */
export interface Pile {
  problemId: string;
  problem: Problem;
  units: UnitSystem;
  decimal: DecimalMark;
  papers: Paper[];
}

export interface WrongAnswer extends Pick<MarkedAnswer, "text" | "mistake" | "submittedAt"> {
  value: number;
  /** Half of the last figure typed, as a share of the value. */
  rounding: number;
  /** By a named slip, or by an earlier answer that it follows from. */
  isExplained: boolean;
}

export interface SolvedPaper extends Paper {
  /** The right answers, in the order of `numberParts`. */
  references: number[];
}

export interface WrongPart {
  part: NumberPart;
  /** Its place among the `references`. */
  index: number;
  /** Each different value once. */
  answers: WrongAnswer[];
}

/** In the order of the working. Formula parts are the same for everyone, so they tell nothing. */
export function numberParts(problem: Problem): NumberPart[] {
  const parts = problem.parts.filter((part) => part.kind === "number");
  return problem.steps.flatMap(({ name }) => parts.filter(({ id }) => id === name));
}

export function solvePaper(problem: Problem, parts: NumberPart[], paper: Paper): SolvedPaper {
  const { memberId, shown, openedAt, answers } = paper;
  const values = solve(problem, shown);
  const references = parts.map(({ id }) => valueOf(values, id));
  return { memberId, shown, openedAt, answers, references };
}

export function wrongParts(pile: Pile, parts: NumberPart[], paper: Paper): WrongPart[] {
  return parts
    .map((part, index) => ({ part, index, answers: wrongAnswers(pile, part, paper) }))
    .filter(({ answers }) => answers.length > 0);
}

function wrongAnswers({ units, decimal }: Pile, part: NumberPart, paper: Paper): WrongAnswer[] {
  const wrong = new Map<number, WrongAnswer>();
  for (const answer of paper.answers) {
    const { value, verdict, mistake, text } = answer;
    if (answer.part !== part.id || verdict === "correct" || !value || wrong.has(value)) continue;
    const reading = readAnswer(text, { unit: partUnit(part, units), decimal, bareNumber: true });
    if (reading.kind !== "value") continue;
    wrong.set(value, {
      text,
      mistake,
      submittedAt: answer.submittedAt,
      value,
      rounding: roundingOf(reading) / Math.abs(reading.value),
      // "Near miss" describes an error without accounting for it.
      isExplained: verdict === "carried" || (mistake !== null && mistake !== NEAR_MISS),
    });
  }
  return [...wrong.values()];
}
