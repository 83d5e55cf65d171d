import { useState, type ClipboardEvent, type ReactNode } from "react";
import { Table } from "@/app/_components/table";
import { put, valueAt, type Path } from "@/lib/course/authoring/editing/document";
import { cellsIn, pasteCells } from "@/lib/course/authoring/editing/paste";
import { indicesAt, namesAt, quantityNames, useDraft } from "./draft";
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
      help="Optional, for values that go together, such as a material's. Each student gets one row."
    >
      {names.map((name) => (
        <ValueTable key={name} name={name} />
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

function ValueTable({ name }: { name: string }): ReactNode {
  const { data, edit, remove, offersUs } = useDraft();
  const path = ["tables", name];
  const rows = indicesAt(data, ...path);
  const columns = [...new Set(rows.flatMap((row) => namesAt(data, ...path, row, "si")))];
  const hasUs = offersUs || rows.some((row) => valueAt(data, [...path, row, "us"]));
  const systems = hasUs ? ["si", "us"] : ["si"];
  const blank = Object.fromEntries(columns.map((column) => [column, ""]));
  const cellsOf = (column: string, of: string[]): Path[] =>
    rows.flatMap((row) => of.map((system) => [...path, row, system, column]));

  return (
    <Entry path={path} title={`Table ${name}`}>
      <Cells name={name} columns={columns} systems={systems} />
      <div className="editor-wide form-row">
        <AddNamed
          noun="column"
          within={path}
          example="G"
          taken={columns}
          onAdd={(column) => edit(...cellsOf(column, ["si"]).map((cell) => put(cell, "")))}
        />
        <AddButton path={[...path, rows.length]} value={{ name: "", si: blank }}>
          Add row
        </AddButton>
      </div>
      {columns.map((column) => (
        <div key={column} className="editor-wide editor-chips">
          <ColumnUse table={name} column={column} />
          <button
            type="button"
            className="button button-quiet"
            onClick={() => remove(...cellsOf(column, systems).map((cell) => put(cell, undefined)))}
          >
            Remove column {column}
          </button>
        </div>
      ))}
    </Entry>
  );
}

/** A column is hidden from students unless a given of its name is drawn from it. */
function ColumnUse({ table, column }: { table: string; column: string }): ReactNode {
  const { data } = useDraft();
  const given = ["givens", column];
  if (valueAt(data, [...given, "table"]) === table) return <span>Students see {column}.</span>;
  const isGiven = valueAt(data, given) !== undefined;
  if (!isGiven && quantityNames(data).includes(column)) return null;
  const label = valueAt(data, [...given, "label"]) ?? "";
  const symbol = valueAt(data, [...given, "symbol"]);
  return (
    <>
      {!isGiven && <span>{column} is hidden, for constraints alone.</span>}
      <AddButton path={given} value={{ label, symbol, table }}>
        {`Give ${column} to students`}
      </AddButton>
    </>
  );
}

function Cells(props: { name: string; columns: string[]; systems: string[] }): ReactNode {
  const { name, systems } = props;
  const { data, edit, remove } = useDraft();
  const [pasteFault, setPasteFault] = useState<string | null>(null);
  const path = ["tables", name];
  const rows = indicesAt(data, ...path);
  const columns = [
    { keys: ["name"], heading: "Name", example: "Steel" },
    ...systems.flatMap((system) =>
      props.columns.map((column) => ({
        keys: [system, column],
        heading: system === "us" ? `${column} (US)` : column,
        example: "value, unit",
      })),
    ),
  ];

  function paste(event: ClipboardEvent, row: number, column: number): void {
    const cells = cellsIn(event.clipboardData.getData("text/plain"));
    if (!cells) return;
    event.preventDefault();
    const grid = { path, rows: rows.length, columns: columns.map(({ keys }) => keys) };
    const outcome = pasteCells(grid, cells, { row, column });
    setPasteFault(typeof outcome === "string" ? outcome : null);
    if (typeof outcome !== "string") edit(...outcome);
  }

  return (
    <div className="editor-wide editor-cells">
      <Table label={`Rows of ${name}`}>
        <thead>
          <tr>
            {columns.map(({ heading }) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row}>
              {columns.map(({ keys, heading, example }, column) => (
                <td key={heading} onPaste={(event) => paste(event, row, column)}>
                  <Field
                    path={[...path, row, ...keys]}
                    label={`${heading}, row ${row + 1}`}
                    placeholder={example}
                    isLabelHidden
                    keepsEmpty
                  />
                </td>
              ))}
              <td>
                <button
                  type="button"
                  className="button button-quiet"
                  aria-label={`Remove row ${row + 1}`}
                  disabled={rows.length === 1}
                  onClick={() => remove(put([...path, row], undefined))}
                >
                  Remove
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </Table>
      {rows.flatMap((row) =>
        systems.map((system) => <OwnFaults key={row + system} path={[...path, row, system]} />),
      )}
      <p className="field-error" role="alert">
        {pasteFault}
      </p>
      <p className="field-hint">
        Write each value with its unit. Cells copied from a spreadsheet can be pasted all at once.
      </p>
    </div>
  );
}
