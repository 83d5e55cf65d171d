import { markSheet, type PartMark } from "@/lib/marking";
import { rework, USUAL_FIGURES } from "@/lib/problem";
import type { Draw, NumberPart, Step, Values } from "@/lib/problem";
import { formatNumber, parseUnit, roundToFigures } from "@/lib/quantity";
import { percent, quoteGivens, report, type Check, type Sample } from "./check";

const MOST_NEIGHBOUR = 0.05;
const MOST_UNEARNED = 0.15;
const MOST_FIGURES = 10;

/** The number that a simulated student types for a part, in the part's unit. */
type Student = (part: NumberPart, index: number) => number;

interface Marked {
  draw: Draw;
  part: NumberPart;
  mark: PartMark;
}

/** Marks one sheet a variant. A formula part has one answer for everyone, so it is left out. */
function markAll({ problem, units, draws }: Sample, student: Student, figures: number): Marked[] {
  const parts = problem.parts.filter((part) => part.kind === "number");
  return draws.flatMap((draw, index) => {
    const typed = parts.map((part) => {
      const number = formatNumber(student(part, index), figures, { ascii: true });
      return [part.id, `${number} ${part.step.units[units]}`];
    });
    const marks = markSheet(problem, draw.variant.shown, Object.fromEntries(typed), {
      units,
    }).parts;
    return parts.flatMap((part) => {
      const mark = marks[part.id];
      return mark ? [{ draw, part, mark }] : [];
    });
  });
}

/** A student who types, on each sheet, the answers found in the values of the same index. */
function typing({ units }: Sample, values: readonly Values[]): Student {
  return ({ id, step }, index) =>
    (values[index]?.get(id) ?? NaN) / parseUnit(step.units[units]).factor;
}

function mean(marked: Marked[], measure: (mark: PartMark) => number): number {
  return marked.reduce((sum, { mark }) => sum + measure(mark), 0) / Math.max(marked.length, 1);
}

/** The part that scores highest, with its share: "tau_max (31.0%)". */
function worstPart(marked: Marked[], measure: (mark: PartMark) => number): string {
  const shares = [...new Set(marked.map(({ part }) => part))].map((part) => {
    const own = marked.filter((entry) => entry.part === part);
    return { id: part.id, share: mean(own, measure) };
  });
  const [worst] = shares.sort((a, b) => b.share - a.share);
  return worst ? `${worst.id} (${percent(worst.share)})` : "";
}

function credit(mark: PartMark): number {
  return mark.credit;
}

function isCorrect(mark: PartMark): number {
  return Number(mark.verdict === "correct");
}

function checkUnearned(id: "copied" | "zeros" | "ones", sheet: string, marked: Marked[]): Check {
  const share = mean(marked, credit);
  const finding = `${sheet} earns ${percent(share)} (under ${percent(MOST_UNEARNED)})`;
  if (share < MOST_UNEARNED) return report(id, share, finding, null);
  const advice =
    `The part that earns most is ${worstPart(marked, credit)}. Make it vary more between ` +
    "variants, tighten its tolerance, or ask for a value that depends more on the givens.";
  return report(id, share, finding, advice);
}

/** Each student hands in the next student's right answers. */
export function checkCopying(sample: Sample): Check[] {
  const values = sample.draws.map((draw) => draw.values);
  const neighbours = [...values.slice(1), ...values.slice(0, 1)];
  const marked = markAll(sample, typing(sample, neighbours), USUAL_FIGURES);
  const share = mean(marked, isCorrect);
  const finding = `A neighbour's answers pass ${percent(share)} of parts (at most ${percent(MOST_NEIGHBOUR)})`;
  const advice =
    share <= MOST_NEIGHBOUR
      ? null
      : `The part that passes most is ${worstPart(marked, isCorrect)}. ` +
        "Widen the ranges of the givens that it depends on, or tighten its tolerance.";
  return [
    report("neighbour", share, finding, advice),
    checkUnearned("copied", "A copied sheet", marked),
  ];
}

export function checkGuessing(sample: Sample): Check[] {
  const zeros = markAll(sample, () => 0, 1);
  const ones = markAll(sample, () => 1, 1);
  return [
    checkUnearned("zeros", "A sheet of zeros", zeros),
    checkUnearned("ones", "A sheet of ones", ones),
  ];
}

/**
 * The parts that are refused when each step is rounded, in its unit, before the next uses it.
 * A carried mark may earn less, so it will not do for a student who keeps the figures asked for.
 */
function refusedAt(sample: Sample, figures: number): Marked[] {
  const { problem, units, draws } = sample;
  const adjust = (value: number, step: Step): number => {
    const { factor } = parseUnit(step.units[units]);
    return roundToFigures(value / factor, figures) * factor;
  };
  const worked = draws.map(({ values }) => rework(problem, values, { adjust }));
  return markAll(sample, typing(sample, worked), figures).filter(
    ({ mark }) => mark.verdict !== "correct",
  );
}

export function checkRounding(sample: Sample): Check {
  const figures = sample.problem.template.keepFigures ?? USUAL_FIGURES;
  const refused = refusedAt(sample, figures);
  const failing = [...new Set(refused.map(({ draw }) => draw))];
  const passing = sample.draws.length - failing.length;
  const finding = `Work kept to ${figures} figures passes in ${passing} of ${sample.draws.length} variants (all must)`;
  const [first] = refused;
  if (!first) return report("rounding", passing, finding, null);

  let enough = figures + 1;
  while (enough <= MOST_FIGURES && refusedAt(sample, enough).length > 0) enough++;
  const cure =
    enough <= MOST_FIGURES
      ? `Set keepFigures: ${enough} (the figures to keep), which the statement will then ask for, or loosen the tolerance.`
      : "Loosen its tolerance, or add a design limit (a sound rule) that avoids the subtraction of near equals.";
  const advice = `${first.part.id} is marked wrong with ${quoteGivens(first.draw)}. ${cure}`;
  return report("rounding", passing, finding, advice);
}
