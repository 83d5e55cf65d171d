import { quote } from "@/lib/quantity";
import { PI } from "../expression";
import { FUNCTION_NAMES } from "../functions";
import type { Doubts } from "./doubts";
import { withGreekLetters } from "./greek";

/** `text` is as the parser spells it. */
export interface Word {
  kind: "symbol" | "function";
  text: string;
}

export type Vocabulary = ReadonlyMap<string, Word>;

export const EULER = "exp(1)";

const FUNCTION_SPELLINGS = new Map<string, string>([
  ...FUNCTION_NAMES.filter((name) => name !== "if").map((name): [string, string] => [name, name]),
  ["arcsin", "asin"],
  ["arccos", "acos"],
  ["arctan", "atan"],
  ["cuberoot", "cbrt"],
  ["root", "root"],
  ["nthroot", "root"],
  ["surd", "root"],
  ["loge", "ln"],
  ["sgn", "sign"],
  ["pow", "pow"],
  ["power", "pow"],
  // The parser explains why log will not do.
  ["log", "log"],
  ["sec", "sec"],
  ["csc", "csc"],
  ["cosec", "csc"],
  ["cot", "cot"],
]);

export function isFunctionSpelling(name: string): boolean {
  return FUNCTION_SPELLINGS.has(name);
}

/** What each spelling means. Underscores are left out, so that r_i and ri are alike. */
export function vocabularyOf(symbols: readonly string[]): Vocabulary {
  const words = new Map<string, Word>();
  for (const [spelling, text] of FUNCTION_SPELLINGS)
    words.set(spelling, { kind: "function", text });
  if (!symbols.includes("E")) words.set("e", { kind: "symbol", text: EULER });
  for (const text of [PI, ...symbols]) {
    for (const spelling of [text, withGreekLetters(text)]) {
      words.set(spelling.replaceAll("_", ""), { kind: "symbol", text });
    }
  }
  return words;
}

interface Split {
  words: Word[];
  /** Fewer words are likelier, and so are words in their own letter case. */
  cost: number;
}

const WRONG_CASE_COST = 0.5;
const MOST_SPLITS = 3;

/** The likeliest splits of `text`, given those of each of its tails. */
function splitsFrom(text: string, vocabulary: Vocabulary, tails: Split[][]): Split[] {
  const splits = [...vocabulary].flatMap(([spelling, word]) => {
    const start = text.slice(0, spelling.length);
    if (start.toLowerCase() !== spelling.toLowerCase()) return [];
    const cost = 1 + (start === spelling ? 0 : WRONG_CASE_COST);
    const rests = tails[spelling.length - 1] ?? [];
    return rests.map((rest) => ({ words: [word, ...rest.words], cost: cost + rest.cost }));
  });
  const least = Math.min(...splits.map(({ cost }) => cost));
  return splits.filter(({ cost }) => cost === least).slice(0, MOST_SPLITS);
}

/** Splits a run of letters into known words: "piPr" into pi, P and r. Null if it has none. */
export function splitWords(run: string, vocabulary: Vocabulary, doubts: Doubts): Word[] | null {
  const text = run.replaceAll("_", "");
  const subscripts = [...run.matchAll(/_/g)].map(({ index }, count) => index - count);
  // Worked from the right: entry n has the best splits of the text that starts n further on.
  const tails: Split[][] = [[{ words: [], cost: 0 }]];
  for (let start = text.length - 1; start >= 0; start--) {
    // No word starts at a subscript: P_r is not P times r.
    tails.unshift(
      subscripts.includes(start) ? [] : splitsFrom(text.slice(start), vocabulary, tails),
    );
  }
  const splits = (tails[0] ?? []).map(({ words }) => words);
  const inverse = /a(?=sin|cos|tan(?!2))/.exec(run);
  if (inverse && vocabulary.has("a") && !run.includes("_")) {
    const halves = [run.slice(0, inverse.index + 1), run.slice(inverse.index + 1)];
    const [before, after] = halves.map((half) => splitWords(half, vocabulary, doubts));
    if (before && after) splits.push([...before, ...after]);
  }
  const question = `${quote(run)} can be read in two ways. Put * between the symbols.`;
  return splits.find((_, i) => i === splits.length - 1 || !doubts.choose(question)) ?? null;
}
