import type { ReactNode } from "react";
import { put, valueAt } from "@/lib/course/authoring/editing/document";
import { indicesAt, namesAt, useDraft } from "./draft";
import { Field } from "./fields";
import { Entry, OwnFaults, Section } from "./groups";
import { AddButton, AddNamed, useAdd } from "./names";

export function Tables(): ReactNode {
  const { data } = useDraft();
  const add = useAdd();
  const names = namesAt(data, "tables");
  return (
    <Section
      name="tables"
      title="Tables"
      help="Optional, for values that go together, such as a material's. Each student gets one row. A given drawn from a table takes the column with its name."
    >
      {names.map((name) => (
        <Table key={name} name={name} />
      ))}
      <AddNamed
        noun="table"
        example="material"
        taken={names}
        onAdd={(name) => add(["tables", name], [{ name: "", si: {} }])}
      />
    </Section>
  );
}

function Table({ name }: { name: string }): ReactNode {
  const { data, edit, remove, offersUs } = useDraft();
  const path = ["tables", name];
  const rows = indicesAt(data, ...path);
  const columns = [...new Set(rows.flatMap((row) => namesAt(data, ...path, row, "si")))];
  const hasUs = offersUs || rows.some((row) => valueAt(data, [...path, row, "us"]));
  const systems = hasUs ? ["si", "us"] : ["si"];
  const blank = Object.fromEntries(columns.map((column) => [column, ""]));
  const cellsOf = (column: string, of: string[]): (string | number)[][] =>
    rows.flatMap((row) => of.map((system) => [...path, row, system, column]));

  return (
    <Entry path={path} title={`Table ${name}`}>
      {rows.map((row) => (
        <Entry key={row} path={[...path, row]} title={`Row ${row + 1}`}>
          <Field
            path={[...path, row, "name"]}
            label="Name of the row"
            placeholder="Steel"
            keepsEmpty
          />
          {systems.flatMap((system) => [
            ...columns.map((column) => (
              <Field
                key={system + column}
                path={[...path, row, system, column]}
                label={system === "us" ? `${column} (US)` : column}
                placeholder="value and unit"
                keepsEmpty
              />
            )),
            <OwnFaults key={`${system}!`} path={[...path, row, system]} />,
          ])}
        </Entry>
      ))}
      <div className="editor-wide">
        <AddNamed
          noun="column"
          example="G"
          taken={columns}
          onAdd={(column) => edit(...cellsOf(column, ["si"]).map((cell) => put(cell, "")))}
        />
      </div>
      <div className="editor-wide actions">
        <AddButton path={[...path, rows.length]} value={{ name: "", si: blank }}>
          Add row
        </AddButton>
        {columns.map((column) => (
          <button
            key={column}
            type="button"
            className="button button-quiet"
            onClick={() => remove(...cellsOf(column, systems).map((cell) => put(cell, undefined)))}
          >
            Remove column {column}
          </button>
        ))}
      </div>
    </Entry>
  );
}
