import { type Evaluate, type Expression, type Values, differsOnlyByRounding } from "@/lib/formula";
import type { FormulaPart, Problem } from "@/lib/problem";
import { DEFAULT_TOLERANCE, type Tolerance, allowedError } from "@/lib/quantity";
import type { TypedEvaluate } from "./formula-answer";
import { SIGN_HINT, WRONG_SIGN } from "./general-slips";
import { CORRECT, type Judgement, incorrect } from "./marks";

/** Where a formula passes through zero, only floating point is forgiven. */
const NOISE = 1e-9;
const EXACTLY: Tolerance = { kind: "relative", fraction: 0 };

interface Target {
  expression: Expression;
  evaluate: Evaluate;
}

function samplesOf(
  points: Values[],
  right: Evaluate,
): { point: Values; value: number; size: number }[] {
  const values = points.map(right);
  const typical = values.map(Math.abs).sort((a, b) => a - b)[points.length >> 1] ?? NaN;
  return points.map((point, i) => {
    const value = values[i] ?? NaN;
    return { point, value, size: Math.max(typical, Math.abs(value)) };
  });
}

function agree(points: Values[], typed: Evaluate, right: Evaluate, tolerance: Tolerance): boolean {
  if (points.length === 0) return false;
  return samplesOf(points, right).every(({ point, value, size }) => {
    const allowed = allowedError(value, tolerance) + NOISE * size;
    return Number.isFinite(value) && Math.abs(typed(point) - value) <= allowed;
  });
}

/** The tolerance is for rounded constants, so a formula that is merely close does not match. */
function matches(
  points: Values[],
  typed: TypedEvaluate,
  { expression, evaluate }: Target,
  tolerance: Tolerance,
): boolean {
  if (!agree(points, typed, evaluate, tolerance)) return false;
  const looseness = Math.max(1, allowedError(1, tolerance) / allowedError(1, DEFAULT_TOLERANCE));
  const samples = samplesOf(points, evaluate);
  return differsOnlyByRounding(typed.expression, expression, samples, looseness);
}

function negated({ expression, evaluate }: Target): Target {
  return {
    expression: { kind: "unary", operator: "-", operand: expression },
    evaluate: (point) => -evaluate(point),
  };
}

export function isSameFormula(part: FormulaPart, a: Evaluate, b: Evaluate): boolean {
  const points = part.points.filter((p) => Number.isFinite(a(p)) || Number.isFinite(b(p)));
  return agree(points, a, b, EXACTLY);
}

export function markFormula(
  problem: Problem,
  part: FormulaPart,
  typed: TypedEvaluate,
  tolerance: Tolerance,
): Judgement {
  const { points } = part;
  if (matches(points, typed, part, tolerance)) return CORRECT;

  // A slip may leave a formula with no value on part of the range, as in sin(phi)^(2/3).
  const defined = points.filter((point) => Number.isFinite(typed(point)));
  if (defined.length < points.length / 4) return incorrect(null);
  const isTyped = (other: Target): boolean => matches(defined, typed, other, DEFAULT_TOLERANCE);
  const [slip, another] = problem.slips.filter(({ steps }) => {
    const formula = steps.get(part.id);
    return formula && isTyped(formula);
  });
  if (slip) return another ? incorrect(null) : incorrect(slip.id, slip.hint);
  if (isTyped(negated(part))) return incorrect(WRONG_SIGN, SIGN_HINT);
  if (defined.length < points.length) {
    return incorrect(null, "This formula has no real value on part of the range.");
  }
  const isClose = agree(points, typed, part.evaluate, tolerance);
  return incorrect(
    null,
    isClose ? "This is close in value, but a small term is missing or wrong." : "",
  );
}
