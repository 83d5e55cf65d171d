import { type DecimalMark, type Rewrite, Scanner, Unreadable } from "@/lib/quantity";
import { quote, readNumeral, rewrite } from "@/lib/quantity";
import { splitWords, vocabularyOf } from "./words";

/** A bracket is one token, with what it holds inside it. */
export interface Token {
  kind: "number" | "symbol" | "function" | "operator" | "bracket";
  text: string;
  inside: Token[];
  afterSpace: boolean;
}

/** In the order of Unicode's block, which has a final sigma before the usual one. */
const GREEK = (
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho " +
  "sigma sigma tau upsilon phi chi psi omega"
).split(" ");

export function greekName(letter: string): string {
  const name = GREEK[letter.toLowerCase().charCodeAt(0) - "α".charCodeAt(0)] ?? letter;
  return letter === letter.toLowerCase() ? name : name.charAt(0).toUpperCase() + name.slice(1);
}

const SIGNS: Rewrite[] = [
  [/[øØ∅ɸ]|varphi/g, "phi"],
  [/µ/g, "mu"],
  // As pasted from MATLAB or Python.
  [/\.(?=[*/^])/g, ""],
  [/\b(?:np|numpy|math)\./gi, ""],
  [/(?<=^|[(*/+-])\^3√|∛/g, " cbrt "],
  [/√/g, " sqrt "],
  [/(\d+(?:[.,]\d+)?) ?°/g, "($1*pi/180)"],
  [/\bpi\(\)/gi, "pi"],
  [/·|\.(?!\d)(?=.*\w)(?! ?[-+*/^)])/g, "*"],
  [/(?<=\d)\.(?!\d)/g, ""],
  [/[[{]/g, "("],
  [/[\]}]/g, ")"],
];

const TAKES_A_LIST = new Set(["min", "max", "atan2", "pow"]);

class Tokeniser extends Scanner {
  private readonly vocabulary;

  constructor(
    text: string,
    private readonly symbols: readonly string[],
    private readonly decimal: DecimalMark,
  ) {
    super(rewrite(text.replace(/[Α-Ωα-ω]/g, greekName), SIGNS).trim());
    this.vocabulary = vocabularyOf(symbols);
  }

  /** Reads up to the closing bracket given, or to the end of the text if there is none. */
  sequence(closer: "" | ")" | "|", isList: boolean): Token[] {
    const tokens: Token[] = [];
    for (;;) {
      const afterSpace = this.take(/^ +/) !== null;
      const last = tokens.at(-1);
      const followsValue = last !== undefined && last.kind !== "operator";
      if (this.rest.charAt(0) === closer && (closer !== "|" || followsValue)) {
        this.rest = this.rest.slice(1);
        return tokens;
      }
      const next = this.next(isList, TAKES_A_LIST.has(last?.text ?? ""));
      tokens.push(...next.map((token, i) => ({ ...token, afterSpace: afterSpace && i === 0 })));
    }
  }

  private next(isList: boolean, opensList: boolean): Token[] {
    if (this.take(/^\(/)) return [token("bracket", "", this.sequence(")", opensList))];
    if (this.take(/^\|/)) {
      return [token("function", "abs"), token("bracket", "", this.sequence("|", false))];
    }
    const number = this.number(isList);
    if (number !== null) return [token("number", number)];
    const operator = this.take(isList ? /^[-+*/^,;]/ : /^[-+*/^]/)?.[0];
    if (operator) return [token("operator", operator.replace(";", ","))];
    const run = this.take(/^\p{L}[\p{L}\d_]*/u)?.[0];
    if (run) return this.words(run);
    if (this.rest === "") throw new Unreadable("A bracket is opened and not closed.");
    if (this.rest.startsWith(")")) throw new Unreadable("A bracket is closed that was not opened.");
    throw new Unreadable(`${quote([...this.rest][0] ?? "")} has no meaning in a formula.`);
  }

  private number(isList: boolean): string | null {
    const commaSeparates = isList && this.decimal === ".";
    const digits = this.take(commaSeparates ? /^\d*\.?\d+/ : /^(?:\d+(?:[.,]\d+)*|\.\d+)/)?.[0];
    if (digits === undefined) return null;
    const exponent = this.take(this.symbols.includes("E") ? /^e[+-]?\d+/ : /^e[+-]?\d+/i)?.[0];
    return readNumeral(digits, this.decimal, exponent !== undefined).plain + (exponent ?? "");
  }

  private words(run: string): Token[] {
    const words = splitWords(run, this.vocabulary);
    if (!words && run === "x" && this.rest.startsWith(" ")) return [token("operator", "*")];
    if (words) return words.map(({ kind, text }) => token(kind, text));
    // In "sin2phi" the digits start the argument; in "r3" they are a power that lost its ^.
    const letters = run.replace(/\d.*/, "");
    const start = letters === run ? null : splitWords(letters, this.vocabulary);
    if (start?.at(-1)?.kind === "function" && /\d\p{L}/u.test(run)) {
      this.rest = run.slice(letters.length) + this.rest;
      return start.map(({ kind, text }) => token(kind, text));
    }
    const advice = start ? "Write a power with ^." : `You may use ${this.symbols.join(", ")}.`;
    throw new Unreadable(`${quote(run)} is not a symbol of this part. ${advice}`);
  }
}

function token(kind: Token["kind"], text: string, inside: Token[] = []): Token {
  return { kind, text, inside, afterSpace: false };
}

export function tokenise(text: string, symbols: readonly string[], decimal: DecimalMark): Token[] {
  return new Tokeniser(text, symbols, decimal).sequence("", false);
}
