import { Unreadable } from "@/lib/quantity";
import type { Doubts } from "./doubts";
import { type Piece, holdsQuotient, holdsSum, isEnclosed, isPlain, isRoot } from "./piece";
import { isValue, variablesIn } from "./piece";

const UNDER_THE_BAR = "Use brackets to show what is under the fraction bar.";

interface Quotient {
  /** The values that stand side by side after the slash. */
  run: Piece[];
  /** Only numbers and pi stand above the bar, and a number comes first below it. */
  isCoefficient: boolean;
  /** Another slash follows the run. */
  dividesAgain: boolean;
}

function lengthWhile(pieces: Piece[], holds: (piece: Piece) => boolean): number {
  const end = pieces.findIndex((piece) => !holds(piece));
  return end < 0 ? pieces.length : end;
}

function quotientAt(pieces: Piece[], slash: number): Quotient {
  const before = pieces.slice(0, slash);
  const above = before.slice(before.findLastIndex((one) => /^[-+/,]$/.test(one.text)) + 1);
  const after = pieces.slice(slash + 1);
  const run = after.slice(0, lengthWhile(after, isValue));
  const isCoefficient = run[0]?.kind === "number" && variablesIn(above).length === 0;
  return { run, isCoefficient, dividesAgain: after[run.length]?.text === "/" };
}

/** P/(EI)(a + b) is a product, but E/(1 + a)(1 + b) and P/(E)(I) may not be. */
function closesDenominator(first: Piece, second: Piece): boolean {
  if (first.kind === "function") return second.afterSpace && variablesIn([first]).length === 0;
  if (holdsQuotient(second)) return true;
  const isLone = (piece: Piece): boolean => piece.inside.length === 1;
  return !isLone(first) && !isLone(second) && !(holdsSum(first) && holdsSum(second));
}

/**
 * How many values may lie under the bar: one number, or two where it is unclear. As in print,
 * P r^3/4EI has 4EI below the line, while pi/4 P r^3/EI starts with a coefficient.
 */
function denominatorLengths({ run, isCoefficient, dividesAgain }: Quotient): [number, number?] {
  const [first, second] = run;
  if (!first || !second) return [1];
  if (!isPlain(first)) return closesDenominator(first, second) ? [1] : [1, run.length];
  if (isCoefficient) {
    const isApart = second.afterSpace && !isRoot(second);
    const hasOwnBar = dividesAgain || run.some(holdsQuotient);
    return isApart || hasOwnBar ? [1] : [1, run.length];
  }
  const plain = lengthWhile(run, isPlain);
  const gap = run.findIndex((piece, i) => i > 0 && piece.afterSpace);
  if (dividesAgain && gap > 0 && gap <= plain) return [gap];
  if (run[gap]?.kind === "number") return [gap, run.length];
  const next = run[plain];
  if (!next) return [plain];
  // 2P/EI [a + b], where the space sets a whole fraction before a sum.
  const isFactor = gap === plain && plain > 1 && isEnclosed(next) && holdsSum(next);
  return isFactor || holdsQuotient(next) ? [plain] : [plain, run.length];
}

function join(pieces: Piece[]): string {
  const written = pieces.map((piece, i) => {
    const previous = pieces[i - 1];
    if (!isValue(previous) || piece.kind === "operator") return piece.spelt;
    const areNumbers = previous.kind === "number" && piece.kind === "number";
    if (areNumbers && !(previous.spelt + piece.spelt).includes("^")) {
      throw new Unreadable("Two numbers stand side by side. Put an operator between them.");
    }
    return `*${piece.spelt}`;
  });
  return written.join("");
}

/** Joins pieces with * between values, and with brackets round each denominator. */
export function joinPieces(given: readonly Piece[], doubts: Doubts): string {
  const pieces = [...given];
  for (let i = 0; i < pieces.length; i++) {
    if (pieces[i]?.text !== "/") continue;
    const [least, most] = denominatorLengths(quotientAt(pieces, i));
    const length = most === undefined || doubts.choose(UNDER_THE_BAR) ? least : most;
    if (length === 1) continue;
    const inside = pieces.slice(i + 1, i + 1 + length);
    const spelt = `(${join(inside)})`;
    pieces.splice(i + 1, length, { kind: "bracket", text: "", inside, afterSpace: false, spelt });
  }
  return join(pieces);
}
