import { FormulaError, PI } from "./expression";
import type { BinaryNode, CallNode, Expression } from "./expression";
import { FUNCTIONS, type MathFunction } from "./functions";

/** Values by name, in SI. */
export type Values = ReadonlyMap<string, number>;
export type Evaluate<V = Values> = (values: V) => number;
type Compile<V> = (expression: Expression) => Evaluate<V>;

/** Closer than this, two values differ only by floating point: 1 in is not more than 25.4 mm. */
const EQUAL_WITHIN = 1e-12;

function difference(a: number, b: number): number {
  const gap = a - b;
  return Math.abs(gap) <= EQUAL_WITHIN * Math.min(Math.abs(a), Math.abs(b)) ? 0 : gap;
}

/** Most powers are squares, and `**` is many times slower than a product. */
function raise(base: number, power: number): number {
  return power === 2 ? base * base : base ** power;
}

/** Turns a formula into nested closures. The result may be NaN or infinite; callers check. */
export function compileFormula(expression: Expression): Evaluate {
  return compileWith(expression, compileName);
}

/** As `compileFormula`, for values that are kept in some other way than by name. */
export function compileWith<V>(
  expression: Expression,
  readerOf: (name: string) => Evaluate<V>,
): Evaluate<V> {
  const compile: Compile<V> = (child) => compileWith(child, readerOf);
  switch (expression.kind) {
    case "number": {
      const value = expression.value * (expression.unit?.factor ?? 1);
      return () => value;
    }
    case "name":
      if (expression.name === PI) return () => Math.PI;
      return readerOf(expression.name);
    case "unary": {
      const operand = compile(expression.operand);
      return (values) => -operand(values);
    }
    case "binary":
      return compileBinary(expression, compile);
    case "call":
      return compileCall(expression, compile);
  }
}

/** A comparison with NaN never holds. */
export function compileCondition(expression: Expression): (values: Values) => boolean {
  const evaluate = compileFormula(expression);
  return (values) => evaluate(values) === 1;
}

function compileName(name: string): Evaluate {
  return (values) => {
    const value = values.get(name);
    if (value === undefined) throw new FormulaError(`${name} has no value.`);
    return value;
  };
}

function compileBinary<V>(node: BinaryNode, compile: Compile<V>): Evaluate<V> {
  const left = compile(node.left);
  const right = compile(node.right);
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
      return (values) => raise(left(values), right(values));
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

function compileCall<V>(node: CallNode, compile: Compile<V>): Evaluate<V> {
  const { apply }: MathFunction = FUNCTIONS[node.name];
  const args = node.args.map(compile);
  const [only] = args;
  if (only && args.length === 1) return (values) => apply(only(values));
  return (values) => apply(...args.map((arg) => arg(values)));
}
