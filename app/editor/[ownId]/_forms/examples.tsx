import type { ReactNode } from "react";
import type { Path } from "@/lib/course/authoring/editing/document";
import { indicesAt, namesAt, useDraft } from "./draft";
import { Field } from "./fields";
import { Entry, OwnFaults, Section } from "./groups";
import { AddButton } from "./names";

export function Examples(): ReactNode {
  const { data } = useDraft();
  const examples = indicesAt(data, "examples");
  return (
    <Section
      name="examples"
      title="Worked example"
      help="Optional. Pin a textbook's numbers and printed answers, each with its unit. The problem is published only if its steps give them."
    >
      {examples.map((index) => (
        <Entry key={index} path={["examples", index]} title={`Example ${index + 1}`}>
          <div className="editor-wide editor-pair">
            <Field
              path={["examples", index, "source"]}
              label="Source"
              placeholder="Book and page"
            />
            <Field
              path={["examples", index, "tolerance"]}
              label="Tolerance"
              placeholder="as printed"
            />
          </div>
          <Values path={["examples", index, "givens"]} of="givens" verb="Given" />
          <Values path={["examples", index, "answers"]} of="steps" verb="Printed" />
        </Entry>
      ))}
      <div className="actions">
        <AddButton path={["examples", examples.length]} value={{ givens: {}, answers: {} }}>
          Pin an example
        </AddButton>
      </div>
    </Section>
  );
}

function Values({ path, of, verb }: { path: Path; of: string; verb: string }): ReactNode {
  const { data } = useDraft();
  const names = new Set([...namesAt(data, of), ...namesAt(data, ...path)]);
  return (
    <div className="editor-wide editor-grid" data-path={path.join(".")}>
      {[...names].map((name) => (
        <Field key={name} path={[...path, name]} label={`${verb} ${name}`} />
      ))}
      <OwnFaults path={path} />
    </div>
  );
}
