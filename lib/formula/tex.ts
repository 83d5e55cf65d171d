import { unitToTex, type DecimalMark } from "@/lib/quantity";
import { PI } from "./expression";
import type { BinaryNode, CallNode, Comparison, Expression, NumberNode } from "./expression";
import type { FunctionName } from "./functions";
import { symbolOf } from "./symbols";
import { atLeast, Binding, bracket, fence, multiply, pieceOf, type Piece } from "./tex-piece";

export interface TexOptions {
  decimal?: DecimalMark;
  /** Writes × in every product, for a formula whose names are replaced by values. */
  cross?: boolean;
}

interface Style extends TexOptions {
  nameToTex: (name: string) => string;
  /** In an exponent a fraction is written with a slash. */
  small?: boolean;
  inFraction?: boolean;
}

const RELATIONS: Record<Comparison, string> = {
  "<": "<",
  "<=": "\\le",
  ">": ">",
  ">=": "\\ge",
  "==": "=",
  "!=": "\\ne",
};

const OPERATOR_NAMES: Partial<Record<FunctionName, string>> = {
  asin: "\\arcsin",
  acos: "\\arccos",
  atan: "\\arctan",
  atan2: "\\operatorname{atan2}",
  log10: "\\log_{10}",
  sign: "\\operatorname{sgn}",
  round: "\\operatorname{round}",
};

/** Functions whose power is written on the name, as in sin²(x). */
const POWER_ON_NAME: readonly FunctionName[] = ["sin", "cos", "tan", "sinh", "cosh", "tanh", "ln"];

/** Typesets a formula. `nameToTex` may give a symbol or a value; brackets are added to suit. */
export function toTex(
  expression: Expression,
  nameToTex: (name: string) => string = symbolOf,
  options: TexOptions = {},
): string {
  return typeset(expression, { ...options, nameToTex }).tex;
}

function typeset(node: Expression, style: Style): Piece {
  switch (node.kind) {
    case "number":
      return pieceOf(numberTex(node, style));
    case "name":
      return pieceOf(node.name === PI ? "\\pi" : style.nameToTex(node.name));
    case "unary": {
      const operand = atLeast(typeset(node.operand, style), Binding.product);
      return { tex: `-${operand.tex}`, binding: Binding.signed };
    }
    case "binary":
      return typesetBinary(node, style);
    case "call":
      return typesetCall(node, style);
  }
}

function numberTex({ value, unit }: NumberNode, style: Style): string {
  const [digits = "", exponent] = String(value).split("e");
  const mantissa = style.decimal === "," ? digits.replace(".", "{,}") : digits;
  const number = exponent ? `${mantissa} \\times 10^{${Number(exponent)}}` : mantissa;
  return unit ? withUnit(number, unit.text) : number;
}

/** Puts a unit after a typeset number. The degree sign takes no space before it. */
export function withUnit(numberTex: string, unitText: string): string {
  if (unitText === "") return numberTex;
  if (unitText === "deg" || unitText === "°") {
    // A power of ten cannot take a second superscript.
    return `${numberTex}${numberTex.includes("^") ? "{}" : ""}^{\\circ}`;
  }
  return `${numberTex}\\,${unitToTex(unitText)}`;
}

function typesetBinary(node: BinaryNode, style: Style): Piece {
  const { operator } = node;
  if (operator === "^") return typesetPower(node, style);
  if (operator === "/") return typesetQuotient(node, style);
  const side = operator === "+" || operator === "-" ? typesetTerm : typeset;
  const left = side(node.left, style);
  const right = side(node.right, style);
  switch (operator) {
    case "*":
      return multiply(left, right, style.cross ?? false);
    case "+":
    case "-": {
      const tex = `${left.tex} ${operator} ${atLeast(right, Binding.product).tex}`;
      return { tex, binding: Binding.sum };
    }
    case "and":
    case "or": {
      const tex = [left, right].map((side) => atLeast(side, Binding.sum).tex);
      return { tex: tex.join(` \\text{ ${operator} } `), binding: Binding.condition };
    }
    default:
      return { tex: `${left.tex} ${RELATIONS[operator]} ${right.tex}`, binding: Binding.sum };
  }
}

