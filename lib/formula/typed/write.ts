import type { DecimalMark } from "@/lib/quantity";
import type { BinaryNode, Expression } from "../expression";

const [SUM, PRODUCT, POWER, ATOM] = [1, 2, 3, 4];

function rankOf(node: Expression): number {
  if (node.kind === "unary") return SUM;
  if (node.kind !== "binary") return ATOM;
  if (node.operator === "^") return POWER;
  return node.operator === "*" || node.operator === "/" ? PRODUCT : SUM;
}

function writeNumber(value: number, decimal: DecimalMark): string {
  const [digits = "", power] = String(value).replace(".", decimal).split("e");
  // 1e-7 could be read with e as a symbol.
  return power === undefined ? digits : `(${digits}*10^(${power}))`;
}

function writeBinary({ operator, left, right }: BinaryNode, decimal: DecimalMark): string {
  const side = (node: Expression, rank: number): string =>
    rankOf(node) < rank ? `(${write(node, decimal)})` : write(node, decimal);
  if (operator === "^") {
    const power = write(right, decimal);
    return `${side(left, ATOM)}^${/^[2-9]$/.test(power) ? power : `(${power})`}`;
  }
  if (operator === "+" || operator === "-") {
    return `${side(left, SUM)} ${operator} ${side(right, PRODUCT)}`;
  }
  if (operator === "/") return `${side(left, PRODUCT)}/${side(right, POWER)}`;
  // The brackets of (P/4)*E are for the student, who is choosing between this and P/(4*E).
  const endsInQuotient = left.kind === "binary" && left.operator === "/";
  const start =
    left.kind === "unary" ? write(left, decimal) : side(left, endsInQuotient ? POWER : PRODUCT);
  return `${start}*${side(right, PRODUCT)}`;
}

/** Spells a typed formula so that it has one reading. */
export function write(node: Expression, decimal: DecimalMark): string {
  switch (node.kind) {
    case "number":
      return writeNumber(node.value, decimal);
    case "name":
      return node.name;
    case "unary": {
      const operand = write(node.operand, decimal);
      return rankOf(node.operand) < PRODUCT ? `-(${operand})` : `-${operand}`;
    }
    case "binary":
      return writeBinary(node, decimal);
    case "call": {
      const name = node.name.replace(/^a(sin|cos|tan)$/, "arc$1");
      return `${name}(${node.args.map((arg) => write(arg, decimal)).join("; ")})`;
    }
  }
}
