// Floating point leaves a remainder where paper has a zero, as in 0.1 − 0.06 − 0.04 or cos 90°.
// Dividing by it gives a huge number in place of a failure. Formulas compiled here give the zero.
import { childrenOf, compileFormula, compileWith } from "@/lib/formula";
import type { Evaluate, Expression, FunctionName, Values } from "@/lib/formula";
import { oncePer } from "@/lib/quantity";
import type { Problem, Step } from "./problem";

/** A result this small, beside what it was worked from, is only a remainder. */
const REMAINDER = 1e-12;

function withoutRemainder(result: number, source: number): number {
  return Math.abs(result) < REMAINDER * Math.abs(source) ? 0 : result;
}

const sine = (angle: number): number => withoutRemainder(Math.sin(angle), angle);
const cosine = (angle: number): number => withoutRemainder(Math.cos(angle), angle);

const EXACT_FUNCTIONS: Partial<Record<FunctionName, (argument: number) => number>> = {
  sin: sine,
  cos: cosine,
  tan: (angle) => sine(angle) / cosine(angle),
  ln: (ratio) => withoutRemainder(Math.log(ratio), 1),
  log10: (ratio) => withoutRemainder(Math.log10(ratio), 1),
};

export function compileWithExactZeros(expression: Expression): Evaluate {
  const operands = childrenOf(expression).map(compileWithExactZeros);
  const [first, second] = operands;
  if (!first) return compileFormula(expression);

  if (expression.kind === "binary" && second && ["+", "-"].includes(expression.operator)) {
    const sign = expression.operator === "+" ? 1 : -1;
    return (values) => {
      const left = first(values);
      return withoutRemainder(left + sign * second(values), left);
    };
  }
  const exact = expression.kind === "call" && EXACT_FUNCTIONS[expression.name];
  if (exact) return (values) => exact(first(values));
  return compileWith(withNumberedOperands(expression), (place) => operands[Number(place)] ?? first);
}

/** The same operation on the names 0, 1 and so on, so that its operands can be compiled apart. */
function withNumberedOperands(expression: Expression): Expression {
  const numbered = (place: number): Expression => ({ kind: "name", name: String(place) });
  switch (expression.kind) {
    case "unary":
      return { ...expression, operand: numbered(0) };
    case "binary":
      return { ...expression, left: numbered(0), right: numbered(1) };
    case "call":
      return { ...expression, args: expression.args.map((_, place) => numbered(place)) };
    default:
      return expression;
  }
}

const exactStep = oncePer((step: Step) => compileWithExactZeros(step.expression));

/** Solved values with every step worked again. Some may come out not finite. */
export function withExactZeros(problem: Problem, solved: Values): Values {
  const values = new Map(solved);
  for (const step of problem.steps) values.set(step.name, exactStep(step)(values));
  return values;
}
