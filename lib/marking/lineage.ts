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
  /** If it takes nothing but other parts' answers (a half, a maximum), their slots; else null. */
  restates: readonly number[] | null;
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

function trace(problem: Problem, all: SlotStep[], part: NumberPart, own: SlotStep): Lineage {
  const leading = namesLeadingTo(problem, part.id);
  const steps = all.filter(({ step }) => leading.has(step.name));
  const worked = withSources(problem, [part.id]);
  const asked = all.filter(({ step }) => problem.parts.some(({ id }) => id === step.name));
  const askedSlots = asked.map(({ slot }) => slot);
  const sources = sourcesOf(steps, askedSlots);
  return {
    part,
    own,
    steps,
    earlier: steps.filter((other) => worked.has(other.step.name) && other !== own),
    slips: problem.slips.filter((slip) => [...slip.steps.keys()].some((name) => worked.has(name))),
    rules: problem.possible.filter((rule) => rule.usesSteps && !rule.inputs.includes(part.id)),
    restates: sources.every((slot) => askedSlots.includes(slot)) ? sources : null,
  };
}

/** One for each numeric part, each after the parts that it is worked from. */
export const lineagesOf = oncePer((problem: Problem): Lineage[] =>
  slotStepsOf(problem).flatMap((own, _, all) => {
    const part = problem.parts.find(({ id }) => id === own.step.name);
    return part?.kind === "number" ? [trace(problem, all, part, own)] : [];
  }),
);
