import { catalogueIds, loadProblem } from "@/lib/catalogue";
import { printJson, printTable } from "../output";

export function run(options: { json?: boolean }): void {
  const problems = catalogueIds().map(loadProblem);
  if (!options.json) {
    const rows = problems.map(({ template }) => [template.id, template.topic, template.title]);
    printTable([["ID", "TOPIC", "TITLE"], ...rows]);
    return;
  }
  for (const { template, givens, parts } of problems) {
    printJson({
      id: template.id,
      title: template.title,
      given: givens.map(({ name }) => name),
      answers: parts.filter(({ kind }) => kind === "number").map(({ id }) => id),
    });
  }
}