/** Inside a fraction, a term such as d/2 keeps its slash, where a second bar would be tiny. */
function typesetTerm(node: Expression, style: Style): Piece {
  const isSimpleQuotient =
    node.kind === "binary" &&
    node.operator === "/" &&
    node.right.kind === "number" &&
    (node.left.kind !== "binary" || node.left.operator === "^") &&
    node.left.kind !== "unary";
  if (!style.inFraction || !isSimpleQuotient) return typeset(node, style);
  const { tex } = typesetQuotient(node, { ...style, small: true });
  return { tex, binding: tex.startsWith("-") ? Binding.signed : Binding.product };
}

function typesetQuotient(node: BinaryNode, style: Style): Piece {
  const { left, right } = node;
  if (left.kind === "binary" && left.operator === "/") {
    const below: Expression = { kind: "binary", operator: "*", left: left.right, right };
    return typesetQuotient({ ...node, left: left.left, right: below }, style);
  }
  const above = typeset(left, { ...style, inFraction: true });
  const below = typeset(right, { ...style, inFraction: true });
  if (style.small) {
    const tex = `${atLeast(above, Binding.signed).tex}/${atLeast(below, Binding.power).tex}`;
    return { tex, binding: Binding.sum };
  }
  if (above.binding === Binding.signed && !style.cross) {
    return { tex: `-\\frac{${above.tex.slice(1)}}{${below.tex}}`, binding: Binding.signed };
  }
  return { tex: `\\frac{${above.tex}}{${below.tex}}`, binding: Binding.fraction };
}

function typesetPower({ left, right }: BinaryNode, style: Style): Piece {
  const exponent = typeset(right, { ...style, small: true }).tex;
  // Not for a negative power: sin⁻¹ would read as the inverse function.
  if (left.kind === "call" && POWER_ON_NAME.includes(left.name) && /^\d/.test(exponent)) {
    const tex = `\\${left.name}^{${exponent}}${argumentsTex(left, style)}`;
    return { tex, binding: Binding.power };
  }
  const base = typeset(left, style);
  if (exponent === "1/2") return root(base, "");
  if (exponent === "1/3") return root(base, "[3]");
  return { tex: `${atLeast(base, Binding.atom).tex}^{${exponent}}`, binding: Binding.power };
}

function root(radicand: Piece, index: string): Piece {
  return { tex: `\\sqrt${index}{${radicand.tex}}`, binding: Binding.power };
}

function argumentsTex(node: CallNode, style: Style): string {
  const separator = style.decimal === "," ? ";\\ " : ",\\ ";
  const tex = node.args.map((arg) => typeset(arg, style).tex).join(separator);
  // The empty opening keeps TeX from putting a space between the function and its bracket.
  return `\\mathopen{}${bracket({ tex, binding: Binding.sum }).tex}`;
}

function typesetCall(node: CallNode, style: Style): Piece {
  const argument = (index: number): Piece => {
    const arg = node.args[index];
    return arg ? typeset(arg, style) : pieceOf("");
  };
  const fenced = (open: string, close: string): Piece => ({
    tex: fence(argument(0).tex, open, close),
    binding: Binding.atom,
  });
  switch (node.name) {
    case "sqrt":
      return root(argument(0), "");
    case "cbrt":
      return root(argument(0), "[3]");
    case "abs":
      return fenced("\\lvert ", "\\rvert ");
    case "floor":
      return fenced("\\lfloor ", "\\rfloor ");
    case "ceil":
      return fenced("\\lceil ", "\\rceil ");
    case "if": {
      const first = `${argument(1).tex} & \\text{if } ${argument(0).tex}`;
      const second = `${argument(2).tex} & \\text{otherwise}`;
      return { tex: `\\begin{cases} ${first} \\\\ ${second} \\end{cases}`, binding: Binding.sum };
    }
    default: {
      const name = OPERATOR_NAMES[node.name] ?? `\\${node.name}`;
      return { tex: `${name}${argumentsTex(node, style)}`, binding: Binding.power };
    }
  }
}
