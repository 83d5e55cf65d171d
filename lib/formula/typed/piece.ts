import { PI } from "../expression";
import { INDEXED_ROOT, type Token } from "./tokens";

/** A value with its power, or an operator between two of them. */
export interface Piece extends Token {
  /** As the parser spells it. `text` stays as the first token has it. */
  spelt: string;
}

export function isPlain(token: Token | undefined): boolean {
  return token?.kind === "number" || token?.kind === "symbol";
}

export function isEnclosed(token: Token | undefined): boolean {
  return token?.kind === "bracket" || token?.kind === "group";
}

export function isRoot({ kind, text }: Token): boolean {
  return kind === "function" && ["sqrt", "cbrt", INDEXED_ROOT].includes(text);
}

/** The symbols in some pieces, in order, but for pi. */
export function variablesIn(pieces: readonly Piece[]): string[] {
  const names = pieces.flatMap(({ spelt }) => spelt.match(/(?<![\w.])[a-z]\w*(?![\w(])/gi) ?? []);
  return names.filter((name) => name !== PI);
}

export function holdsSum({ inside }: Token): boolean {
  return inside.some(({ text }, i) => ["+", "-"].includes(text) && isValue(inside[i - 1]));
}

export function holdsQuotient(token: Token): boolean {
  const isQuotient = (one: Token, i: number): boolean => {
    const before = token.inside[i - 1];
    const isFactor = before?.text !== "^" && before?.kind !== "function";
    return one.text === "/" || (isFactor && holdsQuotient(one));
  };
  return !holdsSum(token) && token.inside.some(isQuotient);
}

export function isValue(token: Token | undefined): token is Token {
  return token !== undefined && token.kind !== "operator";
}
