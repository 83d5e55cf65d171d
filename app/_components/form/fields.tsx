"use client";

import { use, useId, type ComponentProps, type ReactNode, type SyntheticEvent } from "react";
import { FormContext } from "./context";
import type { Fit } from "./edits";
import { FieldNotes } from "./field-notes";
import { useControl, valueOf, type Control } from "./use-control";

interface FieldProps {
  name: string;
  label: string;
  hint?: ReactNode;
}

interface ControlProps {
  id: string;
  name: string;
  "aria-invalid": boolean;
  "aria-describedby": string;
}

interface AnyFieldProps extends FieldProps {
  /** The page's value. With null, the form keeps nothing of this field. */
  saved: string | null;
  fit?: Fit;
  describe?: (value: string) => string;
  control: (props: ControlProps) => ReactNode;
}

const NEVER_KEPT = ["password", "file"];

function Field(props: AnyFieldProps): ReactNode {
  const { name, label, hint, saved, fit, describe = String, control } = props;
  const id = useId();
  const field = useControl(id, name, saved, fit);
  const isAtFault = Boolean(use(FormContext).errors[name]);
  // React would withhold `onChange` for a value that the control had before a reset.
  const noteInput = ({ target }: SyntheticEvent): void => field.change(valueOf(target as Control));
  return (
    <div className="field" onInput={noteInput}>
      <label htmlFor={id}>{label}</label>
      {control({ id, name, "aria-invalid": isAtFault, "aria-describedby": `${id}-notes` })}
      <div id={`${id}-notes`}>
        <FieldNotes name={name} field={field} describe={describe} />
        {hint && <p className="field-hint">{hint}</p>}
      </div>
    </div>
  );
}

/** A control that is given a `value` is looked after by whoever gives it. */
function savedIn(props: { value?: unknown; defaultValue?: unknown }): string | null {
  return props.value === undefined ? String(props.defaultValue ?? "") : null;
}

export function TextField(props: FieldProps & ComponentProps<"input">): ReactNode {
  const { name, label, hint, ...input } = props;
  return (
    <Field
      {...{ name, label, hint }}
      saved={NEVER_KEPT.includes(input.type ?? "") ? null : savedIn(input)}
      describe={input.type === "datetime-local" ? describeTime : undefined}
      control={(own) => <input {...input} {...own} />}
    />
  );
}

/** A box for a time names no zone, so none is applied. */
function describeTime(value: string): string {
  const style = { dateStyle: "medium", timeStyle: "short", timeZone: "UTC" } as const;
  return value && new Date(`${value}Z`).toLocaleString("en-GB", style);
}

export function TextArea(props: FieldProps & ComponentProps<"textarea">): ReactNode {
  const { name, label, hint, ...area } = props;
  return (
    <Field
      {...{ name, label, hint }}
      saved={savedIn(area)}
      control={(own) => <textarea {...area} {...own} />}
    />
  );
}

export type Options = readonly (readonly [value: string, text: string])[];

export function SelectField(
  props: FieldProps & ComponentProps<"select"> & { options: Options },
): ReactNode {
  const { name, label, hint, options, ...select } = props;
  const texts = new Map(options);
  const given = savedIn(select);
  const saved = given === null || texts.has(given) ? given : (options[0]?.[0] ?? "");
  return (
    <Field
      {...{ name, label, hint, saved }}
      fit={(value) => (texts.has(value) ? value : (saved ?? ""))}
      describe={(value) => texts.get(value) ?? value}
      control={(own) => (
        <select {...select} {...own}>
          {options.map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
      )}
    />
  );
}

export function Checkbox(props: FieldProps & { defaultChecked?: boolean }): ReactNode {
  const { name, label, hint, defaultChecked } = props;
  return (
    <div className="field-checkbox">
      <Field
        {...{ name, label, hint }}
        saved={defaultChecked ? "on" : ""}
        describe={(value) => (value ? "ticked" : "not ticked")}
        control={(own) => <input type="checkbox" defaultChecked={defaultChecked} {...own} />}
      />
    </div>
  );
}
