import { FormulaError, PI } from "./expression";
import type { BinaryNode, CallNode, Expression } from "./expression";
import { FUNCTIONS, type MathFunction } from "./functions";

/** Values by name, in SI. */
export type Values = ReadonlyMap<string, number>;
export type Evaluate = (values: Values) => number;

/** Closer than this, two values differ only by floating point: 1 in is not more than 25.4 mm. */
const EQUAL_WITHIN = 1e-12;

function difference(a: number, b: number): number {
  const gap = a - b;
  return Math.abs(gap) <= EQUAL_WITHIN * Math.min(Math.abs(a), Math.abs(b)) ? 0 : gap;
}

/** Turns a formula into nested closures. The result may be NaN or infinite; callers check. */
export function compileFormula(expression: Expression): Evaluate {
  switch (expression.kind) {
    case "number": {
      const value = expression.value * (expression.unit?.factor ?? 1);
      return () => value;
    }
    case "name":
      return compileName(expression.name);
    case "unary": {
      const operand = compileFormula(expression.operand);
      return (values) => -operand(values);
    }
    case "binary":
      return compileBinary(expression);
    case "call":
      return compileCall(expression);
  }
}

/** A comparison with NaN never holds. */
export function compileCondition(expression: Expression): (values: Values) => boolean {
  const evaluate = compileFormula(expression);
  return (values) => evaluate(values) === 1;
}

function compileName(name: string): Evaluate {
  if (name === PI) return () => Math.PI;
  return (values) => {
    const value = values.get(name);
    if (value === undefined) throw new FormulaError(`${name} has no value.`);
    return value;
  };
}

function compileBinary(node: BinaryNode): Evaluate {
  const left = compileFormula(node.left);
  const right = compileFormula(node.right);
  switch (node.operator) {
    case "+":
      return (values) => left(values) + right(values);
    case "-":
      return (values) => left(values) - right(values);
    case "*":
      return (values) => left(values) * right(values);
    case "/":
      return (values) => left(values) / right(values);
    case "^":
      return (values) => left(values) ** right(values);
    case "<":
      return (values) => Number(difference(left(values), right(values)) < 0);
    case "<=":
      return (values) => Number(difference(left(values), right(values)) <= 0);
    case ">":
      return (values) => Number(difference(left(values), right(values)) > 0);
    case ">=":
      return (values) => Number(difference(left(values), right(values)) >= 0);
    case "==":
      return (values) => Number(difference(left(values), right(values)) === 0);
    case "!=":
      return (values) => Number(Math.abs(difference(left(values), right(values))) > 0);
    case "and":
      return (values) => left(values) && right(values);
    case "or":
      return (values) => left(values) || right(values);
  }
}

function compileCall(node: CallNode): Evaluate {
  const { apply }: MathFunction = FUNCTIONS[node.name];
  const args = node.args.map(compileFormula);
  const [only] = args;
  if (only && args.length === 1) return (values) => apply(only(values));
  return (values) => apply(...args.map((arg) => arg(values)));
}
