import { type FormulaPart, type NumberPart, type Part, type Problem } from "@/lib/problem";
import { solve } from "@/lib/problem";
import { type Reading, readAnswer } from "@/lib/quantity";
import { Causes } from "./causes";
import { readFormulaAnswer } from "./formula-answer";
import { lineagesOf } from "./lineage";
import { isSameFormula, markFormula } from "./mark-formula";
import { markNumber } from "./mark-number";
import {
  type Judgement,
  type MarkingOptions,
  type PartMark,
  type SheetMark,
  unread,
} from "./marks";
import { type Answer, answerTo } from "./sheet";
import { toleranceOf } from "./tolerances";
import { unitSystemOf } from "./unit-system";
import { Workbench } from "./workbench";
import { keepingRight } from "./working";

type Texts = Readonly<Record<string, string>>;

function readPart(
  problem: Problem,
  part: NumberPart,
  text: string,
  options: MarkingOptions,
): Reading {
  const unit = part.step.units[options.units ?? problem.defaultUnits];
  return readAnswer(text, { unit, decimal: options.decimal, bareNumber: options.bareNumbers });
}

function toMark(
  { verdict, mistake, message }: Judgement,
  options: MarkingOptions,
  readAs: string | null = null,
  value: number | null = null,
): PartMark {
  const credit =
    verdict === "carried" ? (options.carriedCredit ?? 1) : Number(verdict === "correct");
  return { verdict, credit, mistake, message, readAs, value };
}

function markFormulaPart(
  problem: Problem,
  part: FormulaPart,
  text: string,
  options: MarkingOptions,
): PartMark {
  const reading = readFormulaAnswer(part, text, options.decimal);
  if (reading.kind !== "formula") return toMark(unread(reading), options);
  const tolerance = toleranceOf(problem, part, options);
  return toMark(markFormula(problem, part, reading.evaluate, tolerance), options, reading.tex);
}

/** Marks every part of one variant. A part that is missing from `typed` is blank. */
export function markSheet(
  problem: Problem,
  shown: Texts,
  typed: Texts,
  settings: MarkingOptions = {},
): SheetMark {
  const solved = solve(problem, shown);
  const units = settings.units ?? unitSystemOf(problem, shown);
  const options = { ...settings, units };
  const textOf = ({ id }: Part): string => (Object.hasOwn(typed, id) && typed[id]) || "";

  const answers = new Array<Answer | undefined>(solved.size).fill(undefined);
  const bench = new Workbench(solved);
  const keepRight = keepingRight(answers);
  const causes = new Causes({ solved, units, answers, keepRight });
  const sheet = { solved, units, bench, answers, keepRight, causes };
  const marks = new Map<Part, PartMark>();
  for (const lineage of lineagesOf(problem)) {
    const { part, own } = lineage;
    const reading = readPart(problem, part, textOf(part), options);
    if (reading.kind !== "value") {
      marks.set(part, toMark(unread(reading), options));
      continue;
    }
    const answer = answerTo(sheet, lineage, reading, toleranceOf(problem, part, options));
    answers[own.slot] = answer;
    const judgement = markNumber(sheet, answer);
    answer.isCarried = judgement.verdict === "carried";
    marks.set(part, toMark(judgement, options, reading.readAs, reading.value));
  }

  const parts: Record<string, PartMark> = {};
  let credit = 0;
  for (const part of problem.parts) {
    const mark =
      part.kind === "formula"
        ? markFormulaPart(problem, part, textOf(part), options)
        : marks.get(part);
    if (!mark) continue;
    parts[part.id] = mark;
    credit += mark.credit;
  }
  return { score: credit / problem.parts.length, parts };
}

/** The same value however it is spelt, or an equivalent formula. */
export function isSameAnswer(
  problem: Problem,
  part: Part,
  textA: string,
  textB: string,
  options: MarkingOptions = {},
): boolean {
  if (textA.trim() === textB.trim()) return true;
  if (part.kind === "formula") {
    const [a, b] = [textA, textB].map((text) => readFormulaAnswer(part, text, options.decimal));
    return (
      a?.kind === "formula" && b?.kind === "formula" && isSameFormula(part, a.evaluate, b.evaluate)
    );
  }
  const [a, b] = [textA, textB].map((text) => readPart(problem, part, text, options));
  if (a?.kind !== "value" || b?.kind !== "value") return false;
  return Math.abs(a.value - b.value) <= 1e-12 * Math.abs(a.value);
}
