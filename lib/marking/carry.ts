import { inDomain } from "@/lib/problem";
import { allowedError } from "@/lib/quantity";
import { type Estimate, POWER_OF_TEN, ROUNDED_EARLY, WRONG_SIGN } from "./general-slips";
import { type Lineage, sourcesOf } from "./lineage";
import { incorrect } from "./marks";
import type { SlotStep } from "./workbench";
import { type Answer, type Attempt, type Outcome, type Sheet } from "./working";
import { earlierAnswers, isCorrect, retrace, spreadOf } from "./working";

/** The student's own way to a part: the wrong answers that it starts from, and where it leads. */
export interface Route extends Estimate {
  used: Answer[];
  sources: Answer[];
}

function routeFrom(sheet: Sheet, lineage: Lineage, used: Answer[]): Route | null {
  if (used.length === 0) return null;
  const ends = sourcesOf(
    lineage.steps,
    used.map(({ slot }) => slot),
  );
  const sources = used.filter((answer) => !isCorrect(answer) && ends.includes(answer.slot));
  if (sources.length === 0) return null;
  const value = retrace(sheet, lineage, used);
  if (!Number.isFinite(value) || value === 0) return null;
  return { value, spread: spreadOf(sheet, lineage, value, used), used, sources };
}

const SLIPS_OF_THE_PEN = new Set<string | null>([WRONG_SIGN, POWER_OF_TEN, ROUNDED_EARLY]);

/**
 * The ways in which the student may have used their earlier answers, the likeliest first. The
 * first starts from all the wrong ones, and is null if that leads nowhere.
 */
export function routesOf(sheet: Sheet, lineage: Lineage): (Route | null)[] {
  const earlier = earlierAnswers(sheet, lineage);
  const wrong = earlier.filter((answer) => !isCorrect(answer));
  if (wrong.length === 0) return [];
  const choices = wrong.length < earlier.length ? [wrong, earlier] : [wrong];
  // A lost sign, prefix or figure may never have entered the working. Setting aside any other
  // answer would give a copied sheet one more chance to fit.
  for (const unused of sheet.bench.isSpent() ? [] : wrong) {
    if (!SLIPS_OF_THE_PEN.has(unused.judgement.mistake)) continue;
    choices.push(wrong.filter((answer) => answer !== unused));
  }
  return choices.map((used) => routeFrom(sheet, lineage, used));
}

/** The first step that the route takes outside its domain, or past a `possible` rule. */
function findUnphysical(sheet: Sheet, lineage: Lineage, route: Route): SlotStep | undefined {
  const { bench } = sheet;
  const { own, steps, earlier, rules } = lineage;
  retrace(sheet, lineage, route.used);
  const values = new Map(sheet.solved);
  for (const { slot, step } of steps) values.set(step.name, bench.latest(slot));
  const blamed = rules
    .filter((rule) => !rule.holds(values))
    .map(({ inputs }) => steps.findLast(({ step }) => inputs.includes(step.name)));
  const isOutside = ({ slot, step }: SlotStep): boolean =>
    !inDomain(bench.latest(slot), step.domain);
  return [...earlier, own].find((step) => isOutside(step) || blamed.includes(step));
}

function isExplained(route: Route): boolean {
  return route.sources.every((answer) => answer.isExplained);
}

/** The name of a value that nothing may carry from, if the route has one. */
export function findImpossible(sheet: Sheet, lineage: Lineage, route: Route): string | undefined {
  const zero = route.sources.find(({ typed }) => typed.value === 0);
  if (zero || isExplained(route)) return zero?.part.id;
  return findUnphysical(sheet, lineage, route)?.step.name;
}

/** Halving a made-up number is no work, so such a step needs one answer that shows some. */
function showsWork(sheet: Sheet, { restates }: Lineage): boolean {
  if (restates === null) return true;
  return restates.some((slot) => {
    const judgement = sheet.answers[slot]?.judgement;
    return judgement && (judgement.verdict !== "incorrect" || judgement.mistake !== null);
  });
}

function follows({ typed, tolerance, unitFactor }: Attempt, route: Route): boolean {
  const allowed = allowedError(route.value, tolerance, unitFactor) + route.spread;
  return Math.abs(typed.value - route.value) <= allowed * (1 + 1e-9);
}

function nameAnswers(answers: Answer[]): string {
  const labels = answers.map(({ part }) => `“${part.label}”`).join(" and ");
  return `your ${answers.length === 1 ? "answer" : "answers"} for ${labels}`;
}

export function carriedFrom(sources: Answer[], isExplained: boolean): Outcome {
  const stay = sources.length === 1 ? "That earlier answer is" : "Those earlier answers are";
  const message = `Your method is right: this follows from ${nameAnswers(sources)}. ${stay} still wrong.`;
  return { judgement: { verdict: "carried", mistake: null, message }, isExplained };
}

function refused(route: Route, reason: string): Outcome {
  const hint = `It follows from ${nameAnswers(route.sources)}, but ${reason}.`;
  return { judgement: incorrect(null, hint), isExplained: false };
}

/** Null if the answer does not follow from the student's earlier wrong answers. */
export function carryForward(
  sheet: Sheet,
  lineage: Lineage,
  attempt: Attempt,
  routes: (Route | null)[],
): Outcome | null {
  if (attempt.typed.value === 0) return null;
  let refusal: Outcome | null = null;
  for (const route of routes) {
    if (!route || !follows(attempt, route)) continue;
    const impossible = findImpossible(sheet, lineage, route);
    if (impossible) {
      refusal ??= refused(route, `${impossible} is then zero or impossible, so no credit carries`);
    } else if (!showsWork(sheet, lineage)) {
      refusal ??= refused(route, "so short a step earns nothing until the work before it is sound");
    } else {
      return carriedFrom(route.sources, isExplained(route));
    }
  }
  return refusal;
}
