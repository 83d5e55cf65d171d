import { loadIdOrFile } from "@/lib/catalogue";
import { answersOf, drawVariant, listGivens, solve } from "@/lib/problem";
import type { Problem, Variant } from "@/lib/problem";
import { wholeNumber } from "../options";
import { printJson, printLine, printTable } from "../output";
import { printAnswers, unitsOption } from "../problem-io";

const MAX_COUNT = 100_000;

interface Options {
  seed: string;
  count?: string;
  units?: string;
  json?: boolean;
}

export function run(id: string, options: Options): void {
  const units = unitsOption(options.units);
  const seeds = seedsFrom(options);
  const problem = loadIdOrFile(id);
  for (const seed of seeds) {
    const variant = drawVariant(problem, seed, units);
    if (options.json) {
      const { shown } = variant;
      const answers = answersOf(problem, solve(problem, shown));
      printJson({ template: problem.template.id, seed, shown, answers });
    } else {
      if (seed !== seeds[0]) printLine();
      printVariant(problem, variant, seed);
    }
  }
}

function seedsFrom({ seed, count }: Options): string[] {
  if (seed === "") throw new Error("--seed is empty. Give any text or number.");
  if (count === undefined) return [seed];
  const length = wholeNumber("--count", count, 1, MAX_COUNT);
  return Array.from({ length }, (_, index) => `${seed}-${index + 1}`);
}

function printVariant(problem: Problem, variant: Variant, seed: string): void {
  printLine([problem.template.title, ...Object.values(variant.choices), `seed ${seed}`].join(", "));
  printLine("Given");
  const givens = listGivens(problem, variant).map(({ name, text, label }) => [name, text, label]);
  printTable(givens, "  ");
  printLine("Answers");
  printAnswers(problem, solve(problem, variant.shown), variant.units);
}
