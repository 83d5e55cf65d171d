import type { UnitSystem } from "@/lib/problem";
import type { DecimalMark } from "@/lib/quantity";

export type Verdict = "correct" | "carried" | "incorrect" | "invalid" | "blank";

export interface MarkingOptions {
  /** Inferred from the givens if left out. */
  units?: UnitSystem;
  decimal?: DecimalMark;
  /** The unit is printed beside each box, so a bare number is read in it. */
  bareNumbers?: boolean;
  /** From 0 to 1; 1 if left out. */
  carriedCredit?: number;
  /** For parts whose template sets no tolerance. */
  tolerance?: string;
  /** By part. These win over the template's. */
  partTolerances?: Readonly<Record<string, string>>;
}

export interface Judgement {
  verdict: Verdict;
  /** The id of a general slip or of one of the template's. */
  mistake: string | null;
  /** Plain text. It never holds the right answer. */
  message: string;
}

export interface PartMark extends Judgement {
  credit: number;
  /** TeX for a formula part. */
  readAs: string | null;
  /** In SI. */
  value: number | null;
}

export interface SheetMark {
  /** From 0 to 1. Every part weighs the same. */
  score: number;
  parts: Record<string, PartMark>;
}

export const CORRECT: Judgement = { verdict: "correct", mistake: null, message: "Correct." };

export function incorrect(mistake: string | null, hint = ""): Judgement {
  return {
    verdict: "incorrect",
    mistake,
    message: hint || "This does not agree with the solution.",
  };
}

export function unread(
  reading: { kind: "blank" } | { kind: "invalid"; message: string },
): Judgement {
  const message = reading.kind === "blank" ? "No answer was given." : reading.message;
  return { verdict: reading.kind, mistake: null, message };
}
