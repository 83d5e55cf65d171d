import { Unreadable, quote } from "@/lib/quantity";
import { PI } from "../expression";
import { FUNCTION_NAMES } from "../functions";

/** `text` is as the parser spells it. */
export interface Word {
  kind: "symbol" | "function";
  text: string;
}

const FUNCTION_SPELLINGS: [string, string][] = [
  ...FUNCTION_NAMES.filter((name) => name !== "if").map((name): [string, string] => [name, name]),
  ["arcsin", "asin"],
  ["arccos", "acos"],
  ["arctan", "atan"],
  ["cuberoot", "cbrt"],
  ["pow", "pow"],
  ["power", "pow"],
  // The parser explains why log will not do.
  ["log", "log"],
  ["sec", "sec"],
  ["csc", "csc"],
  ["cosec", "csc"],
  ["cot", "cot"],
];

/** What each spelling means. Underscores are left out, so that r_i and ri are alike. */
export function vocabularyOf(symbols: readonly string[]): Map<string, Word> {
  const words = new Map<string, Word>();
  for (const [spelling, text] of FUNCTION_SPELLINGS)
    words.set(spelling, { kind: "function", text });
  words.set(PI, { kind: "symbol", text: PI });
  if (!symbols.includes("E")) words.set("e", { kind: "symbol", text: "exp(1)" });
  for (const text of symbols) words.set(text.replaceAll("_", ""), { kind: "symbol", text });
  return words;
}

interface Split {
  words: Word[];
  /** Fewer words are likelier, and so are words in their own letter case. */
  cost: number;
  isAmbiguous: boolean;
}

const WRONG_CASE_COST = 0.5;

function splitsFrom(text: string, vocabulary: Map<string, Word>, tails: (Split | null)[]): Split[] {
  return [...vocabulary].flatMap(([spelling, word]) => {
    const start = text.slice(0, spelling.length);
    const tail = tails[spelling.length - 1];
    if (!tail || start.toLowerCase() !== spelling.toLowerCase()) return [];
    const cost = tail.cost + 1 + (start === spelling ? 0 : WRONG_CASE_COST);
    return [{ words: [word, ...tail.words], cost, isAmbiguous: tail.isAmbiguous }];
  });
}

/** Splits a run of letters into known words: "piPr" into pi, P and r. Null if it has none. */
export function splitWords(run: string, vocabulary: Map<string, Word>): Word[] | null {
  const text = run.replaceAll("_", "");
  // Worked from the right: entry n is the best split of the text that starts n further on.
  const tails: (Split | null)[] = [{ words: [], cost: 0, isAmbiguous: false }];
  for (let start = text.length - 1; start >= 0; start--) {
    const splits = splitsFrom(text.slice(start), vocabulary, tails);
    const [best, second] = splits.sort((a, b) => a.cost - b.cost);
    tails.unshift(
      best && second?.cost === best.cost ? { ...best, isAmbiguous: true } : (best ?? null),
    );
  }
  const [whole] = tails;
  if (whole?.isAmbiguous) {
    throw new Unreadable(`${quote(run)} can be read in two ways. Put * between the symbols.`);
  }
  return whole?.words ?? null;
}
