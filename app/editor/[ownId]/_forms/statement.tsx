import type { ReactNode } from "react";
import { NUMERIC } from "@/lib/course/authoring/editing/typed-values";
import { Field } from "./fields";
import { More, Section } from "./groups";

export function Statement(): ReactNode {
  return (
    <Section name="about" title="The problem">
      <Field path={["title"]} label="Title" keepsEmpty />
      <Field
        path={["statement"]}
        label="Statement"
        rows={5}
        keepsEmpty
        placeholder="A solid shaft of diameter {{d}} carries the torque {{T}}. Find…"
        hint={
          <>
            Write <code>{"{{d}}"}</code> where each student&apos;s value of the given d belongs.
            Markdown works, and so does mathematics such as <code>$\tau$</code>.
          </>
        }
      />
      <More
        summary="Summary, topic and figures kept"
        paths={[["summary"], ["topic"], ["id"], ["keepFigures"]]}
      >
        <Field
          path={["summary"]}
          label="Summary"
          hint="One line, for the library."
          isWide
          keepsEmpty
        />
        <Field
          path={["topic"]}
          label="Topic"
          hint="A catalogue topic links to its theory."
          keepsEmpty
        />
        <Field path={["id"]} label="Short name" hint="For files and exports." keepsEmpty />
        <Field
          path={["keepFigures"]}
          label="Figures to keep"
          codec={NUMERIC}
          placeholder="4"
          hint="5 to 10, if certification advises it."
        />
      </More>
    </Section>
  );
}
