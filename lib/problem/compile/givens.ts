import { checkDimension, namesIn, symbolOf, type Evaluate } from "@/lib/formula";
import { parseUnit } from "@/lib/quantity";
import { inDomain, type Domain, type Given, type Range } from "../problem";
import type { RangeSource, Template } from "../schema";
import { dimensionOfUnits, type Scope } from "./scope";
import { requirePlainUnit, type Table } from "./tables";

type GivenSource = Template["givens"][string];
type Drawing = Pick<Given, "units" | "ranges">;

/** Compiles the givens in order, declaring each, so that a range sees only earlier ones. */
export function compileGivens(
  template: Template,
  tables: ReadonlyMap<string, Table>,
  scope: Scope,
): Given[] {
  const givens: Given[] = [];
  for (const [name, source] of Object.entries(template.givens)) {
    const path = `givens.${name}`;
    scope.faults.attempt(path, () => {
      const drawing = source.table
        ? fromTable(name, source, source.table, tables)
        : fromRanges(path, source, scope);
      const dimension = dimensionOfUnits(drawing.units);
      const { label, symbol = symbolOf(name) } = source;
      givens.push({ name, label, symbol, dimension, domain: domainOf(source), ...drawing });
      scope.declare(path, name, "given", dimension);
    });
  }
  if (Object.keys(template.givens).length === 0) scope.faults.add("givens", "Add a given.");
  return givens;
}

function domainOf(source: GivenSource): Domain {
  return source.domain ?? "positive";
}

function requireInDomain(values: number[], domain: Domain): void {
  if (values.every((value) => inDomain(value, domain))) return;
  throw new Error(`A value is not ${domain}. Change it, or allow another sign (its domain).`);
}

function fromTable(
  name: string,
  source: GivenSource,
  tableName: string,
  tables: ReadonlyMap<string, Table>,
): Drawing {
  if (source.si || source.us) throw new Error("Give either a table or ranges, not both.");
  const table = tables.get(tableName);
  if (!table) throw new Error(`There is no table called ${tableName}.`);
  const si = table.units.si.get(name);
  if (si === undefined) throw new Error(`The table ${tableName} has no column ${name}.`);
  const cells = table.rows.flatMap(({ cells }) => [cells.si?.get(name), cells.us?.get(name)]);
  requireInDomain(
    cells.flatMap((cell) => cell?.value ?? []),
    domainOf(source),
  );
  const us = table.units.us?.get(name);
  const range: Range = { kind: "table", table: tableName };
  return {
    units: { si, us: us ?? si },
    ranges: { si: range, us: us === undefined ? undefined : range },
  };
}

function fromRanges(path: string, source: GivenSource, scope: Scope): Drawing {
  const { si, us } = source;
  if (!si) throw new Error("Give a range under si, or name a table.");
  const units = { si: si.unit ?? "", us: (us ?? si).unit ?? "" };
  requirePlainUnit(units.si);
  requirePlainUnit(units.us);
  const compile = (system: string, range: RangeSource): Range | undefined => {
    const at = `${path}.${system}`;
    return scope.faults.attempt(at, () => compileRange(at, range, domainOf(source), scope));
  };
  return { units, ranges: { si: compile("si", si), us: us && compile("us", us) } };
}

function compileRange(
  path: string,
  source: RangeSource,
  domain: Domain,
  scope: Scope,
): Range | undefined {
  const unit = source.unit ?? "";
  const { factor, dimension } = parseUnit(unit);
  if ("values" in source) {
    requireInDomain(source.values, domain);
    return { kind: "list", values: source.values, unit, factor };
  }
  const numbers = [source.from, source.to].filter((end) => typeof end === "number");
  requireInDomain(numbers, domain);
  const [low = 0, high = Infinity] = numbers;
  if (low > high) throw new Error(`The range runs backwards, from ${low} to ${high}.`);

  const compileEnd = (key: string, end: string | number): Evaluate | undefined => {
    if (typeof end === "number") return () => end * factor;
    return scope.read(`${path}.${key}`, end, (expression) => {
      const later = namesIn(expression).find((name) => scope.roleOf(name) !== "given");
      if (later) throw new Error(`A range may use only earlier givens, and ${later} is not one.`);
      checkDimension(expression, dimension, scope.dimensionOf);
    })?.evaluate;
  };
  const from = compileEnd("from", source.from);
  const to = compileEnd("to", source.to);
  return from && to && { kind: "steps", from, to, step: source.step, unit, factor };
}
