import type { Evaluate, Expression, Values } from "@/lib/formula";
import type { Dimension, Tolerance } from "@/lib/quantity";
import type { Template } from "./schema";

export type UnitSystem = "si" | "us";
export type PerSystem<T> = Readonly<Record<UnitSystem, T>>;
export type Domain = "any" | "positive" | "non-negative" | "negative";

export interface Formula {
  expression: Expression;
  evaluate: Evaluate;
  /** The names it reads. */
  inputs: readonly string[];
}

/** What givens and steps have in common. */
export interface Named {
  name: string;
  /** TeX. */
  symbol: string;
  dimension: Dimension;
  /** The unit it is shown in; "" for a pure number. */
  units: PerSystem<string>;
  domain: Domain;
}

/** How a given is drawn. `from` and `to` give SI values; `step` and `values` are in `unit`. */
export type Range =
  | { kind: "steps"; from: Evaluate; to: Evaluate; step: number; unit: string; factor: number }
  | { kind: "list"; values: readonly number[]; unit: string; factor: number }
  | { kind: "table"; table: string };

export interface Given extends Named {
  label: string;
  ranges: Partial<PerSystem<Range>>;
}

export interface Cell {
  shown: string;
  value: number;
}

export interface Row {
  name: string;
  cells: Partial<PerSystem<ReadonlyMap<string, Cell>>>;
}

export interface Step extends Named, Formula {
  /** Markdown. */
  explain: string;
}

export interface Rule {
  path: string;
  text: string;
  /** The message of a `possible` rule, or the reason for a `sound` one. */
  message: string;
  inputs: readonly string[];
  usesSteps: boolean;
  holds: (values: Values) => boolean;
}

interface PartBase {
  id: string;
  label: string;
  /** TeX. */
  symbol: string;
}

export interface NumberPart extends PartBase {
  kind: "number";
  step: Step;
  /** The template's own tolerance, as text, if it sets one. */
  tolerance: PerSystem<string> | null;
}

/** A symbol allowed in a formula part, and the open range over which it is sampled, in SI. */
export interface Variable {
  name: string;
  symbol: string;
  from: number;
  to: number;
}

export interface FormulaPart extends PartBase, Formula {
  kind: "formula";
  variables: readonly Variable[];
  /** The values of the variables at which an answer is compared with the formula. */
  points: Values[];
  explain: string;
}

export type Part = NumberPart | FormulaPart;

export interface Slip {
  id: string;
  title: string;
  hint: string;
  /** The slip's formulas, by the name of the step or formula part that each replaces. */
  steps: ReadonlyMap<string, Formula>;
}

/** A step's value as a book prints it. */
export interface PrintedAnswer {
  step: Step;
  text: string;
  /** In SI. */
  value: number;
  /** The size in SI of the unit printed. */
  unitFactor: number;
  tolerance: Tolerance;
}

/** A worked example that the steps must reproduce. */
export interface Example {
  title: string;
  shown: Record<string, string>;
  answers: readonly PrintedAnswer[];
}

/** A template that has been checked and compiled. */
export interface Problem {
  template: Template;
  unitSystems: readonly UnitSystem[];
  defaultUnits: UnitSystem;
  tables: ReadonlyMap<string, readonly Row[]>;
  givens: readonly Given[];
  /** Each step comes after all that it, or a slip in it, reads. */
  steps: readonly Step[];
  possible: readonly Rule[];
  sound: readonly Rule[];
  parts: readonly Part[];
  slips: readonly Slip[];
  examples: readonly Example[];
}

/** What is stored for a student. */
export interface Variant {
  units: UnitSystem;
  shown: Record<string, string>;
  /** The name of the row drawn from each table. */
  choices: Record<string, string>;
}

export function partUnit(part: Part, units: UnitSystem): string {
  return part.kind === "number" ? part.step.units[units] : "";
}

/** True for a finite value that the domain allows. */
export function inDomain(value: number, domain: Domain): boolean {
  if (!Number.isFinite(value)) return false;
  switch (domain) {
    case "positive":
      return value > 0;
    case "non-negative":
      return value >= 0;
    case "negative":
      return value < 0;
    case "any":
      return true;
  }
}

export function valueOf(values: Values, name: string): number {
  const value = values.get(name);
  if (value === undefined) throw new Error(`${name} has no value.`);
  return value;
}
