import { type NumberPart, type Problem, type Slip, type Step, withSources } from "@/lib/problem";

/** What a numeric part is worked from. */
export interface Lineage {
  part: NumberPart;
  /** The problem cut down to the steps that lead to this part, with or without a slip. */
  problem: Problem;
  /** The steps that lead to it in the worked solution, in order. */
  earlier: readonly Step[];
  /** The slips that can reach it. */
  slips: readonly Slip[];
  /** If it takes nothing but other parts' answers (a half, a maximum), those parts; else null. */
  restates: readonly string[] | null;
}

/** Walks back from a step, and returns where it ends: at givens, and at steps that `stops`. */
export function sourcesOf(
  problem: Problem,
  from: Step,
  stops: (name: string) => boolean,
): string[] {
  const names = new Set(from.inputs);
  for (const step of problem.steps.toReversed()) {
    if (!names.has(step.name) || stops(step.name)) continue;
    names.delete(step.name);
    step.inputs.forEach((input) => names.add(input));
  }
  return [...names];
}

function stepsLeadingTo(problem: Problem, name: string): Step[] {
  const names = new Set([name]);
  for (const step of problem.steps.toReversed()) {
    if (!names.has(step.name)) continue;
    const formulas = [step, ...problem.slips.map((slip) => slip.steps.get(step.name))];
    formulas.forEach((formula) => formula?.inputs.forEach((input) => names.add(input)));
  }
  return problem.steps.filter((step) => names.has(step.name));
}

function trace(problem: Problem, part: NumberPart): Lineage {
  const isAsked = (name: string): boolean => problem.parts.some(({ id }) => id === name);
  const sources = sourcesOf(problem, part.step, isAsked);
  const own = withSources(problem, [part.id]);
  return {
    part,
    problem: { ...problem, steps: stepsLeadingTo(problem, part.id) },
    earlier: problem.steps.filter(({ name }) => own.has(name) && name !== part.id),
    slips: problem.slips.filter((slip) => [...slip.steps.keys()].some((name) => own.has(name))),
    restates: sources.every(isAsked) ? sources : null,
  };
}

const traced = new WeakMap<Problem, Lineage[]>();

/** One for each numeric part, each after the parts that it is worked from. */
export function lineagesOf(problem: Problem): Lineage[] {
  let lineages = traced.get(problem);
  if (!lineages) {
    lineages = problem.steps.flatMap(({ name }) => {
      const part = problem.parts.find(({ id }) => id === name);
      return part?.kind === "number" ? [trace(problem, part)] : [];
    });
    traced.set(problem, lineages);
  }
  return lineages;
}
