import { useState, type ReactNode } from "react";
import { Link } from "@/app/_components/link";
import { put, valueAt, type Path } from "@/lib/course/authoring/editing/document";
import { SKETCHES, sketchView } from "@/lib/course/authoring/editing/sketches";
import { NUMERIC } from "@/lib/course/authoring/editing/typed-values";
import { LIMITS } from "@/lib/problem/limits";
import { namesAt, useDraft } from "./draft";
import { Drawing } from "./drawing";
import { Choice, Field, Frame } from "./fields";
import { Entry, Section } from "./groups";
import { AddButton, useAdd } from "./names";
import { Picture } from "./picture";
import { shrinkPicture } from "./shrink-picture";

export function Figure(): ReactNode {
  const { data } = useDraft();
  const add = useAdd();
  const [error, setError] = useState<string | null>(null);
  const views = namesAt(data, "figure", "views");
  let number = views.length + 1;
  while (views.includes(`view${number}`)) number++;
  const next = ["figure", "views", `view${number}`];

  async function upload(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (!file) return;
    const used = views.map((name) =>
      String(valueAt(data, ["figure", "views", name, "picture"]) ?? ""),
    );
    // Half of what is left, so that there is always room for another.
    const room = (LIMITS.pictureBytes - used.join("").length * 0.75) / 2;
    const picture = await shrinkPicture(file, room);
    input.value = "";
    setError("fault" in picture ? picture.fault : null);
    if ("uri" in picture) add(next, { caption: "", alt: "", labels: [], picture: picture.uri });
  }

  return (
    <Section
      name="figure"
      title="Figure"
      help={
        <>
          Optional. Start from a sketch, upload a picture and put each student&apos;s values on it,
          or{" "}
          <Link href="/help/writing/figures" target="_blank">
            draw to scale
          </Link>{" "}
          from the givens.
        </>
      }
    >
      {views.map((name, index) => {
        const path = ["figure", "views", name];
        const picture = valueAt(data, [...path, "picture"]);
        const isAll = views.length === 1 && !valueAt(data, ["figure", "let"]);
        return (
          <Entry
            key={name}
            path={path}
            title={`View ${index + 1}`}
            alsoRemove={isAll ? [put(["figure"], undefined)] : []}
          >
            <div className="editor-wide editor-pair">
              <Field path={[...path, "caption"]} label="Caption" keepsEmpty />
              <Field
                path={[...path, "width"]}
                label="Width in pixels"
                codec={NUMERIC}
                placeholder="automatic"
              />
            </div>
            <Field
              path={[...path, "alt"]}
              label="Description"
              hint="What a student who cannot see it needs. It may use {{d}} too."
              rows={2}
              isWide
              keepsEmpty
            />
            {picture === undefined ? (
              <Drawing path={path} />
            ) : (
              <Picture path={path} uri={String(picture)} />
            )}
          </Entry>
        );
      })}
      <NewDrawing path={next} />
      <Frame
        label="Upload a picture"
        hint="It is shrunk to fit, and kept in the problem's file."
        error={error}
        control={(own) => (
          <input
            {...own}
            type="file"
            accept="image/*"
            onChange={({ target }) => void upload(target)}
          />
        )}
      />
      {(data.plots ?? valueAt(data, ["figure", "let"])) !== undefined && (
        <p className="field-hint">
          Plots, and a drawing&apos;s own variables, are edited under YAML.
        </p>
      )}
    </Section>
  );
}

function NewDrawing({ path }: { path: Path }): ReactNode {
  const { data } = useDraft();
  const [title, setTitle] = useState("");
  const sketch = SKETCHES.find((one) => one.title === title);
  const view = sketch
    ? sketchView(sketch, namesAt(data, "givens"))
    : { caption: "", alt: "", draw: [] };
  return (
    <div className="form-row">
      <Choice
        label="Sketch"
        value={title}
        onChange={setTitle}
        options={[["", "Empty"], ...SKETCHES.map((one) => [one.title, one.title] as const)]}
      />
      <AddButton path={path} value={view}>
        Add drawing
      </AddButton>
    </div>
  );
}
