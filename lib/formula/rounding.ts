import { type Values, compileWith } from "./compile";
import { type Expression, PI } from "./expression";
import { leastSquaresStep } from "./least-squares";

// Rounding a constant changes a formula's values a little, and so does leaving out a small term.
// The two are told apart by a fit: only rounding can be undone by nudging the constants.

/** How far any constant may be nudged, as a share of itself. */
const NUDGE = 0.01;
/** What may be left after the fit, as a share of the formula's size. */
const LEFT_OVER = 1e-7;
const SLOPE_STEP = 1e-4;
const ROUNDS = 8;

interface Setting {
  point: Values;
  /** For each constant, from -1 to 1 over the nudges that it is allowed. */
  nudges: readonly number[];
}

/** Half of the last figure of a decimal such as 1.2, or else the usual nudge. */
function reachOf(value: number): number {
  const [digits = ""] = value.toExponential().split("e");
  const decimals = digits.length - 2;
  if (Number.isInteger(value) || decimals < 1) return NUDGE;
  return Math.max(NUDGE, (0.5 * 10 ** -decimals) / Number(digits));
}

function isWholeNumber(node: Expression): boolean {
  if (node.kind === "unary") return isWholeNumber(node.operand);
  return node.kind === "number" && Number.isInteger(node.value);
}

/** Multiplies constants by names that stand for their nudges: "0", "1" and so on. */
class Loosener {
  readonly reaches: number[] = [];

  /** Every constant, with the unwritten 1 before each term and each argument. */
  typed(node: Expression): Expression {
    const term = (child: Expression): Expression =>
      child.kind === "number" ? this.typed(child) : this.loose(this.typed(child), NUDGE);
    if (node.kind === "number") return this.loose(node, reachOf(node.value));
    if (node.kind === "name") return node.name === PI ? this.loose(node, NUDGE) : node;
    if (node.kind === "unary") return { ...node, operand: this.typed(node.operand) };
    if (node.kind === "call") return { ...node, args: node.args.map(term) };
    const { operator, left, right } = node;
    if (operator === "+" || operator === "-") {
      const continuesSum = left.kind === "binary" && ["+", "-"].includes(left.operator);
      return { ...node, left: continuesSum ? this.typed(left) : term(left), right: term(right) };
    }
    const isFixed = operator === "^" && isWholeNumber(right);
    return { ...node, left: this.typed(left), right: isFixed ? right : this.typed(right) };
  }

  /** Only the decimals, which its author may have rounded. */
  reference(node: Expression): Expression {
    if (node.kind === "number") return isWholeNumber(node) ? node : this.loose(node, NUDGE);
    if (node.kind === "name") return node;
    if (node.kind === "unary") return { ...node, operand: this.reference(node.operand) };
    if (node.kind === "call") return { ...node, args: node.args.map((arg) => this.reference(arg)) };
    return { ...node, left: this.reference(node.left), right: this.reference(node.right) };
  }

  loose(node: Expression, reach: number): Expression {
    const name = String(this.reaches.push(reach) - 1);
    return { kind: "binary", operator: "*", left: node, right: { kind: "name", name } };
  }

  compile(expression: Expression): (setting: Setting) => number {
    return compileWith<Setting>(expression, (name) => {
      const index = Number(name);
      const reach = this.reaches[index];
      if (reach === undefined) return ({ point }) => point.get(name) ?? NaN;
      return ({ nudges }) => 1 + reach * (nudges[index] ?? 0);
    });
  }
}

export interface Sample {
  point: Values;
  /** The size of the formula there, against which a difference is judged. */
  size: number;
}

/**
 * Whether `typed` is exactly `reference` once its constants are nudged by no more than rounding
 * explains. A `looseness` of 2 allows twice as much.
 */
export function differsOnlyByRounding(
  typed: Expression,
  reference: Expression,
  samples: readonly Sample[],
  looseness: number,
): boolean {
  const loosener = new Loosener();
  const left = loosener.loose(loosener.typed(typed), NUDGE);
  const right = loosener.reference(reference);
  const difference = loosener.compile({ kind: "binary", operator: "-", left, right });
  const gapsAt = (nudges: readonly number[]): number[] =>
    samples.map(({ point, size }) => difference({ point, nudges }) / (LEFT_OVER * size || 1));

  let nudges = loosener.reaches.map(() => 0);
  for (let round = 0; round < ROUNDS; round++) {
    const gaps = gapsAt(nudges);
    const isAllowed = nudges.every((nudge) => Math.abs(nudge) <= looseness * (1 + SLOPE_STEP));
    if (isAllowed && gaps.every((gap) => Math.abs(gap) <= 1)) return true;
    const start = nudges;
    const slopes = start.map((nudge, k) =>
      gapsAt(start.with(k, nudge + SLOPE_STEP)).map(
        (gap, i) => (gap - (gaps[i] ?? 0)) / SLOPE_STEP || 0,
      ),
    );
    nudges = leastSquaresStep(start, gaps, slopes);
  }
  return false;
}
