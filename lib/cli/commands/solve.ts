import { loadIdOrFile } from "@/lib/catalogue";
import { unitSystemOf } from "@/lib/marking/unit-system";
import { answersOf, solve } from "@/lib/problem";
import { printJson, printLine } from "../output";
import { printAnswers } from "../problem-io";

export function run(id: string, givens: string[], options: { json?: boolean }): void {
  const problem = loadIdOrFile(id);
  const shown = readGivens(givens);
  const values = solve(problem, shown);
  if (options.json) {
    printJson({ template: problem.template.id, answers: answersOf(problem, values) });
    return;
  }
  printLine(problem.template.title);
  printAnswers(problem, values, unitSystemOf(problem, shown));
}

function readGivens(givens: string[]): Record<string, string> {
  const shown = new Map<string, string>();
  for (const given of givens) {
    const equals = given.indexOf("=");
    if (equals < 1) {
      throw new Error(`"${given}" is not NAME=VALUE. Quote a value with a space, as in d="25 mm".`);
    }
    const name = given.slice(0, equals).trim();
    if (shown.has(name)) throw new Error(`${name} is given twice.`);
    shown.set(name, given.slice(equals + 1).trim());
  }
  return Object.fromEntries(shown);
}
