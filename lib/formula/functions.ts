export interface MathFunction {
  /** The fewest and the most arguments. */
  arity: readonly [number, number];
  apply: (...args: number[]) => number;
  /**
   * How dimensions pass through: "pure" takes and gives a pure number, "same" gives the
   * dimension its arguments share, "ratio" cancels it, and a number raises it to that power.
   */
  dimension: "pure" | "same" | "ratio" | number;
}

const MAX_ARGUMENTS = 12;

function ofOne(
  apply: (x: number) => number,
  dimension: MathFunction["dimension"] = "pure",
): MathFunction {
  return { arity: [1, 1], apply, dimension };
}

function roundHalfAway(x: number): number {
  return Math.sign(x) * Math.round(Math.abs(x));
}

function choose(condition: number, whenTrue: number, whenFalse: number): number {
  return condition ? whenTrue : whenFalse;
}

/** Every function a formula may call. */
export const FUNCTIONS = {
  sqrt: ofOne(Math.sqrt, 1 / 2),
  cbrt: ofOne(Math.cbrt, 1 / 3),
  abs: ofOne(Math.abs, "same"),
  min: { arity: [2, MAX_ARGUMENTS], apply: Math.min, dimension: "same" },
  max: { arity: [2, MAX_ARGUMENTS], apply: Math.max, dimension: "same" },
  sin: ofOne(Math.sin),
  cos: ofOne(Math.cos),
  tan: ofOne(Math.tan),
  asin: ofOne(Math.asin),
  acos: ofOne(Math.acos),
  atan: ofOne(Math.atan),
  atan2: { arity: [2, 2], apply: Math.atan2, dimension: "ratio" },
  sinh: ofOne(Math.sinh),
  cosh: ofOne(Math.cosh),
  tanh: ofOne(Math.tanh),
  exp: ofOne(Math.exp),
  ln: ofOne(Math.log),
  log10: ofOne(Math.log10),
  sign: ofOne(Math.sign, "ratio"),
  floor: ofOne(Math.floor),
  ceil: ofOne(Math.ceil),
  round: ofOne(roundHalfAway),
  if: { arity: [3, 3], apply: choose, dimension: "same" },
} satisfies Record<string, MathFunction>;

export type FunctionName = keyof typeof FUNCTIONS;

export const FUNCTION_NAMES: readonly string[] = Object.keys(FUNCTIONS);

export function isFunctionName(name: string): name is FunctionName {
  return Object.hasOwn(FUNCTIONS, name);
}
