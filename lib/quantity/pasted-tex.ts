import { type Rewrite, Scanner, rewrite } from "./scanner";
import { Unreadable, quote } from "./unreadable";

function named(names: string): RegExp {
  return new RegExp(String.raw`\\(?:${names})(?![a-zA-Z])`, "g");
}

/** Commands that take no argument, or one that says nothing of the value. */
const SIGNS: Rewrite[] = [
  [/^\$+(.*?)\$+/, "$1"],
  [/\\\\(?=[a-z]{2})/gi, "\\"],
  [/\\\\|&(?= ?(?:=|\\approx))|\\(?:begin|end|(?:text)?color|hspace|tag)\*? ?\{[^{}]*\}/g, " "],
  [/\\(?:m?left|m?right|middle|[bB]igg?[lrm]?)(?![a-zA-Z]) ?\.?|\\[()[\]!]/g, ""],
  [/\\[,;:> ]|(?<=[\w{})])~/g, " "],
  [
    named(
      "q?quad|(?:thin|med|thick|en)?space|(?:display|text|script)style|rm|it|bf|(?:math)?strut|(?:no)?limits",
    ),
    " ",
  ],
  [/\\\{|\\l(?:brace|brack|paren)/g, "("],
  [/\\\}|\\r(?:brace|brack|paren)/g, ")"],
  [/\\([%#_])/g, "$1"],
  [named("[lr]?vert|mid"), "|"],
  [named("cdotp?|centerdot|bullet"), "·"],
  [named("times|ast"), "*"],
  [named("div|slash"), "/"],
  [named("approx|simeq|sim|cong|equiv|to|[Rr]ightarrow|implies"), "≈"],
  [named("pm|mp|[lgn]eq?|[lg]t"), "±"],
  [named("[lc]?dots"), "..."],
  [named("prime"), "'"],
  [named("circ|(?:text)?degree"), "°"],
  [named("degreeCelsius"), "°C"],
  [/\^ ?(?:\{ ?([°']+) ?\}|([°']))/g, "$1$2"],
  [/\{([,.·])\}/g, "$1"],
  [/\\root ?(\{[^{}]*\}|\w+) ?\\of/g, "\\nthroot{$1}"],
  // In \sin^22x the power is one digit.
  [/(\\(?:sin|cos|tan)\^)(\d)(?=\d)/g, "$1{$2}"],
];

const FONT =
  /^(?:text(?:rm|it|bf|sf|normal)?|ensuremath|math(?:op|rm|it|bf|sf|normal)|boldsymbol|bm|mbox|boxed|si|unit|num)$/;
const CLOSERS: Record<string, string> = { "{": "}", "[": "]", "(": ")" };
/** TeX's own empty group. It keeps a name apart from the letters that follow it. */
const END_OF_NAME = "{}";

/** A fraction is put in braces, which show that it was built up: 5{1/2} is a mixed number. */
function fraction(top: string, bottom: string): string {
  const side = (text: string): string => (/^\d+$/.test(text.trim()) ? text.trim() : `(${text})`);
  return `{${side(top)}/${side(bottom)}}`;
}

class TexScanner extends Scanner {
  all(): string {
    let text = "";
    while (this.rest !== "") {
      if (this.take(/^\\over(?![a-zA-Z])/)) return fraction(text, this.all());
      text += this.next();
    }
    return text;
  }

  private next(): string {
    if (this.rest.startsWith("{"))
      return `{${this.enclosed()}}`.replace(/^\{(\{\d+\/\d+\})\}$/, "$1");
    if (this.take(/^\^ ?(?=\\)/)) return `^{${this.next()}}`;
    if (this.take(/^_ ?(?=[{\\])/)) {
      return `_${this.argument("_").replace(/\\(?=max|min)|[{} ,]/g, "")}${END_OF_NAME}`;
    }
    const [text = "", name] = this.take(/^(?:\\([a-zA-Z]+)|.)/su) ?? [];
    return name === undefined ? text : this.command(name);
  }

  private command(name: string): string {
    const argument = (): string => this.argument(`\\${name}`);
    if (FONT.test(name)) return argument();
    if (/^(?:[dtcs]|nice)?frac$/.test(name)) return fraction(argument(), argument());
    if (name === "operatorname") return ` ${argument()} `;
    if (name === "SI" || name === "qty") return `${argument()} ${argument()}`;
    if (name === "nthroot") return `√[${argument()}]{${argument()}}`;
    if (name !== "sqrt") return `\\${name}${END_OF_NAME}`;
    if (this.take(/^ ?(?=\[)/)) return `√[${this.enclosed()}]{${argument()}}`;
    // TeX would take one digit of \sqrt25, which nobody means.
    return /^ ?\d[\d.,]/.test(this.rest) ? "√" : `√(${argument()})`;
  }

  /** A group, or else one character or command, as in \frac\pi4. */
  private argument(owner: string): string {
    this.take(/^ +/);
    if (/^[{(]/.test(this.rest)) return this.enclosed();
    if (/^[\p{L}\d\\]/u.test(this.rest)) return this.next();
    throw new Unreadable(`A value is missing after ${quote(owner)}.`);
  }

  private enclosed(): string {
    const opener = this.rest.charAt(0);
    let depth = 0;
    for (let end = 0; end < this.rest.length; end++) {
      if (this.rest[end] === opener) depth++;
      if (this.rest[end] !== CLOSERS[opener] || --depth > 0) continue;
      const inside = this.rest.slice(1, end);
      this.rest = this.rest.slice(end + 1);
      return new TexScanner(inside).all();
    }
    throw new Unreadable("A bracket is opened and not closed.");
  }
}

/** Turns pasted TeX into what would have been typed. Names, such as \pi, are left as they are. */
export function withoutTex(text: string): string {
  if (!/[\\${]/.test(text)) return text;
  return new TexScanner(rewrite(text, SIGNS))
    .all()
    .replace(/\{\}(?=[\p{L}\d])/gu, " ")
    .replaceAll(END_OF_NAME, "")
    .replace(/ +/g, " ")
    .trim();
}

/** Replaces the names that `withoutTex` leaves. One with no meaning is refused, never guessed at. */
export function withoutTexNames(text: string, meaningOf: (name: string) => string | null): string {
  const plain = text.replace(/\\([a-z]+)/gi, (command, name: string) => {
    const meaning = meaningOf(name);
    if (meaning !== null) return meaning;
    throw new Unreadable(`The TeX command ${quote(command)} is not understood here.`);
  });
  return plain.replace(/ +/g, " ").trim();
}
