import { parseUnit } from "@/lib/quantity";
import { childrenOf, FormulaError, isComparison, isCondition } from "./expression";
import type { Expression, NumberNode, Operator } from "./expression";
import { FUNCTION_NAMES, FUNCTIONS, isFunctionName } from "./functions";
import { readSyntax, type Syntax } from "./grammar";

export const MAX_FORMULA_LENGTH = 1000;
export const MAX_FORMULA_NESTING = 32;

const OPERATORS: readonly Operator[] = ["+", "-", "*", "/", "^", "and", "or"];
const NAME = /^[A-Za-z][A-Za-z0-9_]*$/;
const MISSING_OPERATOR =
  "An operator is missing between two values. Write a product with *, and a unit in brackets: 5[mm].";

/** Reads a formula whose value is a number. */
export function parseFormula(text: string): Expression {
  const expression = parse(text);
  requireKind(expression, "number");
  return expression;
}

/** Reads a comparison, or several joined by `and` and `or`. `a < x < b` is allowed. */
export function parseCondition(text: string): Expression {
  const expression = parse(text);
  requireKind(expression, "condition");
  return expression;
}

function parse(text: string): Expression {
  if (text.length > MAX_FORMULA_LENGTH) {
    throw new FormulaError(`A formula may have at most ${MAX_FORMULA_LENGTH} characters.`);
  }
  if (text.trim() === "") throw new FormulaError("The formula is empty.");
  let syntax: Syntax;
  try {
    syntax = readSyntax(withKeyboardSigns(text));
  } catch (error) {
    throw new FormulaError(explainSyntaxError(error));
  }
  return convert(syntax, 0);
}

/** A formula pasted from a document has typeset dashes, products and spaces. */
function withKeyboardSigns(text: string): string {
  return text
    .replace(/[‐-―−]/g, "-")
    .replace(/[×·⋅]/g, "*")
    .replace(/\s/g, " ");
}

function explainSyntaxError(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  if (message.startsWith("Variable names cannot start")) return MISSING_OPERATOR;
  if (/^(Unclosed \(|Expected \))/.test(message)) return "A bracket is opened and not closed.";
  if (message.startsWith('Unexpected ")"')) return "A bracket is closed that was not opened.";
  if (message.startsWith('Unexpected "="')) {
    return 'A formula has no "=": give only its right-hand side, or compare with "==".';
  }
  return `${message.replace("expression", "a value")}.`;
}

function isSyntax(value: unknown): value is Syntax {
  return typeof value === "object" && value !== null && "type" in value;
}

/** Builds our own tree from the few kinds of node that are allowed, and refuses the rest. */
function convert(node: unknown, depth: number): Expression {
  if (depth > MAX_FORMULA_NESTING) {
    throw new FormulaError(`A formula may be nested at most ${MAX_FORMULA_NESTING} deep.`);
  }
  if (!isSyntax(node)) throw new FormulaError("A value is missing.");
  switch (node.type) {
    case "Literal":
      return convertNumber(node);
    case "Identifier":
      return convertName(String(node.name));
    case "UnaryExpression": {
      const operand = convert(node.argument, depth + 1);
      return node.operator === "-" ? { kind: "unary", operator: "-", operand } : operand;
    }
    case "BinaryExpression":
      return convertBinary(node, depth);
    case "CallExpression":
      return convertCall(node, depth);
    case "Compound":
    case "SequenceExpression":
      throw new FormulaError(MISSING_OPERATOR);
    default:
      throw new FormulaError(
        "A formula may hold only numbers, names, operators, functions and round brackets.",
      );
  }
}

function convertNumber({ value, unit }: Syntax): NumberNode {
  if (typeof value !== "number") throw new FormulaError("A formula cannot hold quoted text.");
  if (!Number.isFinite(value)) throw new FormulaError("A number in the formula is too large.");
  if (typeof unit !== "string") return { kind: "number", value };
  try {
    return { kind: "number", value, unit: { ...parseUnit(unit), text: unit } };
  } catch (error) {
    throw new FormulaError(error instanceof Error ? error.message : String(error));
  }
}

function convertName(name: string): Expression {
  if (isFunctionName(name)) throw new FormulaError(`${name} is a function: write ${name}(…).`);
  if (!NAME.test(name)) {
    throw new FormulaError(`"${name}" is not a name. Use the letters A to Z, digits and _.`);
  }
  return { kind: "name", name };
}

function convertOperator(text: string): Operator {
  if (isComparison(text)) return text;
  const operator = OPERATORS.find((known) => known === text);
  if (operator) return operator;
  if (text === "**") throw new FormulaError("Write a power with ^, not **.");
  throw new FormulaError(`The operator ${text} is not allowed.`);
}

function convertBinary(node: Syntax, depth: number): Expression {
  const operator = convertOperator(String(node.operator));
  // A long sum or product leans left, and is no deeper to read than a short one.
  const continuesChain = operator !== "^" && operator !== "/";
  const left = convert(node.left, continuesChain ? depth : depth + 1);
  const right = convert(node.right, depth + 1);
  if (isComparison(operator) && left.kind === "binary" && isComparison(left.operator)) {
    // The middle term is used twice, so chains inside chains would double the tree each time.
    if (holdsCondition(left.right)) {
      throw new FormulaError("Write these comparisons apart, joined by and.");
    }
    const second: Expression = { kind: "binary", operator, left: left.right, right };
    return { kind: "binary", operator: "and", left, right: second };
  }
  return { kind: "binary", operator, left, right };
}

function holdsCondition(node: Expression): boolean {
  return isCondition(node) || childrenOf(node).some(holdsCondition);
}

function convertCall({ callee, arguments: args }: Syntax, depth: number): Expression {
  if (!isSyntax(callee) || callee.type !== "Identifier" || !Array.isArray(args)) {
    throw new FormulaError(MISSING_OPERATOR);
  }
  const name = String(callee.name);
  if (name === "log") throw new FormulaError("Write ln or log10: log could mean either.");
  if (!isFunctionName(name)) {
    throw new FormulaError(
      `${name} is not a function. For a product write ${name}*(…). ` +
        `The functions are ${FUNCTION_NAMES.join(", ")}.`,
    );
  }
  const [fewest, most] = FUNCTIONS[name].arity;
  if (args.length < fewest || args.length > most) {
    const count = fewest === most ? `${fewest}` : `${fewest} to ${most}`;
    throw new FormulaError(`${name} takes ${count} ${most === 1 ? "value" : "values"}.`);
  }
  return { kind: "call", name, args: args.map((arg) => convert(arg, depth + 1)) };
}

function requireKind(node: Expression, kind: "number" | "condition"): void {
  if (isCondition(node) !== (kind === "condition")) {
    throw new FormulaError(
      kind === "number"
        ? "A comparison stands where a number is needed."
        : "A number stands where a comparison, such as a < b, is needed.",
    );
  }
  const joinsConditions = node.kind === "binary" && ["and", "or"].includes(node.operator);
  const chooses = node.kind === "call" && node.name === "if";
  childrenOf(node).forEach((child, index) => {
    requireKind(child, joinsConditions || (chooses && index === 0) ? "condition" : "number");
  });
}
