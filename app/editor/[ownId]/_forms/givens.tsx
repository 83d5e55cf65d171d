import type { ReactNode } from "react";
import { put, valueAt, type Edit, type Path } from "@/lib/course/authoring/editing/document";
import { renameQuantity } from "@/lib/course/authoring/editing/rename";
import { NUMBERS, NUMERIC, UNIT } from "@/lib/course/authoring/editing/typed-values";
import { indicesAt, namesAt, quantityNames, useDraft } from "./draft";
import { Choice, Field, Frame, SignField, SymbolField } from "./fields";
import { Entry, More, OwnFaults, Section } from "./groups";
import { AddNamed, NameField, useAdd } from "./names";

export function Givens({ onOfferUs }: { onOfferUs: (isOffered: boolean) => void }): ReactNode {
  const { data, remove, offersUs } = useDraft();
  const add = useAdd();
  return (
    <Section
      name="givens"
      title="Givens"
      help="The numbers that differ from student to student. The end of a range may use earlier givens, as in 3*d."
    >
      {namesAt(data, "givens").map((name, index) => (
        <Given key={index} name={name} />
      ))}
      <AddNamed
        noun="given"
        example="d, T, sigma_y"
        taken={quantityNames(data)}
        onAdd={(name) => add(["givens", name], { label: "", si: { from: "", to: "" } })}
      />
      <div className="field-checkbox">
        <Frame
          label="Offer US customary units too"
          control={(own) => (
            <input
              {...own}
              type="checkbox"
              checked={offersUs}
              onChange={({ target }) => {
                onOfferUs(target.checked);
                if (!target.checked) remove(...withoutUs(data));
              }}
            />
          )}
        />
      </div>
      {offersUs && (
        <Choice
          path={["defaultUnits"]}
          label="Units where the course sets none"
          value={data.defaultUnits === "us" ? "us" : ""}
          options={[
            ["", "SI"],
            ["us", "US customary"],
          ]}
        />
      )}
    </Section>
  );
}

function withoutUs(data: unknown): Edit[] {
  const rows = namesAt(data, "tables").flatMap((table) =>
    indicesAt(data, "tables", table).map((row) => ["tables", table, row]),
  );
  const givens = namesAt(data, "givens").map((name) => ["givens", name]);
  const paths = [...rows, ...givens].map((path) => [...path, "us"]);
  return [...paths, ["defaultUnits"]].map((path) => put(path, undefined));
}

function Given({ name }: { name: string }): ReactNode {
  const { data, edit, offersUs } = useDraft();
  const path = ["givens", name];
  const at = (...keys: Path): unknown => valueAt(data, [...path, ...keys]);
  const isList = (system: string): boolean =>
    (at(system, "values") ?? (at(system) ? undefined : at("si", "values"))) !== undefined;
  const kind =
    at("table") === undefined ? (isList("si") ? "list" : "range") : `table ${at("table")}`;

  function drawFrom(source: string): void {
    const table = source.startsWith("table ") ? source.slice("table ".length) : undefined;
    const ranges = ["si", "us"].map((system) => {
      const isKept = !table && (system === "si" || at(system) !== undefined);
      const blank = source === "list" ? { values: [] } : { from: "", to: "" };
      const range = { ...blank, unit: at(system, "unit") };
      return put([...path, system], isKept ? range : undefined);
    });
    edit(put([...path, "table"], table), ...ranges);
  }

  return (
    <Entry path={path} title={`Given ${name}`}>
      <div className="editor-wide editor-pair">
        <Field
          path={[...path, "label"]}
          label="Label"
          placeholder="What it is, in words"
          keepsEmpty
        />
        <Choice
          path={[...path, "table"]}
          label="Drawn from"
          value={kind}
          onChange={drawFrom}
          options={[
            ["range", "A range"],
            ["list", "A list"],
            ...namesAt(data, "tables").map(
              (table) => [`table ${table}`, `Table ${table}`] as const,
            ),
          ]}
        />
      </div>
      {at("table") === undefined && (
        <Range path={[...path, "si"]} isList={isList("si")} suffix="" />
      )}
      {at("table") === undefined && offersUs && (
        <Range path={[...path, "us"]} isList={isList("us")} suffix=" (US)" />
      )}
      <More
        summary="Name, symbol and sign"
        paths={[
          [...path, "symbol"],
          [...path, "domain"],
        ]}
      >
        <NameField
          within={path}
          name={name}
          taken={quantityNames(data)}
          onRename={(to) => edit(...renameQuantity(data, name, to))}
        />
        <SymbolField path={path} />
        <SignField path={path} usual="positive" />
      </More>
    </Entry>
  );
}

function Range({
  path,
  isList,
  suffix,
}: {
  path: Path;
  isList: boolean;
  suffix: string;
}): ReactNode {
  return (
    <div className="editor-wide editor-grid editor-range" data-path={path.join(".")}>
      {isList ? (
        <Field
          path={[...path, "values"]}
          label={`Values${suffix}`}
          codec={NUMBERS}
          placeholder="20, 25, 30"
          keepsEmpty
          isWide
        />
      ) : (
        <>
          <Field path={[...path, "from"]} label={`From${suffix}`} codec={NUMERIC} keepsEmpty />
          <Field path={[...path, "to"]} label={`To${suffix}`} codec={NUMERIC} keepsEmpty />
          <Field path={[...path, "step"]} label={`In steps of${suffix}`} codec={NUMERIC} />
        </>
      )}
      <Field path={[...path, "unit"]} label={`Unit${suffix}`} codec={UNIT} placeholder="none" />
      <OwnFaults path={path} />
    </div>
  );
}
