import { Unreadable } from "@/lib/quantity";
import { PI } from "../expression";
import type { Token } from "./tokens";

/** A value with its power, or an operator between two of them. */
interface Piece {
  kind: Token["kind"];
  text: string;
  afterSpace: boolean;
}

const RECIPROCALS = new Map([
  ["sec", "cos"],
  ["csc", "sin"],
  ["cot", "tan"],
]);
const INVERTIBLE = new Set(["sin", "cos", "tan"]);

function isPlainValue(piece: Piece | undefined): piece is Piece {
  return piece?.kind === "number" || piece?.kind === "symbol";
}

/** Takes a leading "^…" off the tokens, and returns it spelt out; "" if there is none. */
function takePower(tokens: Token[]): string {
  if (tokens[0]?.text !== "^") return "";
  tokens.shift();
  const sign = ["-", "+"].includes(tokens[0]?.text ?? "") ? tokens.shift()?.text : "";
  return `^(${sign}${takeValue(tokens).text})`;
}

/** The argument of "sin 2x" runs as far as the next space or operator. */
function takeArgument(name: string, tokens: Token[]): string {
  if (tokens[0]?.kind === "bracket") return spellOut(tokens.shift()?.inside ?? []);
  const isRoot = name === "sqrt" || name === "cbrt";
  const factors = [takeValue(tokens).text];
  while (!isRoot && isPlainValue(tokens[0]) && !tokens[0].afterSpace) {
    factors.push(takeValue(tokens).text);
  }
  const isUnclear = isRoot
    ? isPlainValue(tokens[0]) && !tokens[0].afterSpace
    : tokens[0]?.text === "/";
  if (isUnclear) throw new Unreadable(`Use brackets to show what ${name} applies to.`);
  return factors.join("*");
}

/** pow(a, b), as in a program or a spreadsheet. */
function takePow(tokens: Token[]): string {
  const inside = tokens.shift()?.inside ?? [];
  const [comma, ...others] = inside.flatMap(({ text }, place) => (text === "," ? [place] : []));
  if (comma === undefined || others.length > 0) throw new Unreadable("pow takes 2 values.");
  return `((${spellOut(inside.slice(0, comma))})^(${spellOut(inside.slice(comma + 1))}))`;
}

function takeCall(name: string, tokens: Token[]): string {
  if (name === "pow") return takePow(tokens);
  const power = takePower(tokens);
  const argument = takeArgument(name, tokens);
  if (INVERTIBLE.has(name) && /^\^\(\(?-1\.0\)?\)$/.test(power)) return `a${name}(${argument})`;
  const reciprocal = RECIPROCALS.get(name);
  const call = reciprocal ? `(1/${reciprocal}(${argument}))` : `${name}(${argument})`;
  return power === "" ? call : `(${call}${power})`;
}

function takeValue(tokens: Token[]): Piece {
  const token = tokens.shift();
  if (!token || token.kind === "operator") throw new Unreadable("A value is missing.");
  let { text } = token;
  if (token.kind === "bracket") text = `(${spellOut(token.inside)})`;
  if (token.kind === "function") text = takeCall(token.text, tokens);
  return { ...token, text: text + takePower(tokens) };
}

/** Whether the product that ends just before `end` is made of numbers and pi alone. */
function isCoefficient(pieces: Piece[], end: number): boolean {
  const before = pieces.slice(0, end);
  const start = before.findLastIndex(({ kind, text }) => kind === "operator" && text !== "*");
  return before
    .slice(start + 1)
    .every(({ kind, text }) => kind === "number" || text === PI || text === "*");
}

/**
 * How many of the values after the slash at `slash` lie under it. As in print, P r^3/4EI has
 * 4EI below the line, while pi/4 P r^3/EI starts with a coefficient.
 */
function denominatorLength(pieces: Piece[], slash: number): number {
  const after = pieces.slice(slash + 1);
  const end = after.findIndex((piece) => !isPlainValue(piece));
  const run = end < 0 ? after : after.slice(0, end);
  const [first, second] = run;
  if (!first || !second) return 1;
  const dividesAgain = after[run.length]?.text === "/";
  if (first.kind === "number" && isCoefficient(pieces, slash)) {
    if (second.afterSpace || dividesAgain) return 1;
    throw new Unreadable("Use brackets to show what is under the fraction bar.");
  }
  const gap = run.findIndex((piece, i) => i > 0 && piece.afterSpace);
  return dividesAgain && gap > 0 ? gap : run.length;
}

function withDenominators(pieces: Piece[]): Piece[] {
  for (let i = 0; i < pieces.length; i++) {
    const length = pieces[i]?.text === "/" ? denominatorLength(pieces, i) : 1;
    if (length === 1) continue;
    const text = `(${join(pieces.slice(i + 1, i + 1 + length))})`;
    pieces.splice(i + 1, length, { kind: "bracket", text, afterSpace: false });
  }
  return pieces;
}

function join(pieces: Piece[]): string {
  const written = pieces.map((piece, i) => {
    const previous = pieces[i - 1];
    if (!previous || previous.kind === "operator" || piece.kind === "operator") return piece.text;
    if (previous.kind === "number" && piece.kind === "number" && !piece.text.includes("^")) {
      throw new Unreadable("Two numbers stand side by side. Put an operator between them.");
    }
    return `*${piece.text}`;
  });
  return written.join("");
}

/** Writes tokens as the parser wants them: every product with *, every argument in brackets. */
export function spellOut(tokens: readonly Token[]): string {
  const rest = [...tokens];
  const pieces: Piece[] = [];
  for (let next = rest[0]; next; next = rest[0]) {
    pieces.push(...(next.kind === "operator" ? rest.splice(0, 1) : [takeValue(rest)]));
  }
  if (pieces.length === 0 || pieces.at(-1)?.kind === "operator") {
    throw new Unreadable("A value is missing.");
  }
  return join(withDenominators(pieces));
}
