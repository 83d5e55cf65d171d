import seedrandom from "seedrandom";
import type { Paper, Pile } from "@/lib/insight/matching";
import { markSheet } from "@/lib/marking";
import { drawWithRecord, rework, valueOf, type Problem, type Values } from "@/lib/problem";
import { formatNumber, parseUnit, roundToFigures } from "@/lib/quantity";

type Random = () => number;

const OPENED = new Date("2027-02-01T15:00:00Z");
const SUBMITTED = new Date("2027-02-03T15:00:00Z");
const ATTEMPTS = 3;
const FIGURES = [3, 3, 3, 4, 4, 4, 4, 5, 5, 6];
const FACTORS = [2, 0.5, 4, 0.25, Math.PI, 1 / Math.PI, 10, 0.1, 1000, -1];

function pick<T>(items: readonly T[], random: Random) {
  return items[Math.floor(random() * items.length)]!;
}

function draw(problem: Problem, seed: string) {
  const { variant, values } = drawWithRecord(problem, seed);
  return { shown: variant.shown, values };
}

function withStepTimes(problem: Problem, values: Values, factor: number, random: Random) {
  const wrong = pick(problem.steps, random);
  return rework(problem, values, {
    adjust: (value, step) => (step === wrong ? value * factor : value),
  });
}

/** The ways to go wrong honestly, all as likely. Each but a guess is carried through the working. */
const ERRORS: Record<string, (problem: Problem, values: Values, random: Random) => Values> = {
  slip: (problem, values, random) => rework(problem, values, { slip: pick(problem.slips, random) }),
  lostFactor: (problem, values, random) =>
    withStepTimes(problem, values, pick(FACTORS, random), random),
  arithmetic: (problem, values, random) =>
    withStepTimes(problem, values, 1.5 ** (2 * random() - 1), random),
  rounding: (problem, values, random) => {
    const figures = pick([2, 3], random);
    return rework(problem, values, { adjust: (value) => roundToFigures(value, figures) });
  },
  misreadGiven: (problem, values, random) => {
    const { name } = pick(problem.givens, random);
    const misread = valueOf(draw(problem, `misread ${random()}`).values, name);
    return rework(problem, new Map(values).set(name, misread), {});
  },
  guess: (_problem, values, random) =>
    new Map(
      [...values].map(([name, value]) => [
        name,
        roundToFigures(value * 3 ** (2 * random() - 1), pick([2, 3, 4], random)),
      ]),
    ),
};

function submit(problem: Problem, paper: Paper, values: Values, figures: number) {
  const typed: Record<string, string> = {};
  for (const part of problem.parts) {
    const isDone = paper.answers.some((one) => one.part === part.id && one.verdict === "correct");
    const earlier = paper.answers.findLast((one) => one.part === part.id);
    if (part.kind !== "number") continue;
    const unit = part.step.units[problem.defaultUnits];
    const value = valueOf(values, part.id) / parseUnit(unit).factor;
    if (isDone) typed[part.id] = earlier!.text;
    else if (Number.isFinite(value))
      typed[part.id] = `${formatNumber(value, figures, { ascii: true })} ${unit}`;
  }
  const { parts } = markSheet(problem, paper.shown, typed, { units: problem.defaultUnits });
  for (const [part, text] of Object.entries(typed)) {
    const { verdict, mistake, value } = parts[part]!;
    paper.answers.push({ part, text, verdict, mistake, value, submittedAt: SUBMITTED });
  }
}

/** Each attempt goes wrong 6 times in 10, and a student who is wrong tries again 7 times in 10. */
export function honestClass(problem: Problem, size: number, seed: string): Pile {
  const papers = Array.from({ length: size }, (_, index) => {
    const random = seedrandom(`${seed} ${problem.template.id} student ${index}`);
    const { shown, values } = draw(problem, `${seed} ${index}`);
    const paper: Paper = { memberId: `${index}`, shown, openedAt: OPENED, answers: [] };
    const figures = pick(FIGURES, random);
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const error = random() < 0.6 ? pick(Object.values(ERRORS), random) : null;
      submit(problem, paper, error ? error(problem, values, random) : values, figures);
      if (!error || random() > 0.7) break;
    }
    return paper;
  });
  const { id: problemId } = problem.template;
  return { problemId, problem, units: problem.defaultUnits, decimal: ".", papers };
}

/** The first `count` students each submit the right answers of the student `count` places on. */
export function withCopiers(pile: Pile, seed: string, count: number, figures: number): Pile {
  const papers = pile.papers.map((paper, index) => {
    if (index >= count) return paper;
    const copy = { ...paper, answers: [] };
    submit(pile.problem, copy, draw(pile.problem, `${seed} ${index + count}`).values, figures);
    return copy;
  });
  return { ...pile, papers };
}
