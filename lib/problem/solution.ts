import { compileFormula, namesIn, symbolOf, takenBranches, toTex, withUnit } from "@/lib/formula";
import { numberToTex, parseUnit, roundToFigures, type DecimalMark } from "@/lib/quantity";
import { valueOf } from "./problem";
import type { Values } from "@/lib/formula";
import type { FormulaPart, Given, Problem, Step, Variant } from "./problem";
import { withoutDust } from "./shown";
import { solve, withSources } from "./solve";
import { exactTex, printedGiven } from "./typeset";
import { chooseFigures, type Line } from "./working-figures";

/** Reads "symbol = formula = substituted = result". Those four are TeX, apart so they can wrap. */
export interface SolutionLine {
  /** A step, a formula part, or a given whose unit is converted. */
  name: string;
  /** The part that this line answers. */
  part: string | null;
  /** Markdown with $TeX$. */
  explanation: string;
  symbol: string;
  formula: string;
  substituted: string | null;
  result: string | null;
}

interface Conversion {
  unit: string;
  explanation: string;
}

/** Units that would mislead inside a formula, by their symbols, and what to work in instead. */
const CONVERSIONS: ReadonlyMap<string, Conversion> = new Map([
  ["rpm", { unit: "rad/s", explanation: "Work in rad/s: 1 rpm is $2\\pi/60$ rad/s." }],
  [
    "lbm/in³",
    {
      unit: "lbf*s^2/in^4",
      explanation: "Work in pounds of force: 1 lbf accelerates 1 lbm at $386.09$ in/s².",
    },
  ],
]);

function conversionOf(unit: string): Conversion | undefined {
  return CONVERSIONS.get(parseUnit(unit).symbol);
}

/** The key of a step's value in the unit asked for. No name of a step has a space. */
function asAsked(name: string): string {
  return `${name} as asked`;
}

/** A step with each `if` settled, so that it reads only what its branch does. */
function asWorked(step: Step, values: Values): Step {
  const expression = takenBranches(step.expression, values);
  return { ...step, expression, inputs: namesIn(expression), evaluate: compileFormula(expression) };
}

/** The worked solution in this variant's numbers. Steps that lead to no part are left out. */
export function workSolution(
  problem: Problem,
  variant: Variant,
  decimal: DecimalMark = ".",
): SolutionLine[] {
  const values = new Map(solve(problem, variant.shown));
  const asked = new Set(problem.parts.map(({ id }) => id));
  const worked = problem.steps.map((step) => asWorked(step, values));
  const needed = withSources({ ...problem, steps: worked }, asked);
  const steps = worked.filter(({ name }) => needed.has(name));
  const givens = new Map(problem.givens.map((given) => [given.name, given]));
  const symbols = new Map([...problem.givens, ...steps].map(({ name, symbol }) => [name, symbol]));

  // The unit of each value that is printed rounded: every step, and each given that is converted.
  const workingUnits = new Map<string, string>();
  for (const { name, units } of steps) {
    workingUnits.set(name, conversionOf(units[variant.units])?.unit ?? units[variant.units]);
  }
  for (const given of problem.givens) {
    const conversion = conversionOf(printedGiven(given, variant).unit);
    if (conversion && needed.has(given.name)) workingUnits.set(given.name, conversion.unit);
  }
  // An answer that is converted back is one more line whose printed figures must work.
  const backLines: Line[] = [];
  for (const { name, units } of steps) {
    if (!asked.has(name) || units[variant.units] === workingUnits.get(name)) continue;
    workingUnits.set(asAsked(name), units[variant.units]);
    values.set(asAsked(name), valueOf(values, name));
    backLines.push({
      name: asAsked(name),
      inputs: [name],
      evaluate: (keyed) => valueOf(keyed, name),
    });
  }
  const factors = new Map([...workingUnits].map(([name, unit]) => [name, parseUnit(unit).factor]));
  const figures = chooseFigures([...steps, ...backLines], values, factors);

  function roundedTex(name: string, unit: string): string {
    const number = valueOf(values, name) / parseUnit(unit).factor;
    const count = valueOf(figures, name);
    const trim = roundToFigures(number, count) === withoutDust(number);
    return withUnit(numberToTex(number, count, { decimal, trim }), unit);
  }

  function valueTex(name: string): string {
    const given = givens.get(name);
    if (given && !workingUnits.has(name)) return exactTex(printedGiven(given, variant), decimal);
    return roundedTex(name, workingUnits.get(name) ?? "");
  }

  function conversionLine(given: Given): SolutionLine {
    const printed = printedGiven(given, variant);
    const explanation = conversionOf(printed.unit)?.explanation ?? "";
    return {
      name: given.name,
      part: null,
      explanation: decimal === "," ? explanation.replace(/(\d)\.(\d)/, "$1{,}$2") : explanation,
      symbol: given.symbol,
      formula: exactTex(printed, decimal),
      substituted: null,
      result: valueTex(given.name),
    };
  }

  function stepLine({ name, symbol, explain, expression, inputs }: Step): SolutionLine {
    const results = [name, asAsked(name)].filter((result) => workingUnits.has(result));
    const isBare = inputs.length === 0 || expression.kind === "name";
    return {
      name,
      part: asked.has(name) ? name : null,
      explanation: explain,
      symbol,
      formula: toTex(expression, (input) => symbols.get(input) ?? symbolOf(input), { decimal }),
      substituted: isBare ? null : toTex(expression, valueTex, { decimal, cross: true }),
      result: results.map(valueTex).join(" = "),
    };
  }

  // Each conversion stands just before the first step that needs it.
  const unconverted = new Set(problem.givens.filter(({ name }) => workingUnits.has(name)));
  const lines = steps.flatMap((step) => {
    const due = [...unconverted].filter(({ name }) => step.inputs.includes(name));
    due.forEach((given) => unconverted.delete(given));
    return [...due.map(conversionLine), stepLine(step)];
  });
  const formulaParts = problem.parts.filter((part) => part.kind === "formula");
  return [...lines, ...formulaParts.map((part) => formulaLine(part, decimal))];
}

function formulaLine(part: FormulaPart, decimal: DecimalMark): SolutionLine {
  const symbols = new Map(part.variables.map(({ name, symbol }) => [name, symbol]));
  return {
    name: part.id,
    part: part.id,
    explanation: part.explain,
    symbol: part.symbol,
    formula: toTex(part.expression, (name) => symbols.get(name) ?? symbolOf(name), { decimal }),
    substituted: null,
    result: null,
  };
}
