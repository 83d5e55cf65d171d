import { PI } from "../expression";
import { type Piece, isEnclosed, isPlain, isRoot, variablesIn } from "./piece";
import type { Token } from "./tokens";
import { EULER } from "./words";

// How far an argument or a power reaches when it has no brackets. These rules see only what was
// typed, and never the right answer.

export type Link = "joins" | "ends" | "unclear";

export interface Continuation {
  /** What the argument or the power has so far. */
  taken: readonly Piece[];
  /** "*", "/", or "" where the next value just stands beside the last. */
  operator: string;
  next: Token;
}

/** An angle completes an argument: cos θ mg. A coordinate completes a phase: sin ω t. */
const ANGLE = /^(?:theta|phi|psi)/i;
const COORDINATE = /^[txyz](?:$|[\d_])/;
const RATE = /^(?:omega|lambda|k$)/i;

function isCoordinate({ kind, text }: Token): boolean {
  return kind === "symbol" && COORDINATE.test(text);
}

function radicandLink({ taken, operator, next }: Continuation): Link {
  const isConstant = variablesIn(taken).length === 0;
  if (operator === "/") return isConstant || next.kind === "function" ? "ends" : "unclear";
  if (operator === "*" || !isPlain(next)) return "ends";
  return isConstant && next.afterSpace ? "ends" : "unclear";
}

/** After sin 2 or ln 2, which are seldom meant to stand alone. */
function linkAfterConstant(name: string, { taken, operator, next }: Continuation): Link {
  if (next.kind === "function") return isRoot(next) && operator === "" ? "unclear" : "ends";
  if (operator !== "") return "unclear";
  if (/^l/.test(name)) return isPlain(next) && !next.afterSpace ? "joins" : "unclear";
  const spelt = taken.map((piece) => piece.spelt).join("");
  const isPartOfPi = spelt.includes(PI) && spelt.includes("/");
  return isPartOfPi && !isCoordinate(next) ? "unclear" : "joins";
}

export function argumentLink(call: Token, continuation: Continuation): Link {
  if (isRoot(call)) return radicandLink(continuation);
  const { taken, operator, next } = continuation;
  const variables = variablesIn(taken);
  if (variables.length === 0) return linkAfterConstant(call.text, continuation);
  if (next.kind === "function") return "ends";
  const isClosed = isEnclosed(taken.at(-1));
  const hasAngle = variables.some((name) => ANGLE.test(name));
  const isTight = isPlain(next) && !next.afterSpace && !isClosed;
  if (operator === "/") return isClosed ? "ends" : "unclear";
  if (hasAngle) return (isTight || next.text === "t") && operator === "" ? "unclear" : "ends";
  const hasCoordinate = variables.some((name) => COORDINATE.test(name));
  const lacksFactor = variables.every((name) => RATE.test(name));
  const completesPhase = hasCoordinate
    ? variables.length === 1 && RATE.test(next.text)
    : isCoordinate(next) || next.text === PI || (lacksFactor && isPlain(next));
  if (operator === "*") return completesPhase ? "unclear" : "ends";
  if (isTight || completesPhase) return "joins";
  return hasCoordinate && (isClosed || !isPlain(next)) ? "ends" : "unclear";
}

function linkAfterEuler({ taken, operator, next }: Continuation): Link {
  const isConstant = variablesIn(taken).length === 0;
  const isNegative = taken[0]?.text === "-";
  if (operator === "/") return isConstant || isNegative ? "unclear" : "ends";
  if (operator === "*")
    return isConstant || (isNegative && isCoordinate(next)) ? "unclear" : "ends";
  return isPlain(next) || isConstant ? "unclear" : "ends";
}

/** r^2l and 10^-3P are products, while e^-2t and x^1/4 may be meant as one power. */
export function powerLink(base: Token, continuation: Continuation): Link {
  const { taken, operator, next } = continuation;
  const last = taken.at(-1);
  if (next.kind === "function" || !isPlain(last)) return "ends";
  if (base.text === EULER || base.text.startsWith("2.7")) return linkAfterEuler(continuation);
  if (operator === "/") {
    return Number(last?.spelt) === 1 && next.kind === "number" ? "unclear" : "ends";
  }
  if (operator === "*" || next.afterSpace || next.kind !== "symbol") return "ends";
  const isExponential = base.kind === "number" && Number(base.text) !== 10;
  return isExponential || variablesIn(taken).length > 0 ? "unclear" : "ends";
}
