import { useState, type ReactNode } from "react";
import { put, valueAt, type Path } from "@/lib/course/authoring/editing/document";
import { STARTERS } from "@/lib/course/authoring/editing/starters";
import { COORDINATES, TEXT } from "@/lib/course/authoring/editing/typed-values";
import { indicesAt, namesAt, useDraft } from "./draft";
import { choicesFor, fieldName, kindName } from "./element-words";
import { Choice, Field } from "./fields";
import { Entry, More, OwnFaults } from "./groups";
import { AddButton } from "./names";

export function Drawing({ path }: { path: Path }): ReactNode {
  const { data } = useDraft();
  const [kind, setKind] = useState("bar");
  const list = [...path, "draw"];
  const elements = indicesAt(data, ...list);
  const starter = STARTERS.find(({ element }) => element.kind === kind);
  return (
    <More summary={`Elements of the drawing (${elements.length})`} paths={[list]}>
      <p className="editor-wide field-hint">
        A point is <code>[x, y]</code>, with y up. Use plain numbers for a sketch, or givens, as in{" "}
        <code>[L, d/2]</code>, to draw to scale.
      </p>
      <OwnFaults path={list} />
      {elements.map((index) => (
        <Element key={index} path={[...list, index]} number={index + 1} />
      ))}
      <div className="editor-wide form-row">
        <Choice
          label="New element"
          value={kind}
          onChange={setKind}
          options={STARTERS.map(({ element }) => [element.kind, kindName(element.kind)])}
        />
        <AddButton path={[...list, elements.length]} value={starter?.element}>
          Add element
        </AddButton>
      </div>
    </More>
  );
}

function Element({ path, number }: { path: Path; number: number }): ReactNode {
  const { data } = useDraft();
  const kind = TEXT.write(valueAt(data, [...path, "kind"]));
  const { element = {}, optional = [] } = STARTERS.find((one) => one.element.kind === kind) ?? {};
  const main = new Set([...Object.keys(element), ...optional.filter((key) => key === "label")]);
  const others = [...new Set([...optional, "when", ...namesAt(data, ...path)])].filter(
    (key) => !main.has(key),
  );
  const field = (key: string): ReactNode => <ElementField key={key} path={path} name={key} />;
  return (
    <Entry path={path} title={`${number}. ${kindName(kind)}`}>
      {[...main].filter((key) => key !== "kind").map(field)}
      <More summary="More fields" paths={others.map((key) => [...path, key])}>
        {others.map(field)}
      </More>
    </Entry>
  );
}

function ElementField({ path, name }: { path: Path; name: string }): ReactNode {
  const { edit } = useDraft();
  const own = { path: [...path, name], label: fieldName(name) };
  const options = choicesFor(name);
  if (options) {
    const choose = (text: string): void =>
      edit(put(own.path, text === "" ? undefined : COORDINATES.read(text)));
    return <Choice {...own} options={options} onChange={choose} />;
  }
  const isWide = name === "path" || name === "holes";
  return <Field {...own} codec={name === "label" ? TEXT : COORDINATES} isWide={isWide} isCode />;
}
