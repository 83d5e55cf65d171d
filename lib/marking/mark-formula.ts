import type { Evaluate, Values } from "@/lib/formula";
import type { FormulaPart, Problem } from "@/lib/problem";
import { DEFAULT_TOLERANCE, type Tolerance, allowedError } from "@/lib/quantity";
import { SIGN_HINT, WRONG_SIGN } from "./general-slips";
import { CORRECT, type Judgement, incorrect } from "./marks";

/** Where a formula passes through zero, only floating point is forgiven. */
const NOISE = 1e-9;

function agree(points: Values[], typed: Evaluate, right: Evaluate, tolerance: Tolerance): boolean {
  const expected = points.map(right);
  const typical = expected.map(Math.abs).sort((a, b) => a - b)[points.length >> 1];
  if (typical === undefined) return false;
  return points.every((point, i) => {
    const value = expected[i] ?? NaN;
    const allowed = allowedError(value, tolerance) + NOISE * Math.max(typical, Math.abs(value));
    return Number.isFinite(value) && Math.abs(typed(point) - value) <= allowed;
  });
}

export function isSameFormula(part: FormulaPart, a: Evaluate, b: Evaluate): boolean {
  const points = part.points.filter((p) => Number.isFinite(a(p)) || Number.isFinite(b(p)));
  return agree(points, a, b, { kind: "relative", fraction: 0 });
}

export function markFormula(
  problem: Problem,
  part: FormulaPart,
  typed: Evaluate,
  tolerance: Tolerance,
): Judgement {
  const { points } = part;
  if (agree(points, typed, part.evaluate, tolerance)) return CORRECT;

  // A slip may leave a formula with no value on part of the range, as in sin(phi)^(2/3).
  const defined = points.filter((point) => Number.isFinite(typed(point)));
  if (defined.length < points.length / 4) return incorrect(null);
  const matches = (other: Evaluate): boolean => agree(defined, typed, other, DEFAULT_TOLERANCE);
  const [slip, another] = problem.slips.filter(({ steps }) => {
    const formula = steps.get(part.id);
    return formula && matches(formula.evaluate);
  });
  if (slip) return another ? incorrect(null) : incorrect(slip.id, slip.hint);
  if (matches((point) => -part.evaluate(point))) return incorrect(WRONG_SIGN, SIGN_HINT);
  const isPartial = defined.length < points.length;
  return incorrect(null, isPartial ? "This formula has no real value on part of the range." : "");
}
