import type { ReactNode } from "react";
import { put, valueAt } from "@/lib/course/authoring/editing/document";
import { FORMULA } from "@/lib/course/authoring/editing/typed-values";
import { namesAt, useDraft } from "./draft";
import { Field } from "./fields";
import { Entry, OwnFaults, Section } from "./groups";
import { AddButton } from "./names";

export function Slips(): ReactNode {
  const { data, remove } = useDraft();
  const slips = namesAt(data, "slips");
  const formulaParts = namesAt(data, "parts").filter(
    (name) => valueAt(data, ["parts", name, "formula"]) !== undefined,
  );
  const targets = [...namesAt(data, "steps"), ...formulaParts];
  let number = slips.length + 1;
  while (slips.includes(`slip-${number}`)) number++;

  return (
    <Section
      name="slips"
      title="Usual slips"
      help="Optional. A student whose answer matches a wrong formula gets your hint. Slips of sign, unit and rounding are named without help."
    >
      {slips.map((id, index) => {
        const steps = ["slips", id, "steps"];
        const changed = namesAt(data, ...steps);
        return (
          <Entry key={id} path={["slips", id]} title={`Slip ${index + 1}`}>
            <Field path={["slips", id, "title"]} label="Title, for staff" isWide keepsEmpty />
            <Field path={["slips", id, "hint"]} label="Hint, for the student" isWide keepsEmpty />
            {changed.map((name) => (
              <Field
                key={name}
                path={[...steps, name]}
                label={`Wrong formula for ${name}`}
                codec={FORMULA}
                hint={
                  <>
                    Here {name} means its right value.{" "}
                    <button
                      type="button"
                      className="button button-quiet"
                      onClick={() => remove(put([...steps, name], undefined))}
                    >
                      Leave {name} right
                    </button>
                  </>
                }
                isCode
                isWide
                keepsEmpty
              />
            ))}
            <div className="editor-wide editor-chips">
              <span>Goes wrong at</span>
              {targets
                .filter((name) => !changed.includes(name))
                .map((name) => (
                  <AddButton key={name} path={[...steps, name]} value="">
                    {name}
                  </AddButton>
                ))}
            </div>
            <OwnFaults path={steps} />
          </Entry>
        );
      })}
      <div className="actions">
        <AddButton path={["slips", `slip-${number}`]} value={{ title: "", hint: "", steps: {} }}>
          Add slip
        </AddButton>
      </div>
    </Section>
  );
}
