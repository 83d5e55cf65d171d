import { readAnswer, type Tolerance } from "@/lib/quantity";
import type { Example, Given, PrintedAnswer, Step } from "../problem";
import type { Template } from "../schema";
import { readGiven } from "../solve";
import { readTolerance } from "./parts";
import { isDefined, type Scope } from "./scope";

/** Checks that the pinned examples can be read. Certification checks that they are met. */
export function compileExamples(
  template: Template,
  givens: readonly Given[],
  steps: readonly Step[],
  { faults }: Scope,
): Example[] {
  return (template.examples ?? []).map((source, index): Example => {
    const path = `examples.${index}`;
    const shown = Object.fromEntries(
      Object.entries(source.givens).map(([name, text]) => [name, String(text)]),
    );
    for (const name of new Set([...givens.map((given) => given.name), ...Object.keys(shown)])) {
      faults.attempt(`${path}.givens.${name}`, () => checkGiven(name, shown[name], givens));
    }

    const entries = Object.entries(source.answers);
    if (entries.length === 0) faults.add(`${path}.answers`, "Give at least one printed answer.");
    const answers = entries.map(([name, text]) =>
      faults.attempt(`${path}.answers.${name}`, () => {
        if (!Object.hasOwn(template.steps, name)) throw new Error(`There is no step ${name}.`);
        const step = steps.find((candidate) => candidate.name === name);
        if (!step) return undefined;
        const { tolerance: stated } = source;
        const tolerance =
          stated === undefined
            ? undefined
            : faults.attempt(`${path}.tolerance`, () => readTolerance(stated, step));
        return readPrinted(step, String(text), tolerance);
      }),
    );
    const title = source.source ?? `Example ${index + 1}`;
    return { title, shown, answers: answers.filter(isDefined) };
  });
}

function checkGiven(name: string, text: string | undefined, givens: readonly Given[]): void {
  const given = givens.find((candidate) => candidate.name === name);
  if (!given) throw new Error(`There is no given ${name}.`);
  if (text === undefined) throw new Error(`Give the example's value of ${name}, with its unit.`);
  readGiven(given, text);
}

function readPrinted(step: Step, text: string, stated: Tolerance | undefined): PrintedAnswer {
  const reading = readAnswer(text, { unit: step.units.si });
  if (reading.kind === "blank") throw new Error("This is empty.");
  if (reading.kind === "invalid") throw new Error(reading.message);
  const { value, figures, unitFactor } = reading;
  return { step, text, value, unitFactor, tolerance: stated ?? { kind: "figures", figures } };
}
