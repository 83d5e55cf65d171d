import { describeKind, parseQuantity, parseUnit } from "@/lib/quantity";
import type { Cell, Row, UnitSystem } from "../problem";
import type { Template } from "../schema";
import { withoutDust, writeShown } from "../shown";
import { sameKind, type Scope } from "./scope";

export interface Table {
  rows: Row[];
  /** The unit of each column in the first row; `us` only if every row has US values. */
  units: { si: Map<string, string>; us?: Map<string, string> };
}

type RowSource = NonNullable<Template["tables"]>[string][number];

/** Givens are exchanged as text, so their units keep to what any reader can parse. */
export function requirePlainUnit(unit: string): void {
  parseUnit(unit);
  if (!/^[A-Za-zµ%\d*/^()-]*$/.test(unit)) {
    throw new Error(
      `Write the unit ${unit} with letters, *, /, ^ and brackets only, as in kg/m^3 or J/(kg*K).`,
    );
  }
}

export function compileTables(template: Template, scope: Scope): Map<string, Table> {
  const tables = new Map<string, Table>();
  for (const [name, sources] of Object.entries(template.tables ?? {})) {
    const path = `tables.${name}`;
    if (Object.hasOwn(template.givens, name)) {
      scope.faults.add(path, `${name} is already the name of a given.`);
    }
    const table = compileTable(path, sources, scope);
    for (const [column, unit] of table.units.si) {
      if (template.givens[column]?.table === name) continue;
      scope.declare(`${path}.0.si.${column}`, column, "hidden column", parseUnit(unit).dimension);
    }
    tables.set(name, table);
  }
  return tables;
}

function compileTable(path: string, sources: RowSource[], scope: Scope): Table {
  const columns = Object.keys(sources[0]?.si ?? {});
  const units = { si: new Map<string, string>(), us: new Map<string, string>() };
  const hasUs = sources.some((source) => source.us);

  function readCell(column: string, source: string | number, system: UnitSystem): Cell {
    const { value, unit, unitText } = parseQuantity(String(source));
    requirePlainUnit(unitText);
    const first = parseUnit(units.si.get(column) ?? unitText);
    if (!sameKind(first, unit)) {
      throw new Error(`This is ${describeKind(unit)}, but the column is ${describeKind(first)}.`);
    }
    if (!units[system].has(column)) units[system].set(column, unitText);
    const number = withoutDust(value / unit.factor);
    return { shown: writeShown(number, unitText), value: number * unit.factor };
  }

  function readCells(at: string, source: RowSource, system: UnitSystem): Map<string, Cell> {
    const entries = Object.entries(source[system] ?? {});
    const same = entries.length === columns.length && entries.every(([c]) => columns.includes(c));
    if (!same) scope.faults.add(at, `Every row needs just the columns ${columns.join(", ")}.`);
    const cells = new Map<string, Cell>();
    for (const [column, text] of entries) {
      const cell = scope.faults.attempt(`${at}.${column}`, () => readCell(column, text, system));
      if (cell) cells.set(column, cell);
    }
    return cells;
  }

  const rows = sources.map((source, index): Row => {
    const at = `${path}.${index}`;
    if (sources.findIndex(({ name }) => name === source.name) < index) {
      scope.faults.add(`${at}.name`, "An earlier row has the same name.");
    }
    const si = readCells(`${at}.si`, source, "si");
    const us = hasUs ? readCells(`${at}.us`, source, "us") : undefined;
    return { name: source.name, cells: { si, us } };
  });
  return { rows, units: hasUs ? units : { si: units.si } };
}
