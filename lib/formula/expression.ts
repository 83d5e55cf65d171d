import type { Unit } from "@/lib/quantity";
import type { FunctionName } from "./functions";

export type Arithmetic = "+" | "-" | "*" | "/" | "^";
export type Comparison = "<" | "<=" | ">" | ">=" | "==" | "!=";
export type Operator = Arithmetic | Comparison | "and" | "or";

/** `value` is the number as written; with a unit it stands for `value * unit.factor` in SI. */
export interface NumberNode {
  kind: "number";
  value: number;
  unit?: Unit & { text: string };
}
export interface NameNode {
  kind: "name";
  name: string;
}
export interface UnaryNode {
  kind: "unary";
  operator: "-";
  operand: Expression;
}
export interface BinaryNode {
  kind: "binary";
  operator: Operator;
  left: Expression;
  right: Expression;
}
export interface CallNode {
  kind: "call";
  name: FunctionName;
  args: Expression[];
}
export type Expression = NumberNode | NameNode | UnaryNode | BinaryNode | CallNode;

/** A fault in the text or the dimensions of a formula, worded for its author. */
export class FormulaError extends Error {
  override name = "FormulaError";
}

export const PI = "pi";

const COMPARISONS: ReadonlySet<string> = new Set(["<", "<=", ">", ">=", "==", "!="]);

export function isComparison(operator: string): operator is Comparison {
  return COMPARISONS.has(operator);
}

export function isCondition(expression: Expression): boolean {
  if (expression.kind !== "binary") return false;
  const { operator } = expression;
  return isComparison(operator) || operator === "and" || operator === "or";
}

export function childrenOf(expression: Expression): Expression[] {
  switch (expression.kind) {
    case "unary":
      return [expression.operand];
    case "binary":
      return [expression.left, expression.right];
    case "call":
      return expression.args;
    default:
      return [];
  }
}

/** The names a formula needs values for, once each, in order of appearance. */
export function namesIn(expression: Expression): string[] {
  const names = new Set<string>();
  const visit = (node: Expression): void => {
    if (node.kind === "name" && node.name !== PI) names.add(node.name);
    childrenOf(node).forEach(visit);
  };
  visit(expression);
  return [...names];
}
