import { useId, useState, type ReactNode } from "react";
import type { Options } from "@/app/_components/form/fields";
import { isFields, put, valueAt, type Path } from "@/lib/course/authoring/editing/document";
import { TEXT, type Codec } from "@/lib/course/authoring/editing/typed-values";
import { isUnfinished } from "@/lib/course/authoring/editing/unfinished";
import { isWithin, useDraft } from "./draft";

interface ControlProps {
  id: string;
  "aria-invalid": boolean;
  "aria-describedby": string;
}

interface FrameProps {
  path?: Path;
  label: string;
  hint?: ReactNode;
  error?: string | null;
  isWide?: boolean;
  isLabelHidden?: boolean;
  control: (props: ControlProps) => ReactNode;
}

/** A label, a control, and the faults at or below `path`. */
export function Frame(props: FrameProps): ReactNode {
  const { path, label, hint, error, isWide, isLabelHidden, control } = props;
  const id = useId();
  const { faults } = useDraft();
  const found = path ? faults.filter((fault) => isWithin(fault, path)) : [];
  const mistakes = found.filter((fault) => !isUnfinished(fault));
  const messages = error ? [error] : [...new Set(mistakes.map(({ message }) => message))];
  return (
    <div className={isWide ? "field editor-wide" : "field"} data-path={path?.join(".")}>
      <label htmlFor={id} className={isLabelHidden ? "screen-reader-only" : undefined}>
        {label}
      </label>
      {control({ id, "aria-invalid": messages.length > 0, "aria-describedby": `${id}-notes` })}
      <div id={`${id}-notes`}>
        {messages.map((message) => (
          <p key={message} className="field-error" role={error ? "alert" : undefined}>
            {message}
          </p>
        ))}
        {found.some(isUnfinished) && <p className="editor-needed">Needed</p>}
        {hint && <p className="field-hint">{hint}</p>}
      </div>
    </div>
  );
}

export interface FieldProps extends Omit<FrameProps, "control" | "error"> {
  path: Path;
  codec?: Codec;
  placeholder?: string;
  /** Makes it a text area. */
  rows?: number;
  isCode?: boolean;
  /** An empty field is kept in the file, where others are left out of it. */
  keepsEmpty?: boolean;
  /** In place of storing the value at `path`. */
  onChange?: (value: unknown) => void;
  value?: unknown;
}

export function Field(props: FieldProps): ReactNode {
  const { path, codec = TEXT, placeholder, rows, isCode, keepsEmpty, onChange } = props;
  const { data, edit } = useDraft();
  // While it has the focus it shows what was typed, since "0." must not turn into "0". An undo
  // or another tab can still change the value under it.
  const [typed, setTyped] = useState<{ text: string; storedAs: string } | null>(null);
  const stored = codec.write(onChange ? props.value : valueAt(data, path));

  function change(text: string): void {
    const value = text.trim() === "" && !keepsEmpty ? undefined : codec.read(text);
    setTyped({ text, storedAs: codec.write(value) });
    if (onChange) onChange(value);
    else edit(put(path, value, { flow: true }));
  }

  const Control = rows ? "textarea" : "input";
  return (
    <Frame
      {...props}
      control={(own) => (
        <Control
          {...own}
          {...{ rows, placeholder }}
          className={isCode ? "editor-formula" : undefined}
          value={typed?.storedAs === stored ? typed.text : stored}
          onChange={(event) => change(event.target.value)}
          onBlur={() => setTyped(null)}
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={!isCode && rows !== undefined}
        />
      )}
    />
  );
}

/** One value, or `{ si, us }` if the two differ. */
export function PerSystemField(props: FieldProps): ReactNode {
  const { data, edit, offersUs } = useDraft();
  const stored = valueAt(data, props.path);
  if (!offersUs && !isFields(stored)) return <Field {...props} />;
  const { si, us } = isFields(stored) ? stored : { si: stored, us: undefined };
  const store = (si: unknown, us: unknown): void =>
    edit(put(props.path, us === undefined ? si : { si: si ?? "", us }, { flow: true }));
  return (
    <>
      <Field {...props} value={si} onChange={(value) => store(value, us)} />
      <Field
        path={[...props.path, "us"]}
        label={`${props.label} (US)`}
        codec={props.codec}
        placeholder="the same"
        value={us}
        onChange={(value) => store(si, value)}
      />
    </>
  );
}

interface ChoiceProps extends Pick<FrameProps, "label" | "hint" | "path"> {
  options: Options;
  /** These two in place of the value at `path`, where "" leaves it out. */
  value?: string;
  onChange?: (value: string) => void;
}

export function Choice({ options, value, onChange, ...frame }: ChoiceProps): ReactNode {
  const { data, edit } = useDraft();
  const { path = [] } = frame;
  const current = value ?? TEXT.write(valueAt(data, path));
  const change = onChange ?? ((chosen: string): void => edit(put(path, chosen || undefined)));
  const isListed = options.some(([known]) => known === current);
  return (
    <Frame
      {...frame}
      control={(own) => (
        <select {...own} value={current} onChange={(event) => change(event.target.value)}>
          {!isListed && <option>{current}</option>}
          {options.map(([option, text]) => (
            <option key={option} value={option}>
              {text}
            </option>
          ))}
        </select>
      )}
    />
  );
}

const SIGNS: Options = [
  ["positive", "Positive"],
  ["non-negative", "Zero or positive"],
  ["negative", "Negative"],
  ["any", "Any"],
];

export function SignField({ path, usual }: { path: Path; usual: string }): ReactNode {
  const { data, edit } = useDraft();
  const at = [...path, "domain"];
  return (
    <Choice
      path={at}
      label="Possible sign"
      options={SIGNS}
      value={TEXT.write(valueAt(data, at) ?? usual)}
      onChange={(sign) => edit(put(at, sign === usual ? undefined : sign))}
    />
  );
}

export function SymbolField({ path }: { path: Path }): ReactNode {
  return (
    <Field
      path={[...path, "symbol"]}
      label="Symbol"
      placeholder="from the name"
      hint="In TeX, such as \tau_{\max}."
      isCode
    />
  );
}
