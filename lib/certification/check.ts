import type { Draw, Problem, UnitSystem } from "@/lib/problem";

export type CheckId =
  | "dimensions"
  | "examples"
  | "draws"
  | "sound"
  | "figure"
  | "near-zero"
  | "distinct"
  | "neighbour"
  | "rounding"
  | "copied"
  | "zeros"
  | "ones";

export interface Check {
  id: CheckId;
  passed: boolean;
  /** What was measured: a count, or a share from 0 to 1. */
  value: number;
  /** The measurement and its limit, in words. */
  finding: string;
  /** What to change; null if the check passed. */
  advice: string | null;
}

/** The variants of one problem in one system of units, on which the checks are made. */
export interface Sample {
  problem: Problem;
  units: UnitSystem;
  draws: readonly Draw[];
}

/** `advice` is null for a check that passed. */
export function report(id: CheckId, value: number, finding: string, advice: string | null): Check {
  return { id, passed: advice === null, value, finding, advice };
}

export function percent(share: number): string {
  return `${(share * 100).toFixed(1)}%`;
}

/** The givens of a variant, in the form that `hookwork solve` takes. */
export function quoteGivens({ variant }: Pick<Draw, "variant">): string {
  return Object.entries(variant.shown)
    .map(([name, text]) => `${name}="${text}"`)
    .join(" ");
}
