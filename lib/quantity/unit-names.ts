import { isDimensionless, sameDimension } from "./dimension";
import type { Unit } from "./unit";
import { NAMED_UNITS, type NamedUnit } from "./unit-table";

/** One way to read a run of letters: a unit, or a product written with no gap ("kNm"). */
export interface Meaning {
  readonly units: readonly Unit[];
  /** How far the letters had to be bent. The meaning with the least doubt is preferred. */
  readonly doubt: number;
}

const SECOND_MEANING = 1;
const RUN_TOGETHER = 10;
export const WRONG_CASE = 100;

function indexBy(keysOf: (unit: NamedUnit) => readonly string[]): Map<string, NamedUnit[]> {
  const index = new Map<string, NamedUnit[]>();
  for (const unit of NAMED_UNITS) {
    for (const key of new Set(keysOf(unit))) index.set(key, [...(index.get(key) ?? []), unit]);
  }
  return index;
}

const BY_SPELLING = indexBy((unit) => unit.spellings);
const BY_WORD = indexBy((unit) => unit.words);
const BY_LOWER_CASE = indexBy((unit) =>
  unit.rare ? [] : unit.spellings.map((spelling) => spelling.toLowerCase()),
);

function asWritten(name: string): NamedUnit[] {
  const word = name.toLowerCase();
  return (
    BY_SPELLING.get(name) ??
    BY_WORD.get(word) ??
    BY_WORD.get(word.replace(/s$/, "")) ??
    BY_WORD.get(word.replace(/(?<=ch)es$/, "")) ??
    []
  );
}

function singleMeanings(name: string, allowRare: boolean): Meaning[] {
  const exact = asWritten(name).filter((unit) => allowRare || !unit.rare);
  const meanings = exact.map((unit, index) => ({ units: [unit], doubt: index * SECOND_MEANING }));
  if (exact.some((unit) => !unit.rare)) return meanings;
  const folded = BY_LOWER_CASE.get(name.toLowerCase()) ?? [];
  return [...meanings, ...folded.map((unit) => ({ units: [unit], doubt: WRONG_CASE }))];
}

/** Rules out products nobody writes, so that "KN" is no kelvin newton and "mmm" no area. */
function canRunTogether(first: Unit, second: Unit): boolean {
  if (first.dimension.temperature !== 0 || first.symbol === "rev") return false;
  return !isDimensionless(second.dimension) && !sameDimension(first.dimension, second.dimension);
}

function productMeanings(name: string): Meaning[] {
  const meanings: Meaning[] = [];
  for (let cut = 1; cut < name.length; cut++) {
    for (const first of singleMeanings(name.slice(0, cut), false)) {
      for (const second of singleMeanings(name.slice(cut), false)) {
        const [a, b] = [first.units[0], second.units[0]];
        if (!a || !b || !canRunTogether(a, b)) continue;
        meanings.push({ units: [a, b], doubt: RUN_TOGETHER + first.doubt + second.doubt });
      }
    }
  }
  return meanings;
}

/** These are units in their own right, and also how m·s⁻¹ and rad·s⁻¹ are run together. */
const ALSO_PRODUCTS = new Set(["ms", "rads"]);
const LONGEST_NAME = 24;

export function meaningsOf(name: string): Meaning[] {
  if (name.length > LONGEST_NAME) return [];
  const single = singleMeanings(name, true);
  const isPlain = asWritten(name).some((unit) => !unit.rare) && !ALSO_PRODUCTS.has(name);
  return isPlain ? single : [...single, ...productMeanings(name)];
}
