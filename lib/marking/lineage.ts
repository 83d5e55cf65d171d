import { type NumberPart, type Problem, type Rule, type Slip, withSources } from "@/lib/problem";
import { oncePer } from "@/lib/quantity";
import { type SlotStep, slotStepsOf } from "./workbench";

/** What a numeric part is worked from. */
export interface Lineage {
  part: NumberPart;
  /** The part's own step. */
  own: SlotStep;
  /** The steps that lead to it, with or without a slip, and then its own. */
  steps: readonly SlotStep[];
  /** The steps that lead to it in the worked solution, in order. */
  earlier: readonly SlotStep[];
  /** The slips that can reach it. */
  slips: readonly Slip[];
  /** The `possible` rules that a carried value is held to. */
  rules: readonly Rule[];
  /** If it takes nothing but other parts' answers (a half, a maximum), those parts; else null. */
  restates: readonly Lineage[] | null;
}

/** Walks back from the last of `steps`, and returns the slots where it ends: at givens and `stops`. */
export function sourcesOf(steps: readonly SlotStep[], stops: readonly number[]): number[] {
  const reached = [...(steps.at(-1)?.inputs ?? [])];
  for (let index = steps.length - 2; index >= 0; index--) {
    const step = steps[index];
    const place = step && !stops.includes(step.slot) ? reached.indexOf(step.slot) : -1;
    if (!step || place < 0) continue;
    reached.splice(place, 1);
    for (const input of step.inputs) if (!reached.includes(input)) reached.push(input);
  }
  return reached;
}

function namesLeadingTo(problem: Problem, name: string): Set<string> {
  const names = new Set([name]);
  for (const step of problem.steps.toReversed()) {
    if (!names.has(step.name)) continue;
    const formulas = [step, ...problem.slips.map((slip) => slip.steps.get(step.name))];
    formulas.forEach((formula) => formula?.inputs.forEach((input) => names.add(input)));
  }
  return names;
}

function trace(
  problem: Problem,
  all: SlotStep[],
  part: NumberPart,
  own: SlotStep,
  before: Lineage[],
): Lineage {
  const leading = namesLeadingTo(problem, part.id);
  const steps = all.filter(({ step }) => leading.has(step.name));
  const worked = withSources(problem, [part.id]);
  const askedSlots = before.map((other) => other.own.slot);
  const sources = sourcesOf(steps, askedSlots);
  const restated = before.filter((other) => sources.includes(other.own.slot));
  return {
    part,
    own,
    steps,
    earlier: steps.filter((other) => worked.has(other.step.name) && other !== own),
    slips: problem.slips.filter((slip) => [...slip.steps.keys()].some((name) => worked.has(name))),
    rules: problem.possible.filter((rule) => rule.usesSteps && !rule.inputs.includes(part.id)),
    restates: restated.length === sources.length ? restated : null,
  };
}

/** One for each numeric part, each after the parts that it is worked from. */
export const lineagesOf = oncePer((problem: Problem): Lineage[] => {
  const all = slotStepsOf(problem);
  const lineages: Lineage[] = [];
  for (const own of all) {
    const part = problem.parts.find(({ id }) => id === own.step.name);
    if (part?.kind === "number") lineages.push(trace(problem, all, part, own, lineages));
  }
  return lineages;
});
