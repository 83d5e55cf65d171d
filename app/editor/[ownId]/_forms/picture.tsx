import { useRef, type KeyboardEvent, type MouseEvent, type ReactNode } from "react";
import { put, valueAt, type Path } from "@/lib/course/authoring/editing/document";
import { PERCENT, TEXT } from "@/lib/course/authoring/editing/typed-values";
import { indicesAt, namesAt, useDraft } from "./draft";
import { Field } from "./fields";
import { Entry, OwnFaults } from "./groups";
import { AddButton } from "./names";

const ARROWS = new Map([
  ["ArrowLeft", { x: -0.01, y: 0 }],
  ["ArrowRight", { x: 0.01, y: 0 }],
  ["ArrowUp", { x: 0, y: -0.01 }],
  ["ArrowDown", { x: 0, y: 0.01 }],
]);

interface Place {
  x: number;
  y: number;
}

function share(value: number): number {
  return Number(Math.min(1, Math.max(0, value || 0)).toFixed(3));
}

export function Picture({ path, uri }: { path: Path; uri: string }): ReactNode {
  const { data, edit } = useDraft();
  const image = useRef<HTMLImageElement>(null);
  const list = [...path, "labels"];
  const labels = indicesAt(data, ...list).map((index) => ({
    x: share(Number(valueAt(data, [...list, index, "x"]))),
    y: share(Number(valueAt(data, [...list, index, "y"]))),
    text: TEXT.write(valueAt(data, [...list, index, "text"])),
  }));
  const nextText =
    namesAt(data, "givens")
      .map((name) => `{{${name}}}`)
      .find((text) => labels.every((label) => label.text !== text)) ?? "A";

  function placeOf({ clientX, clientY }: MouseEvent): Place {
    const { left, top, width, height } = image.current?.getBoundingClientRect() ?? new DOMRect();
    return { x: share((clientX - left) / width), y: share((clientY - top) / height) };
  }

  function moveTo(index: number, { x, y }: Place): void {
    edit(put([...list, index, "x"], share(x)), put([...list, index, "y"], share(y)));
  }

  function nudge(event: KeyboardEvent, index: number, { x, y }: Place): void {
    const step = ARROWS.get(event.key);
    if (!step) return;
    event.preventDefault();
    moveTo(index, { x: x + step.x, y: y + step.y });
  }

  return (
    <>
      <OwnFaults path={[...path, "picture"]} />
      {/^data:image\/(png|jpeg);/.test(uri) && (
        <div className="editor-wide">
          <div className="editor-picture">
            <img
              ref={image}
              src={uri}
              alt="The uploaded picture"
              draggable={false}
              onClick={(event) => {
                edit(
                  put(
                    [...list, labels.length],
                    { ...placeOf(event), text: nextText },
                    { flow: true },
                  ),
                );
              }}
            />
            {labels.map((label, index) => (
              <button
                key={index}
                type="button"
                style={{ left: `${100 * label.x}%`, top: `${100 * label.y}%` }}
                aria-label={`${label.text}: move with the arrow keys`}
                onKeyDown={(event) => nudge(event, index, label)}
                onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
                onPointerMove={(event) =>
                  event.currentTarget.hasPointerCapture(event.pointerId) &&
                  moveTo(index, placeOf(event))
                }
              >
                {label.text}
              </button>
            ))}
          </div>
          <p className="field-hint">
            Click the picture to add a label. Drag a label, or move it with the arrow keys.
          </p>
        </div>
      )}
      {labels.map((_, index) => (
        <Entry key={index} path={[...list, index]} title={`Label ${index + 1}`}>
          <Field path={[...list, index, "text"]} label="Text" isCode keepsEmpty />
          <Field path={[...list, index, "x"]} label="Across, %" codec={PERCENT} />
          <Field path={[...list, index, "y"]} label="Down, %" codec={PERCENT} />
        </Entry>
      ))}
      <div className="editor-wide actions">
        <AddButton path={[...list, labels.length]} value={{ x: 0.5, y: 0.5, text: nextText }}>
          Add label
        </AddButton>
      </div>
    </>
  );
}
