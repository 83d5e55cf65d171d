import { useRef, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { put } from "@/lib/course/authoring/editing/document";
import { NUMERIC, SLUG } from "@/lib/course/authoring/editing/typed-values";
import { namesAt, useDraft } from "./draft";
import { Field } from "./fields";
import { More, Section } from "./groups";

export function Statement(): ReactNode {
  return (
    <Section name="about" title="The problem">
      <Field path={["title"]} label="Title" keepsEmpty />
      <StatementField />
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
          codec={SLUG}
          hint="A catalogue topic links to its theory."
          keepsEmpty
        />
        <Field
          path={["id"]}
          label="Short name"
          codec={SLUG}
          hint="For files and exports."
          keepsEmpty
        />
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

function StatementField(): ReactNode {
  const { data, edit } = useDraft();
  const frame = useRef<HTMLDivElement>(null);
  const names = [...namesAt(data, "givens"), ...namesAt(data, "tables")];

  function insert(text: string): void {
    const area = frame.current?.querySelector("textarea");
    if (!area) return;
    const before = area.value.slice(0, area.selectionStart) + text;
    // Safari leaves the focus in the field, which would go on showing what was typed.
    flushSync(() => {
      area.blur();
      edit(put(["statement"], before + area.value.slice(area.selectionEnd)));
    });
    area.focus();
    area.setSelectionRange(before.length, before.length);
  }

  return (
    <div ref={frame}>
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
      {names.length > 0 && (
        <div className="editor-chips editor-inserts">
          <span>Insert</span>
          {names.map((name, index) => (
            <button
              key={index}
              type="button"
              className="button button-plain"
              aria-label={`Insert ${name}`}
              onClick={() => insert(`{{${name}}}`)}
            >
              {name}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
