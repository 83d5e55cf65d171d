import { compileFormula, namesIn, parseFormula, type Expression } from "@/lib/formula";
import { describeKind, parseUnit, sameDimension, type Dimension, type Unit } from "@/lib/quantity";
import { FaultList, TemplateError } from "../faults";
import { LIMITS } from "../limits";
import type { Formula, PerSystem } from "../problem";
import type { PerSystemSource } from "../schema";

/** A hidden column belongs to a table and feeds no given. */
export type Role = "given" | "step" | "hidden column";

export const GIVENS_AND_STEPS: readonly Role[] = ["given", "step"];

/** The names of a template being compiled, and the faults found so far. */
export class Scope {
  readonly faults = new FaultList();
  private readonly names = new Map<string, { role: Role; dimension: Dimension }>();
  private characters = 0;

  declare(path: string, name: string, role: Role, dimension: Dimension): void {
    const taken = this.names.get(name);
    if (taken) this.faults.add(path, `${name} is already the name of a ${taken.role}.`);
    else this.names.set(name, { role, dimension });
  }

  roleOf(name: string): Role | undefined {
    return this.names.get(name)?.role;
  }

  readonly dimensionOf = (name: string): Dimension | undefined => this.names.get(name)?.dimension;

  /** Parses a formula and passes it to `check`. What either throws is a fault at `path`. */
  read(
    path: string,
    source: string | number,
    check: (expression: Expression) => void,
    parse: (text: string) => Expression = parseFormula,
  ): Formula | undefined {
    const text = String(source);
    this.characters += text.length;
    if (this.characters > LIMITS.formulaCharacters) {
      const message = `The formulas may have at most ${LIMITS.formulaCharacters} characters in all.`;
      throw new TemplateError([{ path, message }]);
    }
    return this.faults.attempt(path, () => {
      const expression = parse(text);
      check(expression);
      return { expression, evaluate: compileFormula(expression), inputs: namesIn(expression) };
    });
  }

  /** Throws unless every name in the formula has one of the roles. */
  requireNames(expression: Expression, roles: readonly Role[]): void {
    for (const name of namesIn(expression)) {
      const role = this.roleOf(name);
      if (!role) throw new Error(`${name} is not a given or a step.${this.suggest(name)}`);
      if (roles.includes(role)) continue;
      throw new Error(
        role === "hidden column"
          ? `Students are not shown ${name}, so only a sound rule may use it. Make it a given.`
          : `${name} is a ${role}, which cannot be used here.`,
      );
    }
  }

  private suggest(name: string): string {
    const outline = (text: string): string => text.toLowerCase().replaceAll("_", "");
    const near = [...this.names.keys()].find((known) => outline(known) === outline(name));
    return near ? ` Did you mean ${near}?` : "";
  }
}

export function perSystem(source: PerSystemSource): PerSystem<string> {
  return typeof source === "string" ? { si: source, us: source } : source;
}

export function sameKind(a: Unit, b: Unit): boolean {
  return sameDimension(a.dimension, b.dimension) && a.angle === b.angle;
}

/** The dimension of a pair of units. Throws if either is unknown, or if they differ in kind. */
export function dimensionOfUnits(units: PerSystem<string>): Dimension {
  const si = parseUnit(units.si);
  const us = parseUnit(units.us);
  if (sameKind(si, us)) return si.dimension;
  throw new Error(`The SI unit is ${describeKind(si)}, but the US unit is ${describeKind(us)}.`);
}

export function isDefined<T>(value: T | undefined): value is T {
  return value !== undefined;
}
