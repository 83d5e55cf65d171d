import { loadIdOrFile } from "@/lib/catalogue";
import { markSheet } from "@/lib/marking";
import type { Problem } from "@/lib/problem";
import { memoise, quote } from "@/lib/quantity";
import { type Fields, answerEachLine, decimalOf, isFields, requiredText } from "../json-lines";

const problemOf = memoise(loadIdOrFile);

/** A map of texts. An entry that is null counts as left out. */
function textsOf(line: Fields, name: string): Record<string, string> {
  const fields = line[name];
  if (!isFields(fields)) throw new Error(`"${name}" must be an object of strings.`);
  for (const key of Object.keys(fields)) {
    if (fields[key] === null) delete fields[key];
    else requiredText(fields, key);
  }
  return fields as Record<string, string>;
}

/** A misspelt name would otherwise pass as a blank answer. */
function requireKnownParts(problem: Problem, typed: Record<string, string>): void {
  const unknown = Object.keys(typed).find((key) => !problem.parts.some(({ id }) => id === key));
  if (unknown === undefined) return;
  const known = problem.parts.map(({ id }) => id).join(", ");
  throw new Error(`${problem.template.id} has no part ${quote(unknown)}. Its parts are ${known}.`);
}

export async function run(): Promise<void> {
  await answerEachLine((line) => {
    const problem = problemOf(requiredText(line, "template"));
    const typed = textsOf(line, "typed");
    requireKnownParts(problem, typed);
    const sheet = markSheet(problem, textsOf(line, "shown"), typed, { decimal: decimalOf(line) });
    const parts: Fields = {};
    for (const [id, { verdict, mistake, message }] of Object.entries(sheet.parts)) {
      parts[id] = { verdict, mistake, message };
    }
    return { score: sheet.score, parts };
  });
}
