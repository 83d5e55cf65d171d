import type { ReactNode } from "react";
import { valueAt, type Path } from "@/lib/course/authoring/editing/document";
import { FORMULA, NUMERIC } from "@/lib/course/authoring/editing/typed-values";
import { namesAt, quantityNames, useDraft } from "./draft";
import { Field, PerSystemField, SymbolField } from "./fields";
import { Entry, More, Section } from "./groups";
import { AddButton, AddNamed, useAdd } from "./names";

export function Parts(): ReactNode {
  const { data } = useDraft();
  const add = useAdd();
  const parts = namesAt(data, "parts");
  const unasked = namesAt(data, "steps").filter((name) => !parts.includes(name));
  return (
    <Section
      name="parts"
      title="Parts"
      help="The steps that students are asked for. An error in one part is carried into those that follow from it."
    >
      {parts.map((name, index) => {
        const path = ["parts", name];
        const isFormula = valueAt(data, [...path, "formula"]) !== undefined;
        return (
          <Entry key={index} path={path} title={`Part ${name}`}>
            <div className="editor-wide editor-pair">
              <Field
                path={[...path, "label"]}
                label="Label"
                placeholder="What is asked, in words"
                keepsEmpty
              />
              {isFormula ? (
                <SymbolField path={path} />
              ) : (
                <PerSystemField
                  path={[...path, "tolerance"]}
                  label="Tolerance"
                  placeholder="as assigned"
                  hint="Such as 2% or 3 sf."
                />
              )}
            </div>
            {isFormula && <FormulaFields path={path} />}
          </Entry>
        );
      })}
      {unasked.length > 0 && (
        <div className="actions">
          {unasked.map((name) => (
            <AddButton key={name} path={["parts", name]} value={{ label: "" }}>
              {`Ask for ${name}`}
            </AddButton>
          ))}
        </div>
      )}
      <More summary="Ask for a formula">
        <div className="editor-wide">
          <AddNamed
            noun="formula part"
            example="law"
            taken={quantityNames(data)}
            onAdd={(name) => add(["parts", name], { label: "", formula: "" })}
          />
        </div>
      </More>
    </Section>
  );
}

function FormulaFields({ path }: { path: Path }): ReactNode {
  const { data } = useDraft();
  const add = useAdd();
  const at = [...path, "variables"];
  const variables = namesAt(data, ...at);
  return (
    <>
      <Field
        path={[...path, "formula"]}
        label="Right formula"
        codec={FORMULA}
        hint="Add each of its variables below. Any equivalent form is marked right."
        isCode
        isWide
        keepsEmpty
      />
      <Field path={[...path, "explain"]} label="Reasoning" rows={1} isWide />
      {variables.map((name) => (
        <Entry key={name} path={[...at, name]} title={`Variable ${name}`}>
          <Field
            path={[...at, name, "from"]}
            label="Compared from"
            codec={NUMERIC}
            hint="In SI base units."
          />
          <Field path={[...at, name, "to"]} label="To" codec={NUMERIC} />
          <SymbolField path={[...at, name]} />
        </Entry>
      ))}
      <div className="editor-wide">
        <AddNamed
          noun="variable"
          within={path}
          example="r"
          taken={variables}
          onAdd={(name) => add([...at, name], { from: 1, to: 2 })}
        />
      </div>
    </>
  );
}
