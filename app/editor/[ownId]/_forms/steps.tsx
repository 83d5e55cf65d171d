import type { ReactNode } from "react";
import { put } from "@/lib/course/authoring/editing/document";
import { renameQuantity } from "@/lib/course/authoring/editing/rename";
import { FORMULA, UNIT } from "@/lib/course/authoring/editing/typed-values";
import { namesAt, quantityNames, useDraft } from "./draft";
import { Field, PerSystemField, SignField, SymbolField } from "./fields";
import { Entry, More, Section } from "./groups";
import { AddNamed, NameField, useAdd } from "./names";

export function Steps(): ReactNode {
  const { data } = useDraft();
  const add = useAdd();
  return (
    <Section
      name="steps"
      title="Steps"
      help={
        <>
          The solution, one formula at a time, as in <code>pi*d^4/32</code> or{" "}
          <code>sqrt(a^2 + b^2)</code>. Units are converted for you. Write a constant with its unit
          as <code>9.81[m/s^2]</code> or <code>30[deg]</code>.
        </>
      }
    >
      {namesAt(data, "steps").map((name, index) => (
        <Step key={index} name={name} />
      ))}
      <AddNamed
        noun="step"
        example="J, tau_max"
        taken={quantityNames(data)}
        onAdd={(name) => add(["steps", name], { formula: "" })}
      />
    </Section>
  );
}

function Step({ name }: { name: string }): ReactNode {
  const { data, edit } = useDraft();
  const path = ["steps", name];
  return (
    <Entry path={path} title={`Step ${name}`} alsoRemove={[put(["parts", name], undefined)]}>
      <div className="editor-wide editor-pair">
        <Field path={[...path, "formula"]} label="Formula" codec={FORMULA} isCode keepsEmpty />
        <PerSystemField path={[...path, "unit"]} label="Unit" codec={UNIT} placeholder="none" />
      </div>
      <Field
        path={[...path, "explain"]}
        label="Reasoning"
        placeholder="Optional: a sentence for the worked solution"
        rows={1}
        isWide
      />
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
        <SignField path={path} usual="any" />
      </More>
    </Entry>
  );
}
