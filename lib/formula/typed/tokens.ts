import { AmbiguousNumeral, type DecimalMark, Scanner, Unreadable } from "@/lib/quantity";
import { quote, readNumeral } from "@/lib/quantity";
import type { Doubts } from "./doubts";
import { EULER, type Vocabulary, splitWords } from "./words";

export { greekName } from "./greek";

/** A bracket is one token, with what it holds. So is a group: braces, or a built-up fraction. */
export interface Token {
  kind: "number" | "symbol" | "function" | "operator" | "bracket" | "group";
  text: string;
  inside: Token[];
  afterSpace: boolean;
}

export interface Notation {
  symbols: readonly string[];
  vocabulary: Vocabulary;
  decimal: DecimalMark;
}

/** The function of √[n], whose index is the token's inside. */
export const INDEXED_ROOT = "√";

const TAKES_A_LIST = new Set(["min", "max", "atan2", "pow", "root"]);
const CLOSERS = { end: /^$/, bracket: /^[)\]}]/, bar: /^\|/ };
/** Square brackets after a root sign hold its index, unless they hold what is under it. */
const ROOT_INDEX = /^√\[(?=(?:(?!2\])\d+\] ?|\p{L}\])[\p{L}\d([{|√]|[^\]]+\] ?\{)/u;

class Tokeniser extends Scanner {
  constructor(
    text: string,
    private readonly notation: Notation,
    private readonly doubts: Doubts,
  ) {
    super(text);
  }

  sequence(closer: keyof typeof CLOSERS, isList = false): Token[] {
    const tokens: Token[] = [];
    for (;;) {
      const afterSpace = this.take(/^ +/) !== null;
      const last = tokens.at(-1);
      const followsValue = last !== undefined && !["operator", "function"].includes(last.kind);
      if ((closer !== "bar" || followsValue) && this.take(CLOSERS[closer])) return tokens;
      if (afterSpace && followsValue) this.askAboutIndex();
      const next =
        (last?.kind === "number" ? this.timesTen() : null) ??
        this.next(isList, TAKES_A_LIST.has(last?.text ?? ""));
      tokens.push(...next.map((token, i) => ({ ...token, afterSpace: afterSpace && i === 0 })));
    }
  }

  private next(isList: boolean, opensList: boolean): Token[] {
    if (this.take(/^[([]/)) return [token("bracket", "", this.sequence("bracket", opensList))];
    if (this.take(/^\{/)) return [group(this.sequence("bracket", opensList))];
    if (this.take(/^\|/)) {
      const call = [token("function", "abs"), token("bracket", "", this.sequence("bar"))];
      return [token("bracket", "", call)];
    }
    if (this.take(ROOT_INDEX)) return [token("function", INDEXED_ROOT, this.sequence("bracket"))];
    if (this.take(/^√/)) return [token("function", "sqrt")];
    const number = this.number(isList);
    if (number !== null) return [token("number", number)];
    const operator = this.take(isList ? /^[-+*/^,;]/ : /^[-+*/^]/)?.[0];
    if (operator) return [token("operator", operator.replace(";", ","))];
    const run = this.take(/^\p{L}[\p{L}\d_]*/u)?.[0];
    if (run) return this.words(run);
    if (this.rest === "") throw new Unreadable("A bracket is opened and not closed.");
    if (CLOSERS.bracket.test(this.rest)) {
      throw new Unreadable("A bracket is closed that was not opened.");
    }
    throw new Unreadable(`${quote([...this.rest][0] ?? "")} has no meaning in a formula.`);
  }

  private number(isList: boolean): string | null {
    const { decimal } = this.notation;
    const commaSeparates = isList && decimal === ".";
    const digits = this.take(commaSeparates ? /^\d*\.?\d+/ : /^(?:\d+(?:[.,]\d+)*|\.\d+)/)?.[0];
    if (digits === undefined) return null;
    const exponent = this.exponent(digits);
    try {
      return readNumeral(digits, decimal, exponent !== "").plain + exponent;
    } catch (error) {
      if (!(error instanceof AmbiguousNumeral)) throw error;
      return digits.replace(/[.,]/, this.doubts.choose(error.message) ? "." : "");
    }
  }

  /** The E-1 of 1.49E-1, which could also be the symbol E less one. */
  private exponent(digits: string): string {
    const [typed, letter = "", power = ""] =
      /^ ?(EE|[eE])( ?[+-]?\d+|\([+-]\d+\))/.exec(this.rest) ?? [];
    if (typed === undefined) return "";
    const { vocabulary } = this.notation;
    const isLoose = /[ (]/.test(typed);
    const isSymbol = (name: string): boolean => (vocabulary.get(name)?.text ?? EULER) !== EULER;
    const couldBeSymbol = /^\d/.test(power)
      ? isSymbol(letter + power)
      : isSymbol(letter.charAt(0)) || (isLoose && letter === "e");
    const question = `${quote(digits + typed)} can be read in two ways: is ${letter} a power of ten?`;
    if (couldBeSymbol && !/^[+-]0\d/.test(power) && this.doubts.choose(question)) return "";
    this.rest = this.rest.slice(typed.length);
    return `e${power.replace(/[ ()]/g, "")}`;
  }

  /** The 3 of P ³√x is a power of P, or the index of the root. */
  private askAboutIndex(): void {
    const raised = /^\^([3-9])√/;
    if (
      raised.test(this.rest) &&
      this.doubts.choose("Is that a power, or the index of the root?")
    ) {
      this.rest = this.rest.replace(raised, "√[$1]");
    }
  }

  /** The x of 1.5x10^3. */
  private timesTen(): Token[] | null {
    if (!/^x ?10 ?\^/i.test(this.rest)) return null;
    const isSymbol =
      this.notation.vocabulary.has(this.rest.charAt(0)) &&
      this.doubts.choose("Is that x the symbol, or a multiplication sign?");
    const letter = this.take(/^./)?.[0] ?? "";
    return [...(isSymbol ? [token("symbol", letter)] : []), token("operator", "*")];
  }

  private words(run: string): Token[] {
    const { vocabulary, symbols } = this.notation;
    if (this.isEuler(run)) return [...this.words(run.slice(0, -1)), token("symbol", EULER)];
    const words = splitWords(run, vocabulary, this.doubts);
    if (!words && run === "x" && this.rest.startsWith(" ")) return [token("operator", "*")];
    if (words) return words.map(({ kind, text }) => token(kind, text));
    // In "sin2phi" the digits start the argument; in "r3" and "sin2(x)" they lost their ^.
    const letters = run.replace(/\d.*/, "");
    const start = letters === run ? null : splitWords(letters, vocabulary, this.doubts);
    const after = run.slice(letters.length) + this.rest;
    if (start?.at(-1)?.kind === "function" && !/^\d+\(/.test(after)) {
      this.rest = after;
      return start.map(({ kind, text }) => token(kind, text));
    }
    const advice = start ? "Write a power with ^." : `You may use ${symbols.join(", ")}.`;
    throw new Unreadable(`${quote(run)} is not a symbol of this part. ${advice}`);
  }

  /** A small e passes for the symbol E, but not in e^(-2t), where the power is no fixed number. */
  private isEuler(run: string): boolean {
    const { vocabulary } = this.notation;
    if (!run.endsWith("e") || vocabulary.has("e") || !vocabulary.has("E")) return false;
    const hasSymbolInPower = /^ ?\^ ?(?:[({][^)}]*|-[\d.,]*)?\p{L}/u.test(this.rest);
    const endsName = [...vocabulary.keys()].some(
      (name) => name.endsWith("e") && run.endsWith(name),
    );
    return hasSymbolInPower && !endsName;
  }
}

function token(kind: Token["kind"], text: string, inside: Token[] = []): Token {
  return { kind, text, inside, afterSpace: false };
}

/** Braces round a bracket add nothing to it. */
function group(inside: Token[]): Token {
  const [only] = inside;
  return inside.length === 1 && only?.kind === "bracket" ? only : token("group", "", inside);
}

export function tokenise(text: string, notation: Notation, doubts: Doubts): Token[] {
  return new Tokeniser(text, notation, doubts).sequence("end");
}
