import type { ReactNode } from "react";
import { FORMULA } from "@/lib/course/authoring/editing/typed-values";
import { indicesAt, useDraft } from "./draft";
import { Field } from "./fields";
import { Entry, Section } from "./groups";
import { AddButton } from "./names";

const LISTS = [
  {
    list: "sound",
    title: "Design limit",
    note: "reason",
    example: "tau < 200[MPa]",
    why: "The shaft stays elastic.",
  },
  {
    list: "possible",
    title: "Physical limit",
    note: "message",
    example: "d < D",
    why: "The bore is inside the shaft.",
  },
];

export function Rules(): ReactNode {
  const { data } = useDraft();
  return (
    <Section
      name="sound"
      title="Constraints"
      help={
        <>
          Optional. Givens are drawn again until all of these hold. A design limit keeps them
          sensible, as in <code>{"tau < 200[MPa]"}</code>. A physical limit says what can exist, and
          no error is carried from an answer that breaks one.
        </>
      }
    >
      {LISTS.map(({ list, title, note, example, why }) =>
        indicesAt(data, list).map((index) => (
          <Entry key={list + index} path={[list, index]} title={`${title} ${index + 1}`}>
            <Field
              path={[list, index, "rule"]}
              label="Condition"
              codec={FORMULA}
              placeholder={example}
              isCode
              isWide
              keepsEmpty
            />
            <Field path={[list, index, note]} label="Reason" placeholder={why} isWide keepsEmpty />
          </Entry>
        )),
      )}
      <div className="actions">
        {LISTS.map(({ list, title, note }) => (
          <AddButton
            key={list}
            path={[list, indicesAt(data, list).length]}
            value={{ rule: "", [note]: "" }}
          >
            {`Add ${title.toLowerCase()}`}
          </AddButton>
        ))}
      </div>
    </Section>
  );
}
