import { parse, stringify } from "yaml";
import { greekName } from "@/lib/formula/typed/tokens";
import { plainCharacters } from "@/lib/quantity/characters";
import { slugOf } from "../naming";

/** How the text in a field becomes a value in the file, and back. */
export interface Codec {
  read: (text: string) => unknown;
  write: (value: unknown) => string;
}

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

function write(value: unknown): string {
  if (value === undefined || value === null) return "";
  if (typeof value !== "object") return String(value);
  const options = { collectionStyle: "flow", flowCollectionPadding: false, lineWidth: 0 } as const;
  return stringify(value, options).trim();
}

/** Not 1,000, whose comma may part the thousands. */
const DECIMAL_COMMA = /^-?(?![1-9]\d{0,2},\d{3}$)\d+,\d+$/;

function readNumber(text: string): string | number {
  const signed = text.trim().replace("−", "-");
  const plain = DECIMAL_COMMA.test(signed) ? signed.replace(",", ".") : signed;
  return NUMBER.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : text;
}

export const TEXT: Codec = { read: (text) => text, write };

/** Spaces keep πd from becoming one name. A unit in brackets is left as it is. */
function spellGreek(match: string, at: number, text: string): string {
  if (match.startsWith("[")) return match;
  const before = /[\p{L}\d]/u.test(text.charAt(at - 1)) ? " " : "";
  const after = /[a-z]/i.test(text.charAt(at + 1)) ? " " : "";
  return before + greekName(match.normalize("NFKC")) + after;
}

/** Takes what a textbook prints, such as π·d⁴ or τ ≤ 5, and stores what a keyboard would write. */
export const FORMULA: Codec = {
  read: (text) =>
    plainCharacters(text)
      .replace(/\[[^\]]*\]|[Α-Ωα-ωµ]/g, spellGreek)
      .replaceAll("·", "*")
      .replaceAll("≤", "<=")
      .replaceAll("≥", ">=")
      .replaceAll("√(", "sqrt(")
      .replace(/(?<=\d) ?°(?![a-z])/gi, "[deg]"),
  write,
};

/** N·m, mm⁴ and ° as the file needs them. A bare product after a slash has two readings. */
export const UNIT: Codec = {
  read: (text) =>
    plainCharacters(text)
      .replaceAll("°", "deg")
      .replace(/(?<=(^|\()[^/)]*\w) ?[·. *] ?(?=\p{L})/gu, "*"),
  write,
};

/** "Shafts in torsion" as shafts-in-torsion. */
export const SLUG: Codec = { read: (text) => (text.trim() === "" ? "" : slugOf(text)), write };

/** A number, or else a formula. */
export const NUMERIC: Codec = { read: readNumber, write };

/** A lone "20,25" may be one number or two, so it is left as text, which is reported. */
function readNumbers(text: string): (string | number)[] {
  if (/^[1-9]\d*,\d+$/.test(text.trim())) return [text.trim()];
  const isSpaced = /[\s;]/.test(text.trim()) || /^0,\d+$/.test(text.trim());
  const items = text.split(isSpaced ? /,?\s+|;|,$/ : ",");
  return items.filter((item) => item.trim() !== "").map(readNumber);
}

export const NUMBERS: Codec = {
  read: readNumbers,
  write: (value) => (Array.isArray(value) ? value.map(write).join(", ") : write(value)),
};

export const PERCENT: Codec = {
  read: (text) => {
    const number = readNumber(text);
    return typeof number === "number" ? Number((number / 100).toFixed(4)) : text;
  },
  write: (value) => write(typeof value === "number" ? Number((value * 100).toFixed(2)) : value),
};

/** A field of a drawing: a point or path in brackets, true or false, a number or a formula. */
export const COORDINATES: Codec = {
  read: (text) => {
    if (!/^\s*([[{]|(true|false)\s*$)/.test(text)) return readNumber(text);
    try {
      return parse(text, { logLevel: "error", maxAliasCount: 0 });
    } catch {
      return text;
    }
  },
  write,
};
