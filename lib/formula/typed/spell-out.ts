import { Unreadable } from "@/lib/quantity";
import { joinPieces } from "./denominators";
import type { Doubts } from "./doubts";
import { type Piece, isEnclosed, isRoot, isValue } from "./piece";
import { type Continuation, type Link, argumentLink, powerLink } from "./reach";
import { INDEXED_ROOT, type Token } from "./tokens";
import { EULER } from "./words";

const RECIPROCALS = new Map([
  ["sec", "cos"],
  ["csc", "sin"],
  ["cot", "tan"],
]);
const INVERTIBLE = new Set(["sin", "cos", "tan"]);
const MISSING = "A value is missing.";

function isWhole(token: Token | undefined): token is Token {
  return token?.kind === "number" && Number.isInteger(Number(token.text));
}

/** "1/2", if that is what three tokens are. */
function simpleFraction([top, slash, bottom]: Token[]): string | null {
  return isWhole(top) && slash?.text === "/" && isWhole(bottom)
    ? `${top.text}/${bottom.text}`
    : null;
}

function rootOf(radicand: string, index: string): string {
  return Number(index) === 3 ? `cbrt(${radicand})` : `((${radicand})^(1/(${index})))`;
}

class Speller {
  private readonly tokens: Token[];

  constructor(
    tokens: readonly Token[],
    private readonly doubts: Doubts,
  ) {
    this.tokens = [...tokens];
  }

  all(): string {
    const pieces: Piece[] = [];
    while (this.tokens.length > 0) {
      pieces.push(...(isValue(this.tokens[0]) ? [this.value()] : this.operator(/./)));
    }
    if (!isValue(pieces.at(-1))) throw new Unreadable(MISSING);
    return joinPieces(pieces, this.doubts);
  }

  /** Takes the next token if it is such an operator. */
  private operator(kind: RegExp): Piece[] {
    const [next] = this.tokens;
    if (next?.kind !== "operator" || !kind.test(next.text)) return [];
    this.tokens.shift();
    return [{ ...next, spelt: next.text }];
  }

  private value(isPower = false): Piece {
    const token = this.tokens.shift();
    if (!isValue(token)) throw new Unreadable(MISSING);
    let spelt = token.text;
    if (isEnclosed(token)) spelt = `(${spellOut(token.inside, this.doubts)})`;
    if (token.kind === "function") spelt = this.call(token);
    if (token.kind === "number") spelt = this.mixedNumber(token, isPower) ?? spelt;
    if (this.operator(/\^/).length === 0) return { ...token, spelt };
    const power = this.reach(
      [...this.operator(/[+-]/), this.value(true)],
      (continuation) => powerLink(token, continuation),
      "Use brackets to show where the power ends.",
    );
    return { ...token, spelt: spelt === EULER ? `exp(${power})` : `${spelt}^(${power})` };
  }

  /** 1½ is a sum. 2½ may be a product, and after r^2 the ½ is sure to be one. */
  private mixedNumber(whole: Token, isPower: boolean): string | null {
    const [next] = this.tokens;
    const isBuilt = next?.kind === "group" && next.inside.length === 3;
    const parts = isBuilt ? next.inside : this.tokens.slice(0, 3);
    const fraction = simpleFraction(parts);
    const isOne = Number(whole.text) === 1;
    if (!fraction || !isWhole(whole) || (isPower && !isOne)) return null;
    if (Number(parts[0]?.text) >= Number(parts[2]?.text)) return null;
    if (!isOne && this.doubts.choose("Is that a mixed number, or a product?")) return null;
    this.tokens.splice(0, isBuilt ? 1 : 3);
    return `(${whole.text}+${fraction})`;
  }

  /** Adds to an argument or a power with no brackets, for as long as `linkOf` allows. */
  private reach(taken: Piece[], linkOf: (next: Continuation) => Link, question: string): string {
    let wasChosen = false;
    for (;;) {
      const operator = /^[*/]$/.exec(this.tokens[0]?.text ?? "")?.[0] ?? "";
      const next = this.tokens[operator === "" ? 0 : 1];
      if (!isValue(next)) break;
      const link = linkOf({ taken, operator, next });
      const isSettled = wasChosen && operator === "" && !next.afterSpace;
      if (link === "ends") break;
      if (link === "unclear" && !isSettled && this.doubts.choose(question)) break;
      wasChosen ||= link === "unclear";
      taken.push(...this.operator(/[*/]/), this.value());
    }
    return joinPieces(taken, this.doubts);
  }

  private call(call: Token): string {
    const name = call.text;
    if (name === "pow" || name === "root") return this.callOfTwo(name);
    const power = this.powerOfName();
    const argument = this.argument(call);
    const isInverse = power.replace(/[()]/g, "") === "-1.0";
    if (isInverse && INVERTIBLE.has(name)) return `a${name}(${argument})`;
    if (isInverse) throw new Unreadable(`Write ${name}^-1 in another way: it has two meanings.`);
    const reciprocal = RECIPROCALS.get(name);
    let spelt = reciprocal ? `(1/${reciprocal}(${argument}))` : `${name}(${argument})`;
    if (name === INDEXED_ROOT) spelt = rootOf(argument, spellOut(call.inside, this.doubts));
    return power === "" ? spelt : `(${spelt}^(${power}))`;
  }

  /** The 2 of sin^2 x; "" if there is none. */
  private powerOfName(): string {
    if (this.operator(/\^/).length === 0) return "";
    const sign = this.operator(/[+-]/)[0]?.text ?? "";
    const fraction = simpleFraction(this.tokens);
    const length = fraction === null ? 1 : 3;
    return sign + spellOut(this.tokens.splice(0, length), this.doubts);
  }

  private argument(call: Token): string {
    const [first, second] = this.tokens;
    const isClosed = first?.kind === "group" && (isRoot(call) || second?.text === "^");
    if (first?.kind === "bracket" || isClosed || first?.inside.some(({ text }) => text === ",")) {
      return spellOut(this.tokens.shift()?.inside ?? [], this.doubts);
    }
    return this.reach(
      [...this.operator(/[+-]/), this.value()],
      (continuation) => argumentLink(call, continuation),
      `Use brackets to show what ${isRoot(call) ? "the root" : call.text} applies to.`,
    );
  }

  /** pow(a, b) and root(a, n), as in a program or a spreadsheet. */
  private callOfTwo(name: "pow" | "root"): string {
    const inside = this.tokens.shift()?.inside ?? [];
    const [comma, ...others] = inside.flatMap(({ text }, place) => (text === "," ? [place] : []));
    if (comma === undefined || others.length > 0) throw new Unreadable(`${name} takes 2 values.`);
    const a = spellOut(inside.slice(0, comma), this.doubts);
    const b = spellOut(inside.slice(comma + 1), this.doubts);
    if (name === "pow") return `((${a})^(${b}))`;
    // Programs differ on the order.
    const mayLead = Number.isInteger(Number(a)) && !Number.isInteger(Number(b));
    return mayLead && !this.doubts.choose("Which value is the index of the root?")
      ? rootOf(b, a)
      : rootOf(a, b);
  }
}

/** Writes tokens as the parser wants them: every product with *, every argument in brackets. */
export function spellOut(tokens: readonly Token[], doubts: Doubts): string {
  return new Speller(tokens, doubts).all();
}
