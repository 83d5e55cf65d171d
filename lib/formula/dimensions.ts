import {
  describeDimension,
  DIMENSIONLESS,
  divideDimensions,
  isDimensionless,
  multiplyDimensions,
  raiseDimension,
  sameDimension,
  type Dimension,
} from "@/lib/quantity";
import { compileFormula } from "./compile";
import { FormulaError, namesIn, PI } from "./expression";
import type { BinaryNode, CallNode, Expression } from "./expression";
import { FUNCTIONS } from "./functions";

/** Gives undefined for a name that is not known. */
export type DimensionOfName = (name: string) => Dimension | undefined;

/** Null is the dimension of a bare 0, which suits any other. */
type Found = Dimension | null;

/** Throws a FormulaError for an unknown name or for dimensions that do not agree. */
export function dimensionOf(expression: Expression, ofName: DimensionOfName): Dimension {
  return find(expression, ofName) ?? DIMENSIONLESS;
}

/** As `dimensionOf`, and also throws unless the formula gives `expected`. */
export function checkDimension(
  expression: Expression,
  expected: Dimension,
  ofName: DimensionOfName,
): void {
  const found = find(expression, ofName);
  if (found && !sameDimension(found, expected)) {
    throw new FormulaError(
      `The formula gives ${describeDimension(found)}, ` +
        `but ${describeDimension(expected)} is expected.`,
    );
  }
}

function find(node: Expression, ofName: DimensionOfName): Found {
  switch (node.kind) {
    case "number":
      return node.unit?.dimension ?? (node.value === 0 ? null : DIMENSIONLESS);
    case "name": {
      const dimension = node.name === PI ? DIMENSIONLESS : ofName(node.name);
      if (!dimension) throw new FormulaError(`The name ${node.name} is not known here.`);
      return dimension;
    }
    case "unary":
      return find(node.operand, ofName);
    case "binary":
      return findBinary(node, ofName);
    case "call":
      return findCall(node, ofName);
  }
}

function shared(a: Found, b: Found, clash: (a: string, b: string) => string): Found {
  if (a && b && !sameDimension(a, b)) {
    const hasPure = [a, b].some((side) => sameDimension(side, DIMENSIONLESS));
    const advice = hasPure ? " Write a number with its unit, as in 5[mm]." : "";
    throw new FormulaError(clash(describeDimension(a), describeDimension(b)) + advice);
  }
  return a ?? b;
}

function findBinary(node: BinaryNode, ofName: DimensionOfName): Found {
  const left = find(node.left, ofName);
  const right = find(node.right, ofName);
  switch (node.operator) {
    case "+":
      return shared(left, right, (a, b) => `The formula adds ${b} to ${a}.`);
    case "-":
      return shared(left, right, (a, b) => `The formula subtracts ${b} from ${a}.`);
    case "*":
      return left && right && multiplyDimensions(left, right);
    case "/":
      return left && divideDimensions(left, right ?? DIMENSIONLESS);
    case "^":
      requirePure(right, "An exponent");
      return left && !isDimensionless(left) ? raiseDimension(left, fixedPower(node, left)) : left;
    case "and":
    case "or":
      return DIMENSIONLESS;
    default:
      shared(left, right, (a, b) => `The formula compares ${a} with ${b}.`);
      return DIMENSIONLESS;
  }
}

function requirePure(found: Found, what: string): void {
  if (found && !isDimensionless(found)) {
    throw new FormulaError(`${what} must be a pure number, not ${describeDimension(found)}.`);
  }
}

function fixedPower({ right }: BinaryNode, base: Dimension): number {
  const power = namesIn(right).length === 0 ? compileFormula(right)(new Map()) : NaN;
  if (Number.isFinite(power)) return power;
  throw new FormulaError(`The power of ${describeDimension(base)} must be a fixed number.`);
}

function findCall(node: CallNode, ofName: DimensionOfName): Found {
  const args = node.args.map((arg) => find(arg, ofName));
  const found = (node.name === "if" ? args.slice(1) : args).reduce((first, second) =>
    shared(first, second, (a, b) => `${node.name} is given both ${a} and ${b}.`),
  );
  const rule = FUNCTIONS[node.name].dimension;
  if (rule === "same") return found;
  if (typeof rule === "number") return found && raiseDimension(found, rule);
  if (rule === "pure") requirePure(found, `The value given to ${node.name}`);
  return DIMENSIONLESS;
}
